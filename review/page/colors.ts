import { mostFirst } from '../../lib/findings/records.js';
import { USUAL_MAP } from '../../lib/office/color/color-maps.js';
import { isHex } from '../../lib/office/color/values.js';
import { numeral } from '../../lib/wording/lists.js';
import { namesIn, themeChanges } from '../changes.js';
import { plural } from '../words.js';
import { chips, listed, replacement, section, withSwatch } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

/** A thousand decks hold thousands of colours that are used once. */
const MOST_LISTED = 500;

/** As Office's dialog for theme colours has them. */
const SLOTS = new Map([
  ...[1, 2, 3, 4, 5, 6].map((number) => [`accent${number}`, `Accent ${number}`] as const),
  ...Object.entries({
    dk1: 'Dark 1',
    lt1: 'Light 1',
    dk2: 'Dark 2',
    lt2: 'Light 2',
    hlink: 'Link',
    folHlink: 'Followed link',
  }),
]);

const swatches = (colors: readonly string[]): Markup[] => colors.map((hex) => withSwatch(hex));

export function colorsOf(run: Run): Markup | false {
  return section('colors', 'Colours', [
    ...themeChanges(run, 'colors', [...SLOTS.keys()]).map(({ role, old, now }) =>
      replacement(`Theme: ${SLOTS.get(role) ?? role}`, swatches(old), withSwatch(now)),
    ),
    ...namesIn(run).colors.map(({ outcome, names }) =>
      replacement('Wherever used', swatches(names), targetOf(outcome, run)),
    ),
    ...foundColors(run),
  ]);
}

/** `target` is hex, or a theme colour's name, which a tint may follow. */
function targetOf(target: string, run: Run): Markup {
  if (isHex(target)) return withSwatch(target);
  const [, name = '', rest = ''] = /^(\w*)(.*)$/.exec(target) ?? [];
  const slot = USUAL_MAP.get(name) ?? name;
  const usual = mostFirst(run.records.noteTheme?.colors).find(({ role }) => role === slot);
  return withSwatch(usual?.now ?? '', `${SLOTS.get(slot) ?? name}${rest}`);
}

function foundColors({ colors = [] }: Run): Markup[] {
  const used = colors.filter(({ count }) => count > 0);
  if (used.length === 0) return [];
  const shown = used
    .slice(0, MOST_LISTED)
    .map(
      ({ hex, count, theme }) =>
        markup`${withSwatch(hex)}${theme.length > 0 && ` ${theme.join(' ')}`} <small>× ${numeral(count)}</small>`,
    );
  const rest = used.length - shown.length;
  const note =
    rest > 0 &&
    markup`<p class="note">${plural(rest, 'rarer colour is', 'rarer colours are')} not shown.</p>`;
  return [
    listed(`${numeral(used.length)} in use, the most used first`, markup`<div>${chips(shown)}${note}</div>`),
  ];
}
