// What the report says of the fonts that text was measured with.
import type { Part } from '../../engine/transform/definition.js';
import type { About, Details } from '../../engine/transform/report.js';
import { finding, type Finding } from '../../findings/finding.js';
import type { FontRecords } from '../../findings/records.js';
import type { FontFindings } from '../../typography/lines/run-measurer.js';

const MOST_LETTERS_SHOWN = 8;

/** Reports on the fonts of one part. */
export class FontNotes {
  /** For each font that was warned of, whether that was an old fault. */
  private readonly lacking = new Map<string, boolean>();

  constructor(private readonly part: Part) {}

  /** `context` is asked for only if letters are missing. `before` is the same text as it was read. */
  add(
    { estimatedFonts, faces, missingLetters }: FontFindings,
    context: () => { about: About; before: FontFindings | undefined },
  ): void {
    const { part } = this;
    for (const font of estimatedFonts) part.tally('estimatedFonts', font);
    for (const { name, suggestion, problems } of faces) {
      for (const [path, cause] of problems) part.tally('unreadableFonts', { path, cause });
      if (suggestion !== undefined) part.tally('similarFonts', { font: name, similar: suggestion });
    }
    if (missingLetters.size === 0) return;
    const { about, before } = context();
    for (const font of new Set(missingLetters.values())) {
      const letters = [...missingLetters].flatMap(([letter, name]) => (name === font ? letter : []));
      const fresh = letters.filter((letter) => !before?.missingLetters.has(letter));
      const preexisting = fresh.length === 0;
      if (this.lacking.get(font) === false || this.lacking.get(font) === preexisting) continue;
      this.lacking.set(font, preexisting);
      const shown = (preexisting ? letters : fresh).slice(0, MOST_LETTERS_SHOWN);
      part.warn(finding('missing-glyphs/letters', { font, letters: shown }), { ...about, preexisting });
    }
  }
}

/** Said once for the run, as the fault lies with this machine or the command, and not with a deck. */
export function reviewFonts(
  _details: Details,
  _earlier?: readonly string[],
  { unreadableFonts = [], similarFonts = [] }: FontRecords = {},
): Finding[] {
  return [
    ...unreadableFonts.map(({ path, cause }) => finding('font-unreadable/file', { path, cause })),
    ...similarFonts.map(({ font, similar }) => finding('font-not-found/similar', { font, similar })),
  ];
}
