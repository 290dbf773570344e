import { PROPERTIES } from '../transforms/apply-format/properties.js';
import { table } from './table.js';

/** For --list-properties, which docs/format.md quotes. */
export function propertyList(): string {
  const rows = Object.entries(PROPERTIES).flatMap(([target, properties]) =>
    properties.map(({ name, type, drawing, word }) => [
      `${target}.${name}`,
      drawing?.xmlName ?? '-',
      word?.xmlName ?? '-',
      type?.help ?? 'can only be cleared',
    ]),
  );
  return `${table([['Property', 'DrawingML', 'Word', 'Values'], ...rows])}\n`;
}
