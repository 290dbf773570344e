import type { Part } from '../../lib/index.js';
import { usageError } from '../shared/built-in.js';
import { fontKey, type SpecialFont } from '../shared/font-classes.js';
import { fontNameProblem, typedFontName } from '../shared/user-values.js';
import { isScriptFont, isThemeLink, type FontUse } from './font-use.js';
import type { FontRules, Verdict } from './rules.js';

/** By `body.latin`, `heading.ea` and so on. */
export function parseThemeFonts(fonts: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(fonts).map(([key, value]) => {
      const [, role, slot = 'latin'] =
        /^(body|heading)(?:\.(latin|ea|cs))?$/.exec(key.trim().toLowerCase()) ?? [];
      if (!role) {
        throw usageError(
          `"${key}" is not a theme font. Give body or heading, alone or with .latin, .ea or .cs.`,
        );
      }
      const name = typedFontName(value);
      const problem = name.startsWith('+') ? 'the theme cannot link to itself' : fontNameProblem(name);
      if (problem) throw usageError(`the theme font "${key}" cannot be set: ${problem}.`);
      return [`${role}.${slot}`, name];
    }),
  );
}

/** Decides, for one file, what each use of a font becomes. */
export class Renamer {
  /** What Word's font table says of each font, by `fontKey`. */
  readonly hints = new Map<string, SpecialFont>();
  private lastPair = { font: '', outcome: '', key: '' };

  constructor(
    readonly rules: FontRules,
    readonly themeFonts: ReadonlyMap<string, string>,
  ) {}

  /** Also tallies the outcome for the report. */
  rename(use: FontUse, part: Part): string | undefined {
    const { verdict, target } = this.decide(use, part);
    // The theme's per-script list would drown the fonts that matter.
    const worthListing = use.name !== '' && !isScriptFont(use);
    if (typeof verdict === 'object') part.tally('matchedRules', verdict.from);
    if (target !== undefined) {
      if (use.name !== '' && target !== use.name) {
        this.tallyPair(part, 'replaced', 'replacedWith', use.name, target);
      }
    } else if (worthListing) {
      if (typeof verdict === 'string') this.tallyPair(part, 'spared', 'sparedAs', use.name, verdict);
      else part.tally('left', use.name);
    }
    return target;
  }

  /** One group has the font alone, and the other `font=outcome`. */
  private tallyPair(part: Part, group: string, pairGroup: string, font: string, outcome: string): void {
    // A string that is used again need not be hashed again.
    if (this.lastPair.font !== font || this.lastPair.outcome !== outcome) {
      this.lastPair = { font, outcome, key: `${font}=${outcome}` };
    }
    part.tally(group, font);
    part.tally(pairGroup, this.lastPair.key);
  }

  decide(use: FontUse, part: Part): { verdict: Verdict; target: string | undefined } {
    // "@Name" is the font turned for vertical text.
    const turned = use.name.startsWith('@') ? '@' : '';
    const hint = use.hint ?? (this.hints.size > 0 ? this.hints.get(fontKey(use.name)) : undefined);
    const verdict =
      use.name === ''
        ? undefined
        : this.rules.judge({ name: use.name.slice(turned.length), slot: use.slot, hint });
    const set = use.themeRole && this.themeFonts.get(use.themeRole);
    if (set) return { verdict, target: set };
    if (typeof verdict !== 'object') return { verdict, target: undefined };
    if (!isThemeLink(verdict.to)) return { verdict, target: turned + verdict.to };
    // Bare XML is trusted to have a theme somewhere.
    const canLink =
      use.themeRole === undefined &&
      (part.kind === 'themes' || part.name === '' || part.inherited.theme !== undefined);
    return { verdict, target: canLink ? verdict.to : undefined };
  }
}
