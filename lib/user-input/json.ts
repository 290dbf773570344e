import type { Node } from 'jsonc-parser';
import { usageError } from '../errors.js';
import { library } from '../libraries.js';
import { BACKSLASH_ADVICE, checkLegible } from './text-file.js';

/** A JSON value that knows its line. An object keeps all its entries, also those with a repeated key. */
export interface JsonValue {
  readonly line: number;
  readonly value: unknown;
  readonly items?: JsonValue[];
  readonly entries?: [key: string, value: JsonValue][];
}

/** For a value that a program gave, which has no lines. As in JSON, an entry that is undefined is left out. */
export function jsonValueOf(value: unknown): JsonValue {
  if (Array.isArray(value)) return { line: 0, value, items: value.map(jsonValueOf) };
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return { line: 0, value };
  const defined = Object.entries(value).filter(([, item]) => item !== undefined);
  return { line: 0, value, entries: defined.map(([key, item]) => [key, jsonValueOf(item)]) };
}

const LONE_BACKSLASH = /(?<!\\)\\(\\\\)*(?!\\)/;

/** Comments and trailing commas are accepted. */
export function parseJson(text: string, path: string): JsonValue {
  const jsonc = library('jsonc-parser');
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const errors: Parameters<typeof jsonc.parseTree>[1] = [];
  const root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error ?? !root) {
    const cause = error
      ? jsonc
          .printParseErrorCode(error.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'it is empty';
    const { offset = 0, length = 0 } = error ?? {};
    // A backslash before the closing quote shows as a fault further on in its line.
    const line = text.slice(text.lastIndexOf('\n', offset) + 1, offset + length);
    const advice = LONE_BACKSLASH.test(line) ? ` ${BACKSLASH_ADVICE}` : '';
    throw usageError(`${path}, line ${lineAt(offset)}: not valid JSON (${cause}).${advice}`);
  }

  function convert(node: Node): JsonValue {
    const line = lineAt(node.offset);
    const children = node.children ?? [];
    if (typeof node.value === 'string') checkLegible(node.value, path, line);
    const entries = children.flatMap(({ type, children: [key, value] = [] }): [string, JsonValue][] =>
      type === 'property' && key && value ? [[String(convert(key).value), convert(value)]] : [],
    );
    return {
      line,
      value: jsonc.getNodeValue(node),
      ...(node.type === 'array' && { items: children.map(convert) }),
      ...(node.type === 'object' && { entries }),
    };
  }
  return convert(root);
}
