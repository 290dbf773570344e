// What an audit found: over all files, and in the row of each.
import { groupBy } from '../../lib/group-by.js';
import type { OffBrand } from '../../transforms/inspect/index.js';
import { labelOf } from '../explain.js';
import { foundIn, itemsOf, type OffBrandItem } from '../off-brand.js';
import { plural } from '../words.js';
import { chips, foldedList, listed, section, withSwatch } from './chips.js';
import { groupOf } from './figure.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

const MOST_SHOWN = 8;

const fileCount = (findings: readonly OffBrand[]): number => new Set(findings.map(({ file }) => file)).size;

/** Only a colour gets a swatch, though a font's name may look like one. */
const shown = (code: string, found: string): Markup =>
  code === 'off-brand-color' ? withSwatch(found) : markup`${found}`;

export function offBrandOf({ offBrand = [] }: Run): Markup | false {
  const bySeverity = offBrand.toSorted((one, other) => other.severity - one.severity);
  const rows = [...groupBy(bySeverity, ({ code }) => code)].map(([code, ofKind]) => {
    const labels = [...groupBy(ofKind, foundIn)]
      .map(([found, alike]) => ({ found, files: fileCount(alike) }))
      .sort((one, other) => other.files - one.files)
      .map(
        ({ found, files }) =>
          markup`${shown(code, found || 'another template')} <small>${plural(files, 'file')}</small>`,
      );
    return listed(labelOf(code), chips(labels));
  });
  return section('off-brand', 'Off brand', rows);
}

export function offBrandRow(findings: readonly OffBrand[]): Markup | false {
  const items = itemsOf(findings);
  const kinds = [...new Set(items.map(({ code }) => groupOf(code)))].join(' ');
  const list = foldedList(
    'off-brand',
    items.map(itemRow),
    items.length > MOST_SHOWN + 1 ? MOST_SHOWN : Infinity,
  );
  return items.length > 0 && markup`<section data-kinds="${kinds}"><h4>Off brand</h4>${list}</section>`;
}

function itemRow({ code, label, found, where }: OffBrandItem): Markup {
  const things = found.map((each) => markup`<bdi>${shown(code, each)}</bdi> `);
  return markup`<li data-kinds="${groupOf(code)}"><b class="label">${label}</b><span>${things}${where}</span></li>`;
}
