import { fewOf } from '../../lib/wording/lists.js';
import { byFamily } from '../../transforms/inspect/index.js';
import { replacedFonts, THEME_FONTS, themeChanges } from '../changes.js';
import type { ResultStore } from '../result-store.js';
import { plural } from '../words.js';
import { chips, foldedList, listed, replacement, section } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

const MOST_FILES = 30;
const MOST_SHOWN = 10;

export function fontsOf(run: Run, results: ResultStore): Markup | false {
  const byRole = themeChanges(run, 'fonts', ['heading', 'body']);
  const isTold = (name: string, outcome: string): boolean =>
    byRole.some(({ old, now }) => now === outcome && old.includes(name));
  return section('fonts', 'Fonts', [
    ...byRole.map(({ role, old, now }) =>
      replacement(role === 'heading' ? 'Headings' : 'Body text', old, now),
    ),
    ...replacedFonts(run).flatMap(({ outcome, names }) => {
      const others = names.filter((name) => !isTold(name, outcome));
      const text = byRole.length > 0 ? 'Other text' : 'Text';
      const role = outcome === THEME_FONTS.get('+heading') ? 'Other headings' : text;
      return others.length > 0 ? replacement(role, others, outcome) : [];
    }),
    ...foundFonts(run, results),
  ]);
}

function foundFonts({ fonts = [] }: Run, results: ResultStore): Markup[] {
  const families = byFamily(fonts);
  const { done, toLookAt } = results.triage.files;
  // In one file, `where` has its slides.
  const unit = done + toLookAt > 1 ? 'file' : 'place';
  const rows = families
    .filter(({ used }) => used > 0)
    .map(({ name, used, where }) => {
      const places = fewOf(
        where.map((path) => results.shortPath(path)),
        MOST_FILES,
      );
      return markup`<li><b><bdi>${name}</bdi></b><span>${plural(used, 'use')}</span><details><summary>${plural(where.length, unit)}</summary><bdi>${places}</bdi></details></li>`;
    });
  const table = foldedList('counted', rows, MOST_SHOWN);
  const named = families
    .filter(({ used }) => used === 0)
    .map(({ name, where }) => markup`${name} <small>in ${plural(where.length, unit)}</small>`);
  return [
    ...(rows.length > 0 ? [listed('in visible text, the most used first', table)] : []),
    ...(named.length > 0 ? [listed('only named', chips(named))] : []),
  ];
}
