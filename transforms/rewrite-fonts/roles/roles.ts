// Fonts by role. An implied rule `*=+body` links all named fonts to the theme, and then each link is set by what its text is.
import { usageError } from '../../../lib/errors.js';
import type { OfficeFile, Part } from '../../../lib/index.js';
import { isEastAsianFont } from '../../../lib/typography/fonts/classes.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import { fontNameProblem, typedFontName } from '../../../lib/user-input/values.js';
import { FontRules, IMPLIED, type FontRule } from '../rules.js';

export type Role = 'heading' | 'body';

type RoleFonts = Readonly<Partial<Record<Role, string>>>;

/** Roles set the font of Latin text, and of East Asian text if they are given an East Asian font. */
export type RoleSlot = 'latin' | 'ea';

/** Word and Excel take East Asian text's font from the theme's entry for its language. */
const EAST_ASIAN_ENTRIES = ['ea', 'Jpan', 'Hang', 'Hans', 'Hant'];

const slotsOf = (font: string | undefined): RoleSlot[] =>
  font === undefined ? [] : isEastAsianFont(font) ? ['latin', 'ea'] : ['latin'];

/** The entries of the theme that the roles set, as `body.latin` and so on. `--theme-font` may set `ea` itself. */
export function themeFontsWithRoles(
  themeFonts: ReadonlyMap<string, string>,
  fonts: RoleFonts,
): Map<string, string> {
  const all = new Map(themeFonts);
  for (const role of ['heading', 'body'] as const) {
    const font = fonts[role];
    if (font === undefined) continue;
    all.set(`${role}.latin`, font);
    if (!isEastAsianFont(font)) continue;
    for (const entry of EAST_ASIAN_ENTRIES) all.set(`${role}.${entry}`, themeFonts.get(`${role}.ea`) ?? font);
  }
  return all;
}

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

/** The user's rules, with the implied ones. Those spare what the rules give, so that a second run changes nothing. */
export function rulesWithRoles(
  list: readonly FontRule[],
  keep: readonly string[],
  fonts: RoleFonts,
  links: boolean,
): FontRules {
  const own = new FontRules(list, keep);
  const implied = slotsOf(fonts.body)
    .filter(
      (wanted) =>
        !own.all.some(({ key, slot }) => key === '*' && slot === (wanted === 'ea' ? 'ea' : undefined)),
    )
    .map((slot) => ({
      from: slot === 'ea' ? 'ea:*' : '*',
      to: links ? '+body' : (fonts.body ?? ''),
      source: IMPLIED,
    }));
  if (implied.length === 0) return own;
  const given = [...own.all.map(({ to }) => to), ...(links ? [] : [fonts.heading ?? ''])];
  return new FontRules([...list, ...implied], keep, given);
}

export class Roles {
  readonly slots: readonly RoleSlot[];
  private readonly own: FontRules;
  private readonly anyFont: FontRules;

  constructor(
    private readonly fonts: RoleFonts,
    list: readonly FontRule[],
    keep: readonly string[],
    private readonly links: boolean,
  ) {
    this.slots = [...new Set([...slotsOf(fonts.heading), ...slotsOf(fonts.body)])];
    this.own = new FontRules(list, keep);
    this.anyFont = new FontRules(
      ['*', 'ea:*'].map((from) => ({ from, to: '+body', source: IMPLIED })),
      keep,
      this.own.all.map(({ to }) => to),
    );
  }

  /** As DrawingML writes it: a link, or else a name. */
  fontOf(role: Role, slot: RoleSlot = 'latin'): string {
    const link = `${role === 'heading' ? '+mj' : '+mn'}-${slot === 'ea' ? 'ea' : 'lt'}`;
    return (this.links || !this.sets(role, slot) ? undefined : this.fonts[role]) ?? link;
  }

  /** Whether the role was given a font for that text. */
  sets(role: Role, slot: RoleSlot): boolean {
    return slotsOf(this.fonts[role]).includes(slot);
  }

  /** Whether text of the role that states no font must be given one. A link is of no use without its theme. */
  mustState(role: Role, slot: RoleSlot): boolean {
    return slot === 'latin' || this.links || this.sets(role, slot);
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
  isFree(name: string, slot: RoleSlot = 'latin'): boolean {
    const use = { name, slot };
    return typeof this.own.judge(use) !== 'object' && typeof this.anyFont.judge(use) === 'object';
  }

  /** What text of a role must state in place of `font`, which the rules have seen. Undefined if that is right, or is to stay. */
  replacementFor(font: string, role: Role, part: Part, slot: RoleSlot = 'latin'): string | undefined {
    const wanted = this.fontOf(role, slot);
    if (font === wanted || font === '' || !this.mustState(role, slot)) return undefined;
    if (this.isOfRole(font)) return wanted;
    // With no body font there is no implied rule, and so a title may still name its old font.
    if (role === 'body' || this.sets('body', slot) || !this.isFree(font, slot)) return undefined;
    part.tally('replacedWith', { from: font, to: this.links ? '+heading' : wanted });
    return wanted;
  }
}
