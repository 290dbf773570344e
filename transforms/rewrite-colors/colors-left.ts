// Places that show an old colour and keep it.
import { finding } from '../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { cssColor } from '../../lib/office/color/places/vml.js';
import { shownColor } from '../../lib/office/color/values.js';
import type { ColorRules } from './rules.js';

/** Office gives what has such a class its colour from the theme. */
const FOLLOWS_THEME = /<[^<>]*\bMsftOfcThm_[^<>]*>|\.MsftOfcThm_\w+\s*\{[^{}]*\}/g;
const SVG_COLOR =
  /\b(?:fill|stroke|stop-color|flood-color|color)\s*[:=]\s*["']?\s*(#\w+|rgb\([^()]*\)|[a-z]+)/gi;

/** An icon is not recoloured: it has a copy in pixels beside it, and it may be someone else's logo. */
export function warnOfIcons(file: OfficeFile, rules: ColorRules): void {
  const icons = file.parts.filter(({ contentType }) => contentType.includes('svg'));
  const oldColors = new Map(icons.map((icon) => [icon, oldColorsIn(file, icon, rules)]));
  if (![...oldColors.values()].some((colors) => colors.length > 0)) return;
  for (const owner of file.parts.filter((part) => part.kind && file.isSelected(part))) {
    const colors = [
      ...new Set(file.relationships(owner).flatMap(({ target }) => oldColors.get(target) ?? [])),
    ];
    if (colors.length === 0) continue;
    file.edit(owner, (part) => {
      for (const hex of colors) part.tally('matchedRules', rules.ruleFor(hex)?.from ?? hex);
      part.warn(finding('color-left/svg', { colors }));
      return undefined;
    });
  }
}

function oldColorsIn(file: OfficeFile, icon: PartInfo, rules: ColorRules): string[] {
  const svg = rules.all.length > 0 ? (file.bytesOf(icon)?.toString('latin1') ?? '') : '';
  const written = new Set(
    [...svg.replace(FOLLOWS_THEME, '').matchAll(SVG_COLOR)].map(([, color = '']) => color),
  );
  return [...written].flatMap((color) => {
    const hex = cssColor(color);
    return hex !== undefined && (rules.ruleFor(hex)?.to ?? hex) !== hex ? hex : [];
  });
}

/** A tint of the theme that looks like an old colour stays linked. A rule goes by the colour before its tints. */
export function tintCheck(part: Part, rules: ColorRules): Visitor {
  const told = new Set<string>();
  function check(modifier: Element): void {
    const link = modifier.parent;
    if (link?.name !== 'a:schemeClr' || link.parent?.name !== 'a:solidFill') return;
    const shown = shownColor(link.toJSON(), part.inherited.colors);
    const rule = shown === undefined ? undefined : rules.ruleForTint(shown);
    if (!rule || told.has(rule.from) || shownColor(link.toJSON(), part.inheritedAsRead.colors) !== shown) {
      return;
    }
    told.add(rule.from);
    part.tally('matchedRules', rule.from);
    part.warn(finding('color-left/tint', { slot: link.get('val') ?? '', color: rule.from }));
  }
  // The shapes around it are held whole, for the check of contrast.
  return { 'a:lumMod': { start: check } };
}
