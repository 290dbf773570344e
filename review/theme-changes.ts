// What became of the themes' fonts and colours, from the tallies of `noteTheme`.
import type { Report } from '../lib/index.js';

export interface ThemeChange {
  /** `heading` or `body`, or a colour's slot. */
  readonly role: string;
  /** The most common first. */
  readonly old: string[];
  readonly now: string;
}

type Sums = Pick<Report, 'details'>;

const talliesOf = ({ details }: Sums, group: 'fonts' | 'colors'): string[][] =>
  Object.entries(details.noteTheme?.[group] ?? {})
    .sort(([, one], [, other]) => other - one)
    .map(([key]) => key.split('\t'));

/** In the order of `roles`. */
export function themeChanges(sums: Sums, group: 'fonts' | 'colors', roles: readonly string[]): ThemeChange[] {
  const changes = new Map<string, ThemeChange>();
  for (const [role = '', old = '', now = ''] of talliesOf(sums, group)) {
    if (old === now) continue;
    const change = changes.get(`${role} ${now}`) ?? { role, old: [], now };
    changes.set(`${role} ${now}`, change);
    change.old.push(old);
  }
  return [...changes.values()].sort((one, other) => roles.indexOf(one.role) - roles.indexOf(other.role));
}

/** The colour that a slot has most often after the run. */
export const usualColorOf = (sums: Sums, slot: string): string | undefined =>
  talliesOf(sums, 'colors').find(([role]) => role === slot)?.[2];
