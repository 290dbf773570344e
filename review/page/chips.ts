import { isHex } from '../../lib/office/color/values.js';
import { numeral } from '../../lib/wording/lists.js';
import type { NameGroup } from '../changes.js';
import { capitalized } from '../words.js';
import { markup, type Markup } from './markup.js';

type Label = Markup | string;

const MOST_SHOWN = 12;
const LEAST_FOLDED = 3;

export function replacement(role: string, old: readonly Label[], outcome: Label): Markup {
  return markup`<div class="replaced"><h3>${role}</h3>${chips(old)}<p><span role="img" aria-label="replaced with">→</span> <bdi>${outcome}</bdi></p></div>`;
}

export const listed = (label: string, content: Markup): Markup =>
  markup`<div class="listed"><h3>${capitalized(label)}</h3>${content}</div>`;

const swatch = (hex: string): Markup | false =>
  isHex(hex) && markup`<i class="swatch" style="background:#${hex}"></i>`;

export const withSwatch = (hex: string, label = hex): Markup => markup`${swatch(hex)}${label}`;

export const listedNames = ({ outcome, names }: NameGroup): Markup => listed(outcome, chips(names));

export const titled = (id: string, title: string, content: Markup): Markup =>
  markup`<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2>${content}</section>`;

/** Nothing if it has no rows. */
export const section = (
  id: string,
  title: string,
  rows: readonly Markup[],
  below?: Markup | false,
): Markup | false => rows.length > 0 && titled(id, title, markup`<div class="card">${rows}</div>${below}`);

/** A list whose items past the first `shown` open on a click. */
export function foldedList(kind: string, items: readonly Markup[], shown: number): Markup {
  const list = (some: readonly Markup[]): Markup => markup`<ul class="${kind}">${some}</ul>`;
  const rest = items.slice(shown);
  const more = markup`<details><summary>and ${numeral(rest.length)} more</summary>${list(rest)}</details>`;
  return markup`<div>${list(items.slice(0, shown))}${rest.length > 0 && more}</div>`;
}

export function chips(labels: readonly Label[]): Markup {
  const items = labels.map((label) => markup`<li><bdi>${label}</bdi></li>`);
  return foldedList('chips', items, items.length > MOST_SHOWN + LEAST_FOLDED ? MOST_SHOWN : Infinity);
}
