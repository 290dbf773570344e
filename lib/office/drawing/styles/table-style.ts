// What a table's style gives the text of a cell, as far as that decides its size.
import type { Element } from '../../../engine/xml/element.js';
import { isTrue } from '../../values.js';
import type { RunStyle } from './run-style.js';

type CellText = Partial<Pick<RunStyle, 'bold' | 'italic' | 'latin'>>;

/** In the order in which they override each other. */
const EDGES = ['lastCol', 'firstCol', 'lastRow', 'firstRow'] as const;
export const REGIONS = ['band1H', 'band2H', ...EDGES] as const;
type Region = (typeof REGIONS)[number];
/** "No Style, No Grid" and "No Style, Table Grid". */
const PLAIN_STYLES = ['{2D5ABB26-0587-4C30-8999-92F81FD0307C}', '{5940675A-B579-460E-94D1-54222C63F5DA}'];
const THEME_LINKS: Record<string, string> = { major: '+mj-lt', minor: '+mn-lt' };

export const tableStyleIdOf = (cell: Element): string | undefined =>
  cell.parent?.parent?.child('a:tblPr', 'a:tableStyleId')?.text.trim().toUpperCase();

/** Known only while the whole table is held. `stored` gives the file's own styles, by id. */
export function cellTextOf(cell: Element, stored: (id: string) => Element | undefined): CellText {
  const id = tableStyleIdOf(cell);
  const style = cell.parent?.parent?.child('a:tblPr', 'a:tableStyle') ?? (id ? stored(id) : undefined);
  if (!style && (!id || PLAIN_STYLES.includes(id))) return {};
  const regions = regionsOf(cell, EDGES);
  // Generators name one of PowerPoint's own styles without storing it. Nearly all of those have bold edges.
  if (!style) return regions.length > 1 ? { bold: true } : {};
  return regions.reduce(
    (text, region) => ({ ...text, ...textIn(style.child(`a:${region}`, 'a:tcTxStyle')) }),
    {},
  );
}

function textIn(text: Element | undefined): CellText {
  const [bold, italic] = [text?.get('b'), text?.get('i')];
  const latin =
    text?.child('a:font', 'a:latin')?.get('typeface') ??
    THEME_LINKS[text?.child('a:fontRef')?.get('idx') ?? ''];
  const isStated = (flag: string | undefined): boolean => flag === 'on' || flag === 'off';
  return {
    ...(isStated(bold) && { bold: bold === 'on' }),
    ...(isStated(italic) && { italic: italic === 'on' }),
    ...(latin && { latin }),
  };
}

/** `wholeTbl`, and those of `regions` that hold the cell and that its table has switched on. */
export function regionsOf(cell: Element, regions: readonly Region[]): string[] {
  const row = cell.parent;
  const table = row?.parent;
  if (!row || !table) return [];
  const isOn = (flag: string): boolean => isTrue(table.child('a:tblPr')?.get(flag));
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
