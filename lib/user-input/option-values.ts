// Reads and checks the value of one option, from a flag or from a config file.
import { usageError } from '../errors.js';
import { didYouMean } from '../wording/nearest.js';
import type { OptionSpec } from './option-spec.js';

export const flagOf = ({ flags }: OptionSpec): string => /--[\w-]+/.exec(flags)?.[0] ?? flags;

export function checkChoice(spec: OptionSpec, value: string, where: string): string {
  if (!spec.choices || spec.choices.includes(value)) return value;
  throw usageError(
    `${where} takes ${spec.choices.join(', ')}, not "${value}".${didYouMean(value, spec.choices)}`,
  );
}

export function splitList(spec: OptionSpec, text: string, where: string): string[] {
  return text.split(',').map((item) => checkChoice(spec, item.trim(), where));
}

/** What comes before the "=" of a pair. In a pattern, that of a lookaround needs no escape. */
const BEFORE_EQUALS = {
  plain: /^[^=]*(?==)/,
  literal: /^(?:\\=|[^=])*?(?<!\\)(?==)/s,
  regex: /^(?:\\.|\(\?<?=|\((?!\?<?=)|[^=\\(])*(?==)/s,
};

export function splitPair(spec: OptionSpec, text: string, where: string): [string, string] {
  const key = BEFORE_EQUALS[spec.syntax ?? 'plain'].exec(text)?.[0];
  if (key === undefined) {
    throw usageError(`${where} takes ${/<(.*)>/.exec(spec.flags)?.[1] ?? ''}, and "${text}" has no "=".`);
  }
  const unescaped = (side: string): string => (spec.syntax ? side.replaceAll('\\=', '=') : side);
  return [spec.syntax === 'regex' ? key : unescaped(key), unescaped(text.slice(key.length + 1))];
}

export function readFlagValue(spec: OptionSpec, text: string, earlier: unknown): unknown {
  const where = flagOf(spec);
  // An empty shell variable must not turn --dry-run into a font's name.
  const isFlag = /^--[a-z]/.test(text) && !(spec.syntax && text.includes('='));
  if (isFlag) throw usageError(`${where} needs a value, but the flag ${text} follows it.`);
  const added = (...items: unknown[]): unknown[] => [...((earlier as unknown[] | undefined) ?? []), ...items];
  switch (spec.shape) {
    case 'number':
      if (!/^\d*\.?\d+(pt)?$/.test(text.trim())) throw usageError(`${where} takes a number, not "${text}".`);
      return parseFloat(text);
    case 'list':
      return added(...splitList(spec, text, where));
    case 'many':
      return added(text);
    case 'pairs':
      return added(splitPair(spec, text, where));
    case 'plugins':
      return added({ path: text });
    default:
      return checkChoice(spec, text, where);
  }
}
