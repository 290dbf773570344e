// Fonts by role. An implied rule `*=+body` links all named fonts to the theme, and then each link is set by what its text is.
import { usageError } from '../../../lib/errors.js';
import type { OfficeFile, Part } from '../../../lib/index.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import { fontNameProblem, typedFontName } from '../../../lib/user-input/values.js';
import { FontRules, type FontRule } from '../rules.js';

export type Role = 'heading' | 'body';

export type RoleFonts = Readonly<Partial<Record<Role, string>>>;

/** The `source` of the implied rule, which nobody wrote and so is never said to match nothing. */
export const IMPLIED = '--body-font';

export function checkedRoleFonts(given: RoleFonts, themeFonts: ReadonlyMap<string, string>): RoleFonts {
  const checked = (role: Role): string | undefined => {
    const typed = given[role];
    if (typed === undefined) return undefined;
    const name = typedFontName(typed);
    const refuse = (problem: string): Error => usageError(`the ${role} font cannot be set: ${problem}.`);
    const other = themeFonts.get(`${role}.latin`) ?? name;
    if (other !== name) throw refuse(`the theme font "${role}" is given too, as "${other}"`);
    const problem = name.startsWith('+') ? 'give the name of a font' : fontNameProblem(name);
    if (problem) throw refuse(problem);
    return name;
  };
  return { heading: checked('heading'), body: checked('body') };
}

/** Without a theme to set, fonts are named where they would be linked. */
export function canLink(file: OfficeFile): boolean {
  const themes = file.parts.filter(({ kind }) => kind === 'themes');
  return !file.main || (themes.length > 0 && themes.every((theme) => file.isSelected(theme)));
}

/** The user's rules, with the implied one. That spares what the rules give, so that a second run changes nothing. */
export function rulesWithRoles(
  list: readonly FontRule[],
  keep: readonly string[],
  fonts: RoleFonts,
  links: boolean,
): FontRules {
  const own = new FontRules(list, keep);
  if (fonts.body === undefined || own.all.some(({ key, slot }) => key === '*' && !slot)) return own;
  const given = [...own.all.map(({ to }) => to), ...(links ? [] : [fonts.heading ?? ''])];
  return new FontRules(
    [...list, { from: '*', to: links ? '+body' : fonts.body, source: IMPLIED }],
    keep,
    given,
  );
}

export class Roles {
  private readonly own: FontRules;
  private readonly anyFont: FontRules;

  constructor(
    private readonly fonts: RoleFonts,
    list: readonly FontRule[],
    keep: readonly string[],
    private readonly links: boolean,
  ) {
    this.own = new FontRules(list, keep);
    this.anyFont = new FontRules(
      [{ from: '*', to: '+body' }],
      keep,
      this.own.all.map(({ to }) => to),
    );
  }

  /** As DrawingML writes it: a link, or else a name. */
  fontOf(role: Role): string {
    return (this.links ? undefined : this.fonts[role]) ?? (role === 'heading' ? '+mj-lt' : '+mn-lt');
  }

  /** Whether `font`, a name or a link as DrawingML writes it, stands for one of the roles. */
  isOfRole(font: string): boolean {
    if (font.startsWith('+m')) return true;
    return (
      !this.links &&
      [this.fonts.heading, this.fonts.body].some((name) => name && fontKey(name) === fontKey(font))
    );
  }

  /** Whether no rule speaks of the font or gives it, and it is of no kind that is spared. */
  isFree(name: string): boolean {
    const use = { name, slot: 'latin' } as const;
    return this.own.judge(use) === undefined && typeof this.anyFont.judge(use) === 'object';
  }

  /** What text of a role must state in place of `font`, which the rules have seen. Undefined if that is right, or is to stay. */
  replacementFor(font: string, role: Role, part: Part): string | undefined {
    const wanted = this.fontOf(role);
    if (font === wanted || font === '') return undefined;
    if (this.isOfRole(font)) return wanted;
    // With no body font there is no implied rule, and so a title may still name its old font.
    if (role === 'body' || this.fonts.body !== undefined || !this.isFree(font)) return undefined;
    part.tally('replaced', font);
    part.tally('replacedWith', `${font}=${this.links ? '+heading' : wanted}`);
    return wanted;
  }
}
