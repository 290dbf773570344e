// What a table's style gives the text of a cell, as far as that decides its size.
import type { Element } from '../xml/element.js';
import type { RunStyle } from './run-style.js';
import { booleanOf } from './values.js';

type CellText = Partial<Pick<RunStyle, 'bold' | 'italic' | 'latin'>>;

/** By region of the table: `wholeTbl`, `firstRow` and so on. */
export type TableStyle = ReadonlyMap<string, CellText>;

/** In the order in which they override each other. */
const EDGES = ['lastCol', 'firstCol', 'lastRow', 'firstRow'] as const;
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
  const row = cell.parent;
  const table = row?.parent;
  const properties = table?.child('a:tblPr');
  const inline = properties?.child('a:tableStyle');
  const id = properties?.child('a:tableStyleId')?.text.trim().toUpperCase();
  const style = inline
    ? tableStyleOf(inline)
    : id && (stored(id) ?? (PLAIN_STYLES.includes(id) ? undefined : USUAL_STYLE));
  if (!row || !table || !style) return {};
  const isAt = {
    lastCol: () => row.children('a:tc').at(-1) === cell,
    firstCol: () => row.child('a:tc') === cell,
    lastRow: () => table.children('a:tr').at(-1) === row,
    firstRow: () => table.child('a:tr') === row,
  };
  const regions = ['wholeTbl', ...EDGES.filter((edge) => booleanOf(properties?.get(edge)) && isAt[edge]())];
  return regions.reduce<CellText>((text, region) => ({ ...text, ...style.get(region) }), {});
}
