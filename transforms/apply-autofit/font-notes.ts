// What the report says of the fonts that text was measured with.
import type { Details, Part, Warning } from '../../lib/index.js';
import type { MeasuredText } from './measure-text.js';

const MOST_LETTERS_SHOWN = 8;

/** Reports on the fonts of one part. */
export class FontNotes {
  private readonly lacking = new Set<string>();

  constructor(private readonly part: Part) {}

  /** Letters that were missing in `before` too are not this run's doing. */
  add(
    { estimatedFonts, faces, missingLetters }: MeasuredText,
    shape: string | undefined,
    before?: MeasuredText,
  ): void {
    const { part } = this;
    for (const font of estimatedFonts) part.tally('estimatedFonts', font);
    for (const { name, suggestion, problems } of faces) {
      for (const problem of problems) part.tally('fontProblems', problem);
      if (suggestion !== undefined) {
        part.tally('fontSuggestions', `"${name}" is not in --font-dir. Did you mean "${suggestion}"?`);
      }
    }
    const missing = [...missingLetters].filter(([letter]) => !before?.missingLetters.has(letter));
    for (const [, font] of missing) {
      if (this.lacking.has(font)) continue;
      this.lacking.add(font);
      const letters = missing
        .flatMap(([letter, name]) => (name === font ? letter : []))
        .slice(0, MOST_LETTERS_SHOWN);
      part.warn('missing-glyphs', `${font} lacks ${letters.join(' ')}, so another font will show them`, {
        shape,
      });
    }
  }
}

/** Said once for the run, as the fault lies with this machine or the command, and not with a deck. */
export function reviewFonts({
  fontProblems = {},
  fontSuggestions = {},
}: Details): Pick<Warning, 'code' | 'message'>[] {
  return [
    ...Object.keys(fontProblems).map((message) => ({ code: 'font-unreadable', message })),
    ...Object.keys(fontSuggestions).map((message) => ({ code: 'font-not-found', message })),
  ];
}
