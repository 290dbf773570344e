// What each typed colour of one file becomes: by a rule, or else by snapping to the theme.
import type { Part } from '../../lib/index.js';
import { plainColor, type ColorSort, type ColorUses } from '../../lib/office/color/color-use.js';
import { isHex, isNeutral } from '../../lib/office/color/values.js';
import type { ColorRules } from './rules.js';
import { Palette } from './snap/palette.js';
import type { Group, Groups } from './snap/survey.js';

interface Snapping {
  readonly groups: Groups;
  /** Those that the user spares, and those that the rules give. */
  readonly kept: ReadonlySet<string>;
  readonly fixContrast: boolean;
}

export class Recoloring implements ColorUses {
  readonly hasLinks: boolean;
  readonly typedWithTints: ColorUses['typedWithTints'];
  private readonly palettes = new Map<readonly Group[], Palette>();

  constructor(
    readonly rules: ColorRules,
    private readonly snapping?: Snapping,
  ) {
    this.hasLinks = rules.hasLinks || snapping !== undefined;
    this.typedWithTints = snapping && ((shown, part) => this.snapped(shown, part));
  }

  typed(hex: string, part: Part, sort: ColorSort): string | undefined {
    const rule = sort === 'tint' ? this.rules.ruleForTint(hex) : this.rules.ruleFor(hex);
    if (!rule) return sort === 'shown' ? this.snapped(hex, part) : undefined;
    // A link is given up only for a rule that names the very colour that it shows.
    if (sort === 'copy' && rule.from !== hex) return undefined;
    part.tally('matchedRules', rule.from);
    return !isHex(rule.to) && lacksTheme(part) ? undefined : rule.to;
  }

  /** What a typed colour will show as. */
  shownAfter(hex: string, part: Part): string {
    const target = this.rules.ruleFor(hex)?.to ?? this.paletteFor(hex, part)?.targetOf(hex) ?? hex;
    return plainColor(target, part) ?? hex;
  }

  private snapped(hex: string, part: Part): string | undefined {
    const palette = this.paletteFor(hex, part);
    const reason = palette && (this.snapping?.kept.has(hex) ? 'kept' : palette.stayed.get(hex));
    if (reason) part.tally('stayedAs', { color: hex, reason });
    return palette?.targetOf(hex);
  }

  private paletteFor(hex: string, part: Part): Palette | undefined {
    const { snapping, rules } = this;
    if (!snapping || isNeutral(hex) || part.kind === 'themes' || lacksTheme(part)) return undefined;
    const groups = snapping.groups(part);
    if (!groups) return undefined;
    const settled = (typed: string): string | undefined => {
      const target = rules.ruleFor(typed)?.to ?? (snapping.kept.has(typed) ? typed : undefined);
      return target && (plainColor(target, part) ?? typed);
    };
    const palette = this.palettes.get(groups) ?? new Palette(groups, part, settled, snapping.fixContrast);
    this.palettes.set(groups, palette);
    return palette;
  }
}

const lacksTheme = ({ name, kind, inherited }: Part): boolean =>
  name !== '' && kind !== 'themes' && inherited.colors.theme.size === 0;
