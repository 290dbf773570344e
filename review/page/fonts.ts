import { byFamily } from '../../transforms/inspect/index.js';
import { lostWeights, otherFonts, replacedFonts, sparedFonts } from '../changes.js';
import { capitalized } from '../words.js';
import { chips, replacement } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

export function fontsOf(run: Run): Markup | false {
  const withLabel = (label: string, fonts: readonly string[]): Markup | false =>
    fonts.length > 0 && markup`<div class="listed"><h3>${capitalized(label)}</h3>${chips(fonts)}</div>`;
  const families = byFamily(run.fonts ?? []);
  const namesOf = (isUsed: boolean): string[] =>
    families.filter(({ used }) => used > 0 === isUsed).map(({ name }) => name);
  const rows = [
    ...replacedFonts(run).map(({ outcome, names }) => replacement(names, outcome)),
    ...sparedFonts(run).map(({ outcome, names }) => withLabel(`kept ${outcome}`, names)),
    ...[...lostWeights(run), ...otherFonts(run)].map(({ outcome, names }) => withLabel(outcome, names)),
    withLabel('in visible text, the most used first', namesOf(true)),
    withLabel('only named', namesOf(false)),
  ].filter((row) => row !== false);
  return (
    rows.length > 0 &&
    markup`<section aria-labelledby="fonts-title"><h2 id="fonts-title">Fonts</h2><div class="fonts">${rows}</div></section>`
  );
}
