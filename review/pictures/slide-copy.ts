// What LibreOffice is given: one slide, as PowerPoint would show it, with nothing that could run or be fetched.
import type {
  Element,
  OfficeFile,
  Part,
  PartInfo,
  PartKind,
  TransformDefinition,
  Visitor,
} from '../../lib/index.js';
import { TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import { stepOf } from '../../lib/office/drawing/layout/steps.js';
import { layOutTable, measureTable } from '../../lib/office/drawing/layout/table-layout.js';
import { bakeStep, writeMode } from '../../lib/office/drawing/layout/write-fit.js';
import { emu } from '../../lib/office/values.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';

const UNSEEN: readonly (PartKind | undefined)[] = ['slides', 'notes', 'comments'];
/** Pictures, fonts and plain XML. That leaves out macros, controls, embedded files and media. SVG can hold links. */
const INERT_TYPE = /^image\/(?!svg)|font|^application\/vnd\.openxmlformats.*\+xml$/i;
const PICTURE_NAME = /\.(png|jpe?g|gif|bmp|tiff?|[ew]mf)$/i;
const BOOKKEEPING = /\.rels$|^\/?\[content_types\]\.xml$/i;

/** `onSlide` is shown the slide before anything in it is changed. */
export function onlySlide(
  number: number,
  fonts: FontLibrary,
  onSlide: (slide: Part) => void,
): TransformDefinition {
  return {
    name: 'onlySlide',
    parts: ['slides'],
    prepare: (file) => cutDown(file, number),
    visit(part) {
      onSlide(part);
      return asShown(part, number, fonts);
    },
  };
}

async function cutDown(file: OfficeFile, number: number): Promise<void> {
  const { main } = file;
  const ids: (string | undefined)[] = [];
  if (main) await file.read(main, () => ({ 'p:sldId': (slide) => ids.push(slide.get('r:id')) }));
  const slide = main && file.relationships(main).find(({ id }) => id === ids[number - 1])?.target;
  if (!slide) throw new Error(`the file has no slide ${number}`);

  const kept = new Set([main, slide]);
  for (const part of kept) {
    for (const { target } of file.relationships(part)) if (isNeeded(target)) kept.add(target);
  }
  for (const part of file.parts) {
    if (BOOKKEEPING.test(part.name)) file.edit(part, () => ({ 'rel:Relationship': unlink }));
    else if (!kept.has(part)) file.removePart(part);
  }
  file.edit(main, () => ({
    'p:sldId': (entry) => entry.get('r:id') !== ids[number - 1] && entry.remove(),
    'p:custShowLst': (shows) => shows.remove(),
  }));
}

function isNeeded({ kind, contentType, name }: PartInfo): boolean {
  return kind ? !UNSEEN.includes(kind) : INERT_TYPE.test(contentType) || PICTURE_NAME.test(name);
}

/** A hyperlink is never followed, and gives its text a colour. */
function unlink(relationship: Element): void {
  if (relationship.get('TargetMode') !== 'External') return;
  if (relationship.get('Type')?.endsWith('/hyperlink')) relationship.set('Target', 'about:blank');
  else relationship.remove();
}

function asShown(part: Part, number: number, fonts: FontLibrary): Visitor {
  return {
    'p:sld': { start: (slide) => slide.set('show', undefined) },
    // Animations and transitions name sounds, which are left out.
    'p:timing': { start: (timing) => timing.remove() },
    'p:transition': (transition) => transition.remove(),
    // A jump to a slide that is not there makes LibreOffice crash.
    'a:hlinkClick'(link) {
      if (link.get('action') === undefined) return;
      link.set('r:id', '');
      link.set('action', 'ppaction://noaction');
    },
    // LibreOffice would refit these on load, where PowerPoint shows the scale that is stored.
    'p:sp'(shape) {
      const style = part.inherited.shape(shape);
      if (style.box.autofit !== 'shrink') return;
      bakeStep(style, stepOf(style.box), part);
      writeMode(style, 'a:noAutofit');
    },
    // It may also leave rows lower than their text, where PowerPoint makes them grow.
    'a:tbl'(table) {
      const { rowHeights } = layOutTable(
        measureTable(table, part.inherited, new TextMeasurer(fonts, part.inherited)),
      );
      table.children('a:tr').forEach((row, index) => row.set('h', emu(rowHeights[index] ?? 0)));
    },
    // In the copy it is the first slide.
    'a:fld'(field) {
      if (field.get('type') !== 'slidenum') return;
      const text = { name: 'a:t', children: [String(number)] };
      field.replaceWith({
        name: 'a:r',
        children: [...field.children('a:rPr').map((own) => own.toJSON()), text],
      });
    },
  };
}
