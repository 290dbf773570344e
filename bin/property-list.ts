import { PROPERTIES } from '../transforms/apply-format/properties.js';

/** What --set and --clear know, with a header row: for --list-properties and docs/format.md. */
export function propertyRows(): string[][] {
  const rows = Object.entries(PROPERTIES).flatMap(([target, properties]) =>
    properties.map(({ name, type, drawing, word }) => [
      `${target}.${name}`,
      drawing?.xmlName ?? '-',
      word?.xmlName ?? '-',
      type?.help ?? 'can only be cleared',
    ]),
  );
  return [['Property', 'DrawingML', 'Word', 'Values'], ...rows];
}
