import { usageError } from '../shared/built-in.js';
import { fontKey, specialClassOf, type SpecialFont } from '../shared/font-classes.js';
import { fontNameProblem, typedFontName } from '../shared/user-values.js';
import { FONT_SLOTS, isThemeLink, type FontSlot, type FontUse } from './font-use.js';

export interface FontRule {
  /** `[SLOT:]OLD`, where OLD may hold `*`. */
  readonly from: string;
  /** A font's name, `+body` or `+heading`. */
  readonly to: string;
  /** Where it was written, for messages. */
  readonly source?: string;
}

interface CompiledRule extends FontRule {
  readonly slot: FontSlot | undefined;
  readonly key: string;
  readonly pattern: RegExp;
}

/** Why a pattern leaves a font alone: the user asked, it serves another script, or it is of a special class. */
export type SparedAs = 'kept' | 'other-script' | SpecialFont;

/** The rule that applies, or why a pattern that matches does not, or neither. */
export type Verdict = CompiledRule | SparedAs | undefined;

const SLOT_PREFIX = new RegExp(`^\\s*(${FONT_SLOTS.join('|')})\\s*:`, 'i');
const REMEMBERED_VERDICTS = 10_000;

function patternOf(key: string): RegExp {
  const literal = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${key.split(/\*+/).map(literal).join('.*')}$`, 's');
}

/** All rules apply at once: a name is looked up one time, so `A=B` with `B=A` swaps. */
export class FontRules {
  /** The most specific first. */
  readonly all: readonly CompiledRule[];
  private readonly kept: readonly RegExp[];
  private readonly verdicts = new Map<string, (Pick<FontUse, 'slot' | 'hint'> & { verdict: Verdict })[]>();

  constructor(rules: readonly FontRule[], keep: readonly string[]) {
    const distinct = new Map<string, CompiledRule>();
    for (const rule of rules.map(compile)) {
      const id = ruleId(rule);
      const earlier = distinct.get(id) ?? rule;
      if (fontKey(earlier.to) !== fontKey(rule.to)) {
        throw usageError(`${describe(earlier)} and ${describe(rule)} conflict. Remove one.`);
      }
      distinct.set(id, earlier);
    }
    const specificity = ({ key, slot }: CompiledRule): number =>
      (key.includes('*') ? key.replaceAll('*', '').length * 2 : 1e6) + (slot ? 1 : 0);
    this.all = [...distinct.values()].sort((left, right) => specificity(right) - specificity(left));
    this.kept = keep.map((name) => patternOf(fontKey(name)));
  }

  /** Whether a name fares the same wherever it stands, so that nothing needs counting to know what is left. */
  get uniform(): boolean {
    return this.all.every(({ slot, key, to }) => !slot && key !== '*' && !isThemeLink(to));
  }

  judge(use: FontUse): Verdict {
    let known = this.verdicts.get(use.name);
    if (!known) {
      if (this.verdicts.size >= REMEMBERED_VERDICTS) this.verdicts.clear();
      this.verdicts.set(use.name, (known = []));
    }
    for (const { slot, hint, verdict } of known) if (slot === use.slot && hint === use.hint) return verdict;
    const verdict = this.decide(use);
    known.push({ slot: use.slot, hint: use.hint, verdict });
    return verdict;
  }

  private decide({ name, slot, hint }: FontUse): Verdict {
    const key = fontKey(name);
    const rule = this.all.find(
      (candidate) => (candidate.slot ?? slot) === slot && candidate.pattern.test(key),
    );
    if (!rule?.key.includes('*')) return rule;
    if (this.kept.some((pattern) => pattern.test(key))) return 'kept';
    if (rule.key !== '*') return rule;
    const otherScript = slot === 'ea' || slot === 'cs';
    if (otherScript && !rule.slot) return 'other-script';
    // East Asian fonts often call themselves fixed-pitch, and are no code fonts for that.
    return specialClassOf(name, slot === 'ea' ? undefined : hint) ?? rule;
  }
}

/** The same for two rules that are about the same font and slot. */
export function ruleId(rule: FontRule): string {
  const { slot = '', key } = compile(rule);
  return `${slot}:${key}`;
}

function describe({ from, to, source }: FontRule): string {
  return `"${from}=${to}"${source ? ` (${source})` : ''}`;
}

function compile(rule: FontRule): CompiledRule {
  if (typeof rule.from !== 'string' || typeof rule.to !== 'string') {
    throw usageError('a font rule needs two names, as strings.');
  }
  const slot = SLOT_PREFIX.exec(rule.from)?.[1]?.toLowerCase() as FontSlot | undefined;
  const key = fontKey(rule.from.replace(SLOT_PREFIX, '')).replace(/\*+/g, '*');
  const typed = typedFontName(rule.to);
  const to = isThemeLink(typed.toLowerCase()) ? typed.toLowerCase() : typed;
  const problem = problemWith(key, to);
  if (problem) throw usageError(`the font rule ${describe(rule)} cannot be used: ${problem}.`);
  return { ...rule, from: rule.from.trim(), to, slot, key, pattern: patternOf(key) };
}

function problemWith(oldKey: string, newName: string): string | undefined {
  if (oldKey === '') return 'the old name is empty';
  if (oldKey.startsWith('+')) return 'theme links are not replaced; set the theme with --theme-font';
  if (newName.includes('=')) return 'it holds a second "="; give each rule its own --font';
  if (newName.includes('*')) return 'the new name cannot hold "*"';
  if (newName.startsWith('+') && !isThemeLink(newName)) return 'the only theme links are +body and +heading';
  return fontNameProblem(newName);
}
