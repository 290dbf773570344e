// A workbook's cells, each in its style's font on its style's fill.
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { slotColor, tinted } from '../../../lib/office/color/values.js';
import { steadyTintOf, THEME_SLOTS } from '../../../lib/office/excel/colors.js';
import { typedColorOf } from '../../../lib/office/excel/palette.js';
import { formatIndexOf, type WorkbookStyles } from '../../../lib/office/excel/styles.js';
import type { ColorRules } from '../rules.js';
import { afterRules, lossOf } from './verdict.js';

/** A colour's element, or the colour that shows without one. Undefined for a fill that is not plain. */
type Stated = Element | string | undefined;

export function contrastInCells(
  file: OfficeFile,
  rules: ColorRules,
  styles: WorkbookStyles,
): (part: Part) => Visitor {
  const { palette } = styles;
  const fonts = styles.fonts.map(({ element }): Stated => element.child('x:color') ?? '000000');
  const fills = styles.fills.map(plainFillOf);
  const stylesChange = styles.part !== undefined && file.isSelected(styles.part);

  function shown(color: Stated, part: Part, isAfter: boolean): string | undefined {
    if (typeof color !== 'object') return color;
    const slot = THEME_SLOTS[Number(color.get('theme'))];
    const typed = typedColorOf(color, palette);
    const tint =
      isAfter && stylesChange && !(typed && rules.ruleFor(typed)) && steadyTintOf(color, palette, part);
    const ofTint = tint ? rules.ruleForTint(tint) : undefined;
    if (ofTint) return afterRules(ofTint.from, rules, part);
    const base = slot
      ? slotColor(slot, (isAfter ? part.inherited : part.inheritedAsRead).colors)
      : typed && isAfter && stylesChange
        ? afterRules(typed, rules, part)
        : typed;
    return base && tinted(base, Number(color.get('tint')) || 0);
  }

  /** By the number of the style. */
  let losses: (string | undefined)[] | undefined;
  return (part) => {
    losses ??= styles.formats.map(({ font, fill }) => {
      const pair = (isAfter: boolean) =>
        [shown(fonts[font], part, isAfter), shown(fills[fill], part, isAfter)] as const;
      return lossOf(pair(false), pair(true));
    });
    const lossByStyle = losses;
    const told = new Set<string>();
    if (!lossByStyle.some(Boolean)) return {};
    return {
      'x:c'(cell) {
        const loss = lossByStyle[formatIndexOf(cell)];
        if (loss === undefined || told.has(loss) || cell.text === '') return;
        told.add(loss);
        const place = cell.get('r');
        part.warn('low-contrast', place === undefined ? loss : `${loss}, first in cell ${place}`);
      },
    };
  };
}

function plainFillOf(fill: Element): Stated {
  const pattern = fill.child('x:patternFill');
  const type = pattern?.get('patternType') ?? (fill.child('x:gradientFill') ? 'gradient' : 'none');
  return type === 'none' ? 'FFFFFF' : type === 'solid' ? pattern?.child('x:fgColor') : undefined;
}
