import { usageError } from '../../lib/errors.js';
import type { SparedAs } from '../../lib/findings/records.js';
import { memoized } from '../../lib/memoize.js';
import { FONT_SLOTS, isThemeLink, type FontSlot, type FontUse } from '../../lib/office/fonts/font-use.js';
import { hasSmallBullet, specialClassOf, type SpecialFont } from '../../lib/typography/fonts/classes.js';
import {
  familyKey,
  fontKey,
  patternSource,
  plainName,
  spellingsOf,
  squashed,
} from '../../lib/typography/fonts/names.js';
import { fontNameProblem, typedFontName } from '../../lib/user-input/values.js';

export interface FontRule {
  /** `[SLOT:]OLD`, where OLD may hold `*`. */
  readonly from: string;
  /** A font's name, `+body` or `+heading`. */
  readonly to: string;
  /** Where it was written, for messages. */
  readonly source?: string;
}

export interface CompiledRule extends FontRule {
  readonly slot: FontSlot | undefined;
  readonly key: string;
  readonly isPattern: boolean;
  /** The class of special fonts that it names, as `Courier*` does. */
  readonly specialClass: SpecialFont | undefined;
  matches(name: string): boolean;
}

/** The rule that applies, or why one that matches does not, or neither. */
export type Verdict = CompiledRule | SparedAs | undefined;

/** The `source` of a rule that the body font implies. Nobody wrote it, so it is never said to match nothing. */
export const IMPLIED = '--body-font';

/** PowerPoint's own bullets are in this font, which every system has. */
export const BULLET_FONT = 'Arial';

const SLOT_PREFIX = new RegExp(`^\\s*(${FONT_SLOTS.join('|')})\\s*:`, 'i');
/** In an old name, `\u002a` or the like is that character and nothing more. */
const ESCAPE = /\\u([\da-f]{4})/gi;
/** Stands in a key for a star that is no wildcard. */
const PLAIN_STAR = '\ue02a';

function keyOf(written: string): string {
  const characterOf = (_: string, code: string): string =>
    String.fromCharCode(parseInt(code, 16)).replace('*', PLAIN_STAR);
  return fontKey(written.replace(ESCAPE, characterOf)).replace(/\*+/g, '*');
}

/** How a rule names just this font, whatever signs its name holds. */
export function escapedName(name: string): string {
  const codeOf = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return name
    .replace(/\*|\\(?=u[\da-f]{4})|^'(?=[=+@#-])|^\s*"(?=.*"\s*$)|[\u200b\ufeff]/gis, (sign) =>
      codeOf(sign.slice(-1)),
    )
    .replace(SLOT_PREFIX, (prefix) => prefix.replace(':', codeOf));
}

function matcherOf(key: string): (name: string) => boolean {
  const [spaced, unspaced] = [key, squashed(key)].map(
    (each) => new RegExp(`^${patternSource(each).replaceAll(PLAIN_STAR, '\\*')}$`, 's'),
  );
  // A PostScript name, such as OpenSans-Bold, has lost its spaces.
  const isPostScript = (plain: string): boolean =>
    /^\S*([a-z][A-Z]|-)\S*$/.test(plain) && !key.includes(' *');
  return (name) =>
    spellingsOf(name).some((spelling) => spaced?.test(spelling)) ||
    (isPostScript(plainName(name)) && unspaced?.test(familyKey(name)) === true);
}

/** All rules apply at once: a name is looked up one time, so `A=B` with `B=A` swaps. */
export class FontRules {
  /** The most specific first. */
  readonly all: readonly CompiledRule[];
  private readonly kept: readonly ((name: string) => boolean)[];
  private readonly verdictsOn = memoized((): (Pick<FontUse, 'slot' | 'hint'> & { verdict: Verdict })[] => []);

