// Text that no page shows: link targets, document properties and names. It changes only with --replace-in, and a
// match that stays there is told once for each file.
import { each } from '../../lib/authoring/handlers.js';
import { usageError } from '../../lib/errors.js';
import type { UnshownPlace } from '../../lib/findings/catalogue/text.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { Details, Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { isIdentifier, isMachineProperty } from '../../lib/office/machine-properties.js';
import { didYouMean } from '../../lib/wording/nearest.js';
import { breaksHost, replacedTarget } from './link-targets.js';
import { attributePiece, contentPiece, oneLine } from './pieces.js';
import { HIDDEN_PLACES, type HiddenPlace } from './place-names.js';
import type { Objection, Piece, Replacer } from './replacer.js';

/** With those in which text never changes. */
const UNSHOWN: readonly UnshownPlace[] = [
  ...HIDDEN_PLACES,
  'linked-files',
  'machine-properties',
  'deleted-text',
  'equations',
];

const OFFICE = 'http://schemas.microsoft.com/office';
const NAMED = [
  ...['p:cSld', 'a:theme', 'a:clrScheme', 'a:fontScheme', 'a:fmtScheme', 'a:custClr', 'p:custShow'],
  `{${OFFICE}/thememl/2012/main}themeFamily`,
  `{${OFFICE}/powerpoint/2010/main}section`,
];
const CORE_PROPERTIES = [
  ...['title', 'subject', 'creator', 'description'].map(
    (name) => `{http://purl.org/dc/elements/1.1/}${name}`,
  ),
  ...['keywords', 'category', 'lastModifiedBy', 'contentStatus'].map(
    (name) => `{http://schemas.openxmlformats.org/package/2006/metadata/core-properties}${name}`,
  ),
];
const PROPERTIES = [
  ...CORE_PROPERTIES,
  'ep:Company',
  'ep:Manager',
  'ep:Template',
  'vt:lpstr',
  'vt:lpwstr',
  'vt:bstr',
];
const PROPERTY_PARTS = /(core|extended|custom)-properties/;

export function checkedPlaces(places: readonly string[]): HiddenPlace[] {
  return places.map((name) => {
    const place = HIDDEN_PLACES.find((known) => known === name);
    if (place) return place;
    throw usageError(
      `text cannot be replaced in "${name}". Give ${HIDDEN_PLACES.join(', ')}.${didYouMean(name, HIDDEN_PLACES)}`,
    );
  });
}

export function warningsOfHiddenText({ leftIn = {} }: Details): Finding[] {
  return UNSHOWN.filter((place) => Object.hasOwn(leftIn, place)).map((place) =>
    finding('text-left/unshown', { place }),
  );
}

export class HiddenText {
  constructor(
    private readonly replacer: Replacer,
    private readonly reached: readonly HiddenPlace[],
  ) {}

  /** Call it after all else that edits properties, as what a document shows of them has been replaced already. */
  editProperties(file: OfficeFile): void {
    for (const info of file.parts.filter(({ contentType }) => PROPERTY_PARTS.test(contentType))) {
      const isInScope = this.reaches('properties') || file.isSelected({ ...info, kind: 'properties' });
      file.edit(info, (part) =>
        each(PROPERTIES, (value) => {
          if (isInScope && !value.edited && !value.firstElement) this.property(value, part);
        }),
      );
    }
  }

  nameHandlers(part: Part): Visitor {
    const visitor: Visitor = {
      'p:sldLayout': { start: (layout) => this.name(layout, part, 'matchingName') },
    };
    const named = { start: (element: Element) => this.name(element, part) };
    visitor['a:tblStyle'] = { start: (style) => this.name(style, part, 'styleName') };
    for (const name of NAMED) visitor[name] = named;
    return visitor;
  }

  name(element: Element, part: Part, attribute = 'name'): void {
    if (element.get(attribute)) this.visit('names', attributePiece(element, attribute), part);
  }

  /** Where a link leads from now on. With `lead`, the target is only what follows that. */
  target(target: string, part: Part, lead = ''): string {
    // A place in the file itself, such as a sheet or a bookmark, keeps its name.
    if ((lead + target).startsWith('#')) return target;
    const replaced = replacedTarget(target, this.replacer, lead);
    if (!replaced) return target;
    const objection = (_: string, after: string): Finding | undefined =>
      breaksHost(lead + target, lead + replaced.target)
        ? finding('text-left/link', { target: lead + target, replaced: lead + after })
        : undefined;
    return this.visit('links', { text: replaced.searched, write: () => undefined }, part, objection)
      ? replaced.target
      : target;
  }

  reaches(place: HiddenPlace): boolean {
    return this.reached.includes(place);
  }

  noteLinkedFile(path: string, part: Part): void {
    if (replacedTarget(path, this.replacer)) this.tallyLeft('linked-files', part);
  }

  noteLeft(place: UnshownPlace, text: string, part: Part): void {
    if (this.replacer.changes(text)) this.tallyLeft(place, part);
  }

  tallyLeft(place: UnshownPlace, part: Part): void {
    part.tally('leftIn', place);
  }

  /** Returns whether the text changed. If the place is not reached, this notes whether a match stays in it. */
  visit(place: HiddenPlace, piece: Piece, part: Part, objection?: Objection): boolean {
    if (this.reaches(place)) return this.replacer.replace([piece], part, objection);
    this.noteLeft(place, piece.text, part);
    return false;
  }

  private property(value: Element, part: Part): void {
    const ancestors: Element[] = [];
    for (let above = value.parent; above; above = above.parent) ancestors.push(above);
    const isIn = (list: string): boolean => ancestors.some(({ name }) => name === list);
    const customName = ancestors.map((above) => above.get('name')).find((name) => name !== undefined);
    const { text } = value;
    if (isIn('ep:HeadingPairs')) return;
    if (isIn('ep:HLinks')) {
      // Copies of the links' targets, between the names of bookmarks.
      const target = /[:/\\.]/.test(text) ? this.target(text, part) : text;
      if (target !== text) value.text = target;
    } else if (customName !== undefined && isMachineProperty(customName, text)) {
      if (!isIdentifier(text)) this.noteLeft('machine-properties', text, part);
    } else {
      this.visit('properties', oneLine(contentPiece(value)), part);
    }
  }
}
