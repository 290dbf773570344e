import { numeral } from '../words.js';
import { markup, type Markup } from './markup.js';

type Label = Markup | string;

const MOST_SHOWN = 12;
const LEAST_FOLDED = 3;

export function replacement(old: readonly Label[], outcome: Label): Markup {
  return markup`<div class="replaced">${chips(old)}<p><span role="img" aria-label="replaced with">→</span> <bdi>${outcome}</bdi></p></div>`;
}

export function chips(labels: readonly Label[]): Markup {
  const list = (some: readonly Label[]): Markup =>
    markup`<ul class="chips">${some.map((label) => markup`<li><bdi>${label}</bdi></li>`)}</ul>`;
  const rest = labels.length > MOST_SHOWN + LEAST_FOLDED ? labels.slice(MOST_SHOWN) : [];
  return markup`<div>${list(labels.slice(0, labels.length - rest.length))}${
    rest.length > 0 &&
    markup`<details><summary>and ${numeral(rest.length)} more</summary>${list(rest)}</details>`
  }</div>`;
}
