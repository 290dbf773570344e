import { isHex } from '../../lib/office/color/hex.js';
import { capitalized, numeral } from '../words.js';
import { markup, type Markup } from './markup.js';

type Label = Markup | string;

const MOST_SHOWN = 12;
const LEAST_FOLDED = 3;

export function replacement(role: string, old: readonly Label[], outcome: Label): Markup {
  return markup`<div class="replaced"><h3>${role}</h3>${chips(old)}<p><span role="img" aria-label="replaced with">→</span> <bdi>${outcome}</bdi></p></div>`;
}

export const listed = (label: string, content: Markup): Markup =>
  markup`<div class="listed"><h3>${capitalized(label)}</h3>${content}</div>`;

export const swatch = (hex: string): Markup | false =>
  isHex(hex) && markup`<i class="swatch" style="background:#${hex}"></i>`;

export const withSwatch = (hex: string, label = hex): Markup => markup`${swatch(hex)}${label}`;

/** Nothing if it has no rows. */
export const section = (id: string, title: string, rows: readonly Markup[]): Markup | false =>
  rows.length > 0 &&
  markup`<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2><div class="card">${rows}</div></section>`;

export function chips(labels: readonly Label[]): Markup {
  const list = (some: readonly Label[]): Markup =>
    markup`<ul class="chips">${some.map((label) => markup`<li><bdi>${label}</bdi></li>`)}</ul>`;
  const rest = labels.length > MOST_SHOWN + LEAST_FOLDED ? labels.slice(MOST_SHOWN) : [];
  return markup`<div>${list(labels.slice(0, labels.length - rest.length))}${
    rest.length > 0 &&
    markup`<details><summary>and ${numeral(rest.length)} more</summary>${list(rest)}</details>`
  }</div>`;
}
