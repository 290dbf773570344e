// What a master and its layouts look like, as a key. It does not depend on how a program spells, names or zips them.
import {
  allRelatedOfKind,
  digestOf,
  picturesOf,
  relatedById,
  relatedOfKind,
} from '../../../lib/authoring/related.js';
import type { Element, PackageReader, Part, PartInfo, ShapeStyle } from '../../../lib/index.js';
import { literalOf } from '../../../lib/office/color/places/drawing.js';
import { hashOf } from '../../../lib/pictures/picture.js';
import { typedWordsOf, unmarked } from '../markings/shapes.js';
import { placeholdersIn, signatureOf } from './signature.js';

/** These show, whatever their attributes. */
const SHOWING = /^a:(noFill|prstGeom|srcRect|lumMod|lumOff|alpha|alphaModFix|tint|shade|schemeClr)$/;
/** Templates style five levels. */
const LEVELS = [0, 1, 2, 3, 4];

/** Markings are left out, as they belong to the deck. */
export async function appearanceOf(file: PackageReader, master: PartInfo): Promise<string> {
  const theme = relatedOfKind(file, master, 'themes');
  const keys = (theme ? picturesOf(file, theme) : []).map((picture) => digestOf(file, picture));

  function describe(element: Element, _: unknown, part: Part): string[] | undefined {
    const shape = unmarked(element);
    return shape && [typedWordsOf(shape), ...traitsOf(shape, part, file)];
  }
  for (const info of [master, ...allRelatedOfKind(file, master, 'layouts')]) {
    await file.read(info, (part) => {
      const artwork = part.readBoxes(describe).filter(({ data, hidden }) => data && !hidden);
      function note(root: Element): void {
        const placeholders = placeholdersIn(root).flatMap((shape) => {
          const style = part.inherited.shape(shape);
          // A master's text styles show in its layouts.
          return style.placeholder
            ? [[part.kind === 'layouts' && textStyleOf(style, part), traitsOf(shape, part, file)]]
            : [];
        });
        const shared = [root.child('p:cSld', 'p:bg'), root.child('p:txStyles')];
        const traits = shared.map((element) => element && traitsOf(element, part, file));
        const roles = [...part.inherited.colors.map].sort();
        keys.push(
          JSON.stringify([
            signatureOf(root, part, artwork),
            artwork.map(({ data }) => data),
            placeholders,
            traits,
            roles,
          ]),
        );
      }
      return { 'p:sldMaster': note, 'p:sldLayout': note };
    });
  }
  return hashOf(keys.sort().join('\n'));
}

/** Its colours, pictures, fonts and sizes, each once, since a text may be cut into more runs or fewer. */
function traitsOf(root: Element, part: Part, file: PackageReader): string[] {
  const traits = new Set<string>();
  function note(element: Element): void {
    if (element.name.endsWith(':extLst') || element.name === 'a:endParaRPr') return;
    const picture = relatedById(file, part, element.get('r:embed'));
    const font = element.name === 'a:latin' ? part.inherited.font(element.get('typeface') ?? '') : undefined;
    const stated = SHOWING.test(element.name) ? Object.values(element.toJSON().attributes ?? {}) : undefined;
    const trait =
      literalOf(element) ??
      (picture && digestOf(file, picture)) ??
      font ??
      element.get('sz') ??
      stated?.join();
    if (trait || element.name === 'a:noFill') traits.add(`${element.parent?.name} ${element.name} ${trait}`);
    for (const child of element.children()) note(child);
  }
  note(root);
  return [...traits];
}

function textStyleOf(style: ShapeStyle, { inherited }: Part): unknown[] {
  return LEVELS.map((level) => {
    const { align, marginLeft, indent, bullet, run } = style.level(level);
    const marker = bullet.marker.attributes?.char ?? bullet.marker.name;
    return [
      style.box.anchor,
      align,
      marginLeft,
      indent,
      marker,
      inherited.font(run.latin),
      run.size,
      run.bold,
      run.italic,
      run.caps,
    ];
  });
}
