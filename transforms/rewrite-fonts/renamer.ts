import { usageError } from '../../lib/errors.js';
import type { SparedAs } from '../../lib/findings/records.js';
import type { Part } from '../../lib/index.js';
import { isScriptFont, isThemeLink, warnOfSymbol, type FontUse } from '../../lib/office/fonts/font-use.js';
import { isShapeBullet, type SpecialFont } from '../../lib/typography/fonts/classes.js';
import { familyKey, fontKey, LEAST_BOLD, styleOf } from '../../lib/typography/fonts/names.js';
import { needsTwins, unicodeTwin } from '../../lib/typography/fonts/symbol-twins.js';
import { fontNameProblem, typedFontName } from '../../lib/user-input/values.js';
import type { FontRules, Verdict } from './rules.js';

/** What a name said, and the text must now say itself. */
export interface Emphasis {
  readonly bold: boolean;
  readonly italic: boolean;
}

const NO_EMPHASIS: Emphasis = { bold: false, italic: false };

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
  /** The Latin fonts in the `ea` and `cs` slots that no word of the file shows in, by `idleKey`. */
  readonly idle = new Set<string>();
  /** Set if every part is known to inherit a theme. A tag's decision can be repeated only if no part is asked. */
  hasTheme = false;

  constructor(
    readonly rules: FontRules,
    readonly themeFonts: ReadonlyMap<string, string>,
  ) {}

  /** Also tallies the outcome for the report. */
  rename(use: FontUse, part: Part): string | undefined {
    const { verdict, target } = this.decide(use, part);
    const { name, slot } = use;
    if (typeof verdict === 'object') part.tally('matchedRules', verdict.from);
    if (verdict === 'no-twin') this.noteSymbolLeft(use, part);
    if (name === '' || target === name) return target;
    if (target !== undefined) {
      part.tally('replacedWith', { from: name, to: target });
      const isLighter = slot === 'latin' && (styleOf(name).weight ?? LEAST_BOLD) < LEAST_BOLD;
      if (isLighter && losesStyle(verdict, target)) part.tally('weightsLost', name);
    } else if (!isScriptFont(use)) {
      // The theme's per-script list would drown the fonts that matter.
      if (typeof verdict === 'string') this.noteSpared(part, name, verdict);
      else part.tally('left', name);
    }
    return target;
  }

  decide(use: FontUse, part: Part): { verdict: Verdict; target: string | undefined } {
    // "@Name" is the font turned for vertical text. It goes with that font, unless a rule spells the "@".
    const turned = use.name.startsWith('@') ? '@' : '';
    const isNamed = turned !== '' && this.rules.all.some(({ key }) => key === fontKey(use.name));
    const verdict = this.judge(
      turned === '' || isNamed ? use : { ...use, name: use.name.slice(turned.length) },
    );
    const set = use.themeRole && this.themeFonts.get(use.themeRole);
    if (set) return { verdict, target: set };
    if (typeof verdict !== 'object') return { verdict, target: undefined };
    if (use.slot === 'bullet' && this.sparesBullet(use.name, use.symbols ?? '')) {
      return { verdict: 'bullet', target: undefined };
    }
    if (
      use.symbols !== undefined &&
      needsTwins(use.name, verdict.to) &&
      unicodeTwin(use.symbols, use.name) === undefined
    ) {
      return { verdict: 'no-twin', target: undefined };
    }
    if (!isThemeLink(verdict.to)) return { verdict, target: turned + verdict.to };
    // Bare XML is trusted to have a theme somewhere. A pattern does not turn headings into body text.
    const canLink =
      use.themeRole === undefined &&
      !(use.isLinked && verdict.isPattern) &&
      (this.hasTheme || part.kind === 'themes' || part.name === '' || part.inherited.theme !== undefined);
    return { verdict, target: canLink ? verdict.to : undefined };
  }

  judge({ name, slot, hint, themeRole }: FontUse): Verdict {
    const use = {
      name,
      slot,
      hint: hint ?? (this.hints.size > 0 ? this.hints.get(fontKey(name)) : undefined),
    };
    const verdict = this.rules.judge(use);
    const isIdle =
      verdict === 'other-script' && !isScriptFont({ name, slot, themeRole }) && this.idle.has(idleKey(use));
    return isIdle ? this.rules.judge({ ...use, slot: 'latin' }) : verdict;
  }

  /** A bullet that is a shape keeps its font, unless a rule names that font or the bullets. */
  sparesBullet(name: string, character: string): boolean {
    if (!isShapeBullet(character)) return false;
    const verdict = this.judge({ name, slot: 'bullet' });
    if (typeof verdict !== 'object') return verdict === 'bullet';
    return (
      verdict.isPattern && !verdict.slot && !verdict.specialClass && fontKey(verdict.to) !== fontKey(name)
    );
  }

  noteSpared(part: Part, name: string, reason: SparedAs): void {
    part.tally('sparedAs', { font: name, reason });
  }

  /** For text in this Latin font, once a pattern has replaced it with a family that names no weight. */
  emphasisOf(name: string): Emphasis {
    const { weight = 0, italic } = styleOf(name);
    if (weight < LEAST_BOLD && !italic) return NO_EMPHASIS;
    const verdict = this.judge({ name, slot: 'latin' });
    if (typeof verdict !== 'object' || !verdict.isPattern) return NO_EMPHASIS;
    const target = styleOf(verdict.to);
    return { bold: weight >= LEAST_BOLD && target.weight === undefined, italic: italic && !target.italic };
  }

  private noteSymbolLeft(use: FontUse, part: Part): void {
    const rule = this.judge(use);
    if (typeof rule === 'object') part.tally('matchedRules', rule.from);
    warnOfSymbol(part, use.name);
  }
}

export const idleKey = ({ name, slot }: Pick<FontUse, 'name' | 'slot'>): string =>
  `${slot} ${familyKey(name)}`;

const losesStyle = (verdict: Verdict, target: string): boolean =>
  typeof verdict === 'object' && verdict.isPattern && styleOf(target).weight === undefined;
