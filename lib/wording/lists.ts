/** "12,345". `toLocaleString` would cost every run the loading of a locale. */
export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "a, b, c and 4 more". */
export function fewOf(items: readonly string[], most: number): string {
  return (
    items.slice(0, most).join(', ') + (items.length > most ? ` and ${numeral(items.length - most)} more` : '')
  );
}
