import type { Part, PartInfo } from '../../lib/index.js';

export const SURVEY = 'inspect';

/** The groups of records that the survey tallies. */
export type Group =
  | 'used'
  | 'named'
  | 'embedded'
  | 'bullets'
  | 'typed'
  | 'languages'
  | 'proofing'
  | 'typedColors'
  | 'linkedColors'
  | 'themeColors';

/** `name` is that of a font, a colour, a marker, a language or a mark. */
export type Sighting = { name: string; slot?: string; level?: number; font?: string };

/** Notes what is found in one part. */
export class Tallies {
  private label: string | undefined;

  constructor(readonly part: Part) {}

  /** Layouts and masters go by their names. */
  name(name: string | undefined): void {
    const kind =
      this.part.kind === 'layouts' ? 'layout' : this.part.kind === 'masters' ? 'master' : undefined;
    if (kind && name) this.label = `${kind} "${name}"`;
  }

  note(group: Group, name = '', more?: Omit<Sighting, 'name'>): void {
    this.part.tally(group, { name, ...more, place: this.place });
  }

  get place(): string {
    return (this.label ??= placeOf(this.part));
  }

  /** For text that shows in this font. Follows a theme link, and leaves out the fallbacks after a semicolon. */
  used(font: string | undefined, slot: string): void {
    const names = this.part.inherited.font(font ?? '').split(';');
    const name = names.find((each) => each.trim() !== '');
    if (name) this.note('used', name, { slot });
  }
}

const PLACES: Record<string, string> = {
  slides: 'slide',
  layouts: 'layout',
  masters: 'master',
  'notes-masters': 'notes master',
  handouts: 'handout master',
  themes: 'theme',
  charts: 'chart',
  diagrams: 'SmartArt',
  drawings: 'drawing',
  strings: 'cells',
  sheets: 'cells',
};

export function placeOf({ kind = 'document', slide }: Pick<PartInfo, 'kind'> & { slide?: number }): string {
  const place = PLACES[kind] ?? kind.replace('-', ' ');
  if (slide === undefined) return place;
  return kind === 'slides' ? `slide ${slide}` : `${place} of slide ${slide}`;
}
