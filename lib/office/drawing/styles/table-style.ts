// What a table's style gives the text of a cell, as far as that decides its size.
import type { Element } from '../../../engine/xml/element.js';
import { booleanOf } from '../../values.js';
import type { RunStyle } from './run-style.js';

type CellText = Partial<Pick<RunStyle, 'bold' | 'italic' | 'latin'>>;

/** By region of the table: `wholeTbl`, `firstRow` and so on. */
export type TableStyle = ReadonlyMap<string, CellText>;

/** In the order in which they override each other. */
const EDGES = ['lastCol', 'firstCol', 'lastRow', 'firstRow'] as const;
export const REGIONS = ['band1H', 'band2H', ...EDGES] as const;
type Region = (typeof REGIONS)[number];
/** "No Style, No Grid" and "No Style, Table Grid". */
const PLAIN_STYLES = ['{2D5ABB26-0587-4C30-8999-92F81FD0307C}', '{5940675A-B579-460E-94D1-54222C63F5DA}'];
/** Generators name one of PowerPoint's own styles without storing it. Nearly all of those have bold edges. */
const USUAL_STYLE: TableStyle = new Map(EDGES.map((edge) => [edge, { bold: true }]));
const THEME_LINKS: Record<string, string> = { major: '+mj-lt', minor: '+mn-lt' };

export function tableStyleOf(style: Element): TableStyle {
  return new Map(
    ['wholeTbl', ...EDGES].map((region) => {
      const text = style.child(`a:${region}`, 'a:tcTxStyle');
      const [bold, italic] = [text?.get('b'), text?.get('i')];
      const latin =
        text?.child('a:font', 'a:latin')?.get('typeface') ??
        THEME_LINKS[text?.child('a:fontRef')?.get('idx') ?? ''];
      const isStated = (flag: string | undefined): boolean => flag === 'on' || flag === 'off';
      return [
        region,
        {
          ...(isStated(bold) && { bold: bold === 'on' }),
          ...(isStated(italic) && { italic: italic === 'on' }),
          ...(latin && { latin }),
        },
      ];
    }),
  );
}

/** Known only while the whole table is held. `stored` gives the file's own styles, by id. */
export function cellTextOf(cell: Element, stored: (id: string) => TableStyle | undefined): CellText {
  const properties = cell.parent?.parent?.child('a:tblPr');
  const inline = properties?.child('a:tableStyle');
  const id = properties?.child('a:tableStyleId')?.text.trim().toUpperCase();
  const style = inline
    ? tableStyleOf(inline)
    : id && (stored(id) ?? (PLAIN_STYLES.includes(id) ? undefined : USUAL_STYLE));
  if (!style) return {};
  return regionsOf(cell, EDGES).reduce<CellText>((text, region) => ({ ...text, ...style.get(region) }), {});
}

/** `wholeTbl`, and those of `regions` that hold the cell and that its table has switched on. */
export function regionsOf(cell: Element, regions: readonly Region[]): string[] {
  const row = cell.parent;
  const table = row?.parent;
  if (!row || !table) return [];
  const isOn = (flag: string): boolean => booleanOf(table.child('a:tblPr')?.get(flag)) === true;
  const bandOf = (): number => (table.children('a:tr').indexOf(row) + Number(isOn('firstRow'))) % 2;
  const isIn = {
    band1H: () => isOn('bandRow') && bandOf() === 0,
    band2H: () => isOn('bandRow') && bandOf() === 1,
    lastCol: () => isOn('lastCol') && row.children('a:tc').at(-1) === cell,
    firstCol: () => isOn('firstCol') && row.child('a:tc') === cell,
    lastRow: () => isOn('lastRow') && table.children('a:tr').at(-1) === row,
    firstRow: () => isOn('firstRow') && table.child('a:tr') === row,
  };
  return ['wholeTbl', ...regions.filter((region) => isIn[region]())];
}
