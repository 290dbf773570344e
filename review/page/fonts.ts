import { byFamily } from '../../transforms/inspect/families.js';
import { lostWeights, otherFonts, replacedFonts, sparedFonts, type FontGroup } from '../changes.js';
import { capitalized, numeral } from '../words.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './page.js';

const MOST_SHOWN = 12;
const LEAST_FOLDED = 3;

export function fontsOf(run: Run): Markup | false {
  const withLabel = (label: string, fonts: readonly string[]): Markup | false =>
    fonts.length > 0 && markup`<div class="listed"><h3>${capitalized(label)}</h3>${chips(fonts)}</div>`;
  const families = byFamily(run.fonts ?? []);
  const namesOf = (isUsed: boolean): string[] =>
    families.filter(({ used }) => used > 0 === isUsed).map(({ name }) => name);
  const rows = [
    ...replacedFonts(run).map(replacement),
    ...sparedFonts(run).map(({ outcome, fonts }) => withLabel(`kept ${outcome}`, fonts)),
    ...[...lostWeights(run), ...otherFonts(run)].map(({ outcome, fonts }) => withLabel(outcome, fonts)),
    withLabel('in visible text, the most used first', namesOf(true)),
    withLabel('only named', namesOf(false)),
  ].filter((row) => row !== false);
  return (
    rows.length > 0 &&
    markup`<section aria-labelledby="fonts-title"><h2 id="fonts-title">Fonts</h2><div class="fonts">${rows}</div></section>`
  );
}

function replacement({ outcome, fonts }: FontGroup): Markup {
  return markup`<div class="replaced">${chips(fonts)}<p><span role="img" aria-label="replaced with">→</span> <bdi>${outcome}</bdi></p></div>`;
}

function chips(fonts: readonly string[]): Markup {
  const list = (some: readonly string[]): Markup =>
    markup`<ul class="chips">${some.map((font) => markup`<li><bdi>${font}</bdi></li>`)}</ul>`;
  const rest = fonts.length > MOST_SHOWN + LEAST_FOLDED ? fonts.slice(MOST_SHOWN) : [];
  return markup`<div>${list(fonts.slice(0, fonts.length - rest.length))}${
    rest.length > 0 &&
    markup`<details><summary>and ${numeral(rest.length)} more</summary>${list(rest)}</details>`
  }</div>`;
}