  /** A rule for `*` alone does not match the fonts in `given`. */
  constructor(
    rules: readonly FontRule[],
    keep: readonly string[],
    private readonly given: readonly string[] = [],
  ) {
    const distinct = new Map<string, CompiledRule>();
    for (const rule of rules.map(compile)) {
      const id = ruleId(rule);
      const earlier = distinct.get(id) ?? rule;
      if (fontKey(earlier.to) !== fontKey(rule.to)) {
        throw usageError(`${describe(earlier)} and ${describe(rule)} conflict. Remove one.`);
      }
      distinct.set(id, earlier);
    }
    const specificity = ({ key, slot, isPattern }: CompiledRule): number =>
      (isPattern ? key.replaceAll('*', '').length * 2 : 1e6) + (slot ? 1 : 0);
    this.all = [...distinct.values()].sort((left, right) => specificity(right) - specificity(left));
    this.kept = keep.map((name) => matcherOf(keyOf(name)));
  }

  /** Whether a name fares the same wherever it stands, so that nothing needs counting to know what is left. */
  get uniform(): boolean {
    return (
      !this.replacesSymbols &&
      this.all.every(({ slot, isPattern, to }) => !slot && !isPattern && !isThemeLink(to))
    );
  }

  /** Whether some rule gives a symbol font's characters to an ordinary one. */
  get replacesSymbols(): boolean {
    return this.all.some(
      ({ specialClass, to }) => specialClass === 'symbol' && specialClassOf(to) !== 'symbol',
    );
  }

  isKept(name: string): boolean {
    return this.kept.some((matches) => matches(name));
  }

  judge(use: FontUse): Verdict {
    const known = this.verdictsOn(use.name);
    for (const { slot, hint, verdict } of known) if (slot === use.slot && hint === use.hint) return verdict;
    const verdict = this.decide(use);
    known.push({ slot: use.slot, hint: use.hint, verdict });
    return verdict;
  }

  private decide({ name, slot, hint }: FontUse): Verdict {
    const forSlot = this.all.filter((rule) => (rule.slot ?? slot) === slot);
    // An empty slot is reached only by a rule for all of that slot.
    if (name === '') return forSlot.find((rule) => rule.key === '*' && (rule.slot ?? slot === 'latin'));
    const rule =
      forSlot.find(({ key }) => key === fontKey(name)) ?? forSlot.find((each) => each.matches(name));
    if (!rule?.isPattern) return rule;
    const isCatchAll = rule.key === '*' && (!rule.slot || rule.source === IMPLIED);
    if (isCatchAll && this.given.some((font) => fontKey(font) === fontKey(name))) {
      return undefined;
    }
    if (this.isKept(name)) return 'kept';
    // A pitch is believed only against "*", and not of East Asian text.
    const special = specialClassOf(name, slot === 'ea' || rule.key !== '*' ? undefined : hint);
    if (special && special !== rule.specialClass) return special;
    if (rule.slot) return rule;
    if (rule.key === '*' && (slot === 'ea' || slot === 'cs')) return 'other-script';
    const wouldShrink =
      slot === 'bullet' && familyKey(name) === familyKey(BULLET_FONT) && hasSmallBullet(rule.to);
    return wouldShrink ? 'bullet' : rule;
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
  const key = keyOf(rule.from.replace(SLOT_PREFIX, ''));
  const typed = typedFontName(rule.to);
  const to = isThemeLink(typed.toLowerCase()) ? typed.toLowerCase() : typed;
  const problem = problemWith(key, to);
  if (problem) throw usageError(`the font rule ${describe(rule)} cannot be used: ${problem}.`);
  return {
    ...rule,
    from: rule.from.trim(),
    to,
    slot,
    key,
    isPattern: key.includes('*'),
    specialClass: specialClassOf(key.replaceAll('*', ' ')),
    matches: matcherOf(key),
  };
}

function problemWith(oldKey: string, newName: string): string | undefined {
  if (oldKey === '') return 'the old name is empty';
  if (isThemeLink(oldKey) || /^\+(m[nj]-|m?\*)/.test(oldKey)) {
    return 'theme links are not replaced; set the theme with --theme-font';
  }
  if (newName.includes('=')) return 'it holds a second "="; give each rule its own --font';
  if (newName.includes('*')) return 'the new name cannot hold "*"';
  if (newName.startsWith('+') && !isThemeLink(newName)) return 'the only theme links are +body and +heading';
  return fontNameProblem(newName);
}
