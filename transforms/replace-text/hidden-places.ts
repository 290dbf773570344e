// Text that no page shows: link targets, document properties and names. It changes only with --replace-in, and a
// match that stays there is told once for each file.
import { each } from '../../lib/authoring/handlers.js';
import { usageError } from '../../lib/errors.js';
import type { Details, Element, OfficeFile, Part, Visitor, Warning } from '../../lib/index.js';
import { firstWords } from '../../lib/wording/first-words.js';
import { didYouMean } from '../../lib/wording/nearest.js';
import { attributePiece, contentPiece, oneLine } from './pieces.js';
import { HIDDEN_PLACES, type HiddenPlace } from './place-names.js';
import type { Piece, Replacer } from './replacer.js';

const IN_WORDS: Record<HiddenPlace | 'linked-files', string> = {
  links: 'the targets of links. Add --replace-in links',
  properties: "the file's properties. Add --replace-in properties",
  names: 'the names of layouts, themes, sections or shapes. Add --replace-in names',
  'linked-files': 'the paths of linked files, which would break. Change those links in Office',
};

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

export function warningsOfHiddenText({ leftIn = {} }: Details): Pick<Warning, 'code' | 'message'>[] {
  return Object.entries(IN_WORDS).flatMap(([place, words]) =>
    Object.hasOwn(leftIn, place) ? { code: 'text-left', message: `old text stays in ${words}` } : [],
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
      const isInScope =
        this.reached.includes('properties') || file.isSelected({ ...info, kind: 'properties' });
      file.edit(info, (part) =>
        each(PROPERTIES, (value) => {
          const isHeading =
            value.parent?.name === 'vt:variant' && value.parent.parent?.parent?.name === 'ep:HeadingPairs';
          if (isInScope && !isHeading && !value.edited && !value.firstElement) {
            this.visit('properties', oneLine(contentPiece(value)), part);
          }
        }),
      );
    }
  }

  nameHandlers(part: Part): Visitor {
    const visitor: Visitor = {
      'p:sldLayout': { start: (layout) => this.name(layout, part, 'matchingName') },
    };
    const named = { start: (element: Element) => this.name(element, part) };
    for (const name of NAMED) visitor[name] = named;
    return visitor;
  }

  name(element: Element, part: Part, attribute = 'name'): void {
    if (element.get(attribute)) this.visit('names', attributePiece(element, attribute), part);
  }

  /** Where a link leads from now on. */
  target(target: string, part: Part): string {
    const spaced = target.replaceAll('%20', ' ');
    if (!this.isReached('links', spaced, part)) return target;
    let result = target;
    const write = (text = ''): unknown =>
      (result = target.includes(' ') ? text : text.replaceAll(' ', '%20'));
    this.replacer.replace([oneLine({ text: spaced, write })], part, (_, after) =>
      breaksHost(spaced, after)
        ? `a link still leads to ${firstWords(target)}, as "${firstWords(after)}" is no address`
        : undefined,
    );
    return result;
  }

  noteLinkedFile(path: string, part: Part): void {
    if (this.replacer.changes(path.replaceAll('%20', ' '))) part.tally('leftIn', 'linked-files');
  }

  private visit(place: HiddenPlace, piece: Piece, part: Part): void {
    if (this.isReached(place, piece.text, part)) this.replacer.replace([piece], part);
  }

  /** If the place is not, this notes whether a match stays in it. */
  private isReached(place: HiddenPlace, text: string, part: Part): boolean {
    if (this.reached.includes(place)) return true;
    if (this.replacer.changes(text)) part.tally('leftIn', place);
    return false;
  }
}

const hostOf = (address: string): string | undefined =>
  /^(?:[a-z][\w+.-]*:\/\/|mailto:)([^/?#]*)/i.exec(address)?.[1];

function breaksHost(before: string, after: string): boolean {
  const [old, host] = [hostOf(before), hostOf(after)];
  return after === '' || (host !== old && (host === undefined || /[\s<>"&]|^\.|\.\.|^$/.test(host)));
}
