// What became of the themes' fonts and colours, from the records of `noteTheme`.
import { mostFirst } from '../lib/findings/records.js';
import type { Report } from '../lib/index.js';

export interface ThemeChange {
  /** `heading` or `body`, or a colour's slot. */
  readonly role: string;
  /** The most common first. */
  readonly old: string[];
  readonly now: string;
}

type Sums = Pick<Report, 'records'>;

/** In the order of `roles`. */
export function themeChanges(
  { records }: Sums,
  group: 'fonts' | 'colors',
  roles: readonly string[],
): ThemeChange[] {
  const changes = new Map<string, ThemeChange>();
  for (const { role, old, now } of mostFirst(records.noteTheme?.[group])) {
    if (old === now) continue;
    const change = changes.get(`${role} ${now}`) ?? { role, old: [], now };
    changes.set(`${role} ${now}`, change);
    change.old.push(old);
  }
  return [...changes.values()].sort((one, other) => roles.indexOf(one.role) - roles.indexOf(other.role));
}

/** The colour that a slot has most often after the run. */
export const usualColorOf = ({ records }: Sums, slot: string): string | undefined =>
  mostFirst(records.noteTheme?.colors).find(({ role }) => role === slot)?.now;
