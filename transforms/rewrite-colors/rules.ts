import { best } from '../../lib/best.js';
import { usageError } from '../../lib/errors.js';
import { memoized } from '../../lib/memoize.js';
import { parseColor } from '../../lib/office/color/names.js';
import { distance, isHex } from '../../lib/office/color/values.js';
import { COLOR_HELP } from '../../lib/user-input/values.js';
import { describeRule } from '../../lib/wording/rules.js';

export interface ColorRule {
  /** Hex, with or without "#". */
  readonly from: string;
  /** Hex, or a theme colour such as `accent1`. */
  readonly to: string;
  /** Where it was read, for messages. */
  readonly source?: string;
}

const MOST_TOLERANCE = 100;

export class ColorRules {
  /** With their colours in the usual spelling. */
  readonly all: readonly ColorRule[];
  private readonly byColor = new Map<string, ColorRule>();
  private readonly nearMissOf = memoized((hex) => this.nearestRule(hex));

  constructor(
    rules: readonly ColorRule[],
    private readonly tolerance: number,
  ) {
    if (!(typeof tolerance === 'number' && tolerance >= 0 && tolerance <= MOST_TOLERANCE)) {
      throw usageError(`the colour tolerance must be a number from 0 to ${MOST_TOLERANCE}.`);
    }
    for (const rule of rules.map(checked)) {
      const earlier = this.byColor.get(rule.from) ?? rule;
      if (earlier.to !== rule.to) {
        throw usageError(
          `${describeRule('colour', earlier)} and ${describeRule('colour', rule)} conflict. Remove one.`,
        );
      }
      this.byColor.set(rule.from, earlier);
    }
    this.all = [...this.byColor.values()];
  }

  get hasLinks(): boolean {
    return this.all.some(({ to }) => !isHex(to));
  }

  ruleFor(hex: string): ColorRule | undefined {
    return this.byColor.get(hex) ?? (this.tolerance === 0 ? undefined : this.nearMissOf(hex));
  }

  /** For a tint. Programs round it differently, and the user took its value from one of them. */
  ruleForTint(shown: string): ColorRule | undefined {
    const nearMiss = this.ruleFor(shown);
    const rule =
      nearMiss && distance(nearMiss.from, shown) <= 1
        ? nearMiss
        : this.all.find(({ from }) => isRoundingOf(from, shown));
    return rule?.to === rule?.from ? undefined : rule;
  }

  /** A new colour is never a near miss, so a second run changes nothing. */
  private nearestRule(hex: string): ColorRule | undefined {
    if (this.all.some(({ to }) => to === hex)) return undefined;
    const nearest = best(this.all, ({ from }) => -distance(from, hex));
    return nearest && distance(nearest.from, hex) <= this.tolerance ? nearest : undefined;
  }
}

function isRoundingOf(one: string, other: string): boolean {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  return [0, 2, 4].every((at) => Math.abs(channel(one, at) - channel(other, at)) <= 1);
}

function checked(rule: ColorRule): ColorRule {
  const given = Object(rule) as Partial<Record<keyof ColorRule, unknown>>;
  if (typeof given.from !== 'string' || typeof given.to !== 'string') {
    throw usageError('a colour rule has two strings: from and to.');
  }
  const [from, to] = [parseColor(rule.from)?.name, parseColor(rule.to)?.name];
  if (from !== undefined && isHex(from) && to !== undefined) return { ...rule, from, to };
  const wrong = from === undefined || !isHex(from) ? rule.from : rule.to;
  const problem = /^\d{1,5}$|^\d[.,]\d*e\+?\d+$/i.test(wrong.trim())
    ? `"${wrong}" looks like a colour that a spreadsheet took for a number. Write it with # and six digits`
    : wrong === rule.from
      ? `the old colour must be hex, such as C00000${from === undefined ? '' : '. To change the theme, use --theme-color'}`
      : `the new colour must be ${COLOR_HELP}`;
  throw usageError(`${describeRule('colour', rule)}: ${problem}.`);
}

/** By DrawingML's name of a slot or a role. */
export function parseThemeColors(given: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(given).map(([typedName, typedColor]) => {
      const [name = '', hex = ''] = [parseColor(typedName)?.name, parseColor(typedColor)?.name];
      if (name !== '' && !isHex(name) && isHex(hex)) return [name, hex];
      throw usageError(
        `"${typedName}=${typedColor}" sets no theme colour. Give one of dk1, lt1, dk2, lt2, tx1, bg1, tx2, bg2, accent1 to accent6, hlink or folHlink, and a hex colour.`,
      );
    }),
  );
}

export function parseKeptColors(given: readonly string[]): string[] {
  return given.map((typed) => {
    const hex = parseColor(typed)?.name ?? '';
    if (isHex(hex)) return hex;
    throw usageError(`the colour to keep must be hex, such as C00000, and "${typed}" is not.`);
  });
}
