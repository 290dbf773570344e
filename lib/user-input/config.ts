// Reads options from a config file, or from an object of the same form.
import { dirname, resolve } from 'node:path';
import { usageError } from '../errors.js';
import { didYouMean } from '../wording/nearest.js';
import { jsonValueOf, parseJson, type JsonValue } from './json.js';
import type { OptionSpec, Pairs, Plugin } from './option-spec.js';
import { checkChoice, splitList, splitPair } from './option-values.js';
import { pathFrom, readUserFile } from './text-file.js';

type OneOrMany<Item> = Item | readonly Item[];

/** Options in the forms that a config may give them. */
export type Written<Options> = {
  readonly [Key in keyof Options]?: NonNullable<Options[Key]> extends Pairs
    ? Readonly<Record<string, string | number | boolean>> | OneOrMany<string>
    : NonNullable<Options[Key]> extends Plugin[]
      ? OneOrMany<string | Plugin>
      : NonNullable<Options[Key]> extends (infer Item)[]
        ? OneOrMany<Item>
        : Options[Key];
};

/** By key, each in the shape of its spec. */
type Values = Record<string, unknown>;

const EXPECTED = {
  flag: 'true or false',
  text: 'a string',
  number: 'a number',
  list: 'a list of strings',
  many: 'a string or a list of strings',
  pairs: 'an object of names and values',
  plugins: 'a list of paths, or of { "path", "options" }',
};

export async function readConfig(path: string, specs: readonly OptionSpec[]): Promise<Values> {
  const { entries } = parseJson(await readUserFile(path, 'config file'), path);
  if (!entries) throw usageError(`${path}: a config file holds one JSON object.`);
  return valuesOf(entries, specs, dirname(path), (key, { line }) => `${path}, line ${line}: "${key}"`);
}

export function optionsIn(config: unknown, specs: readonly OptionSpec[]): Values {
  const { entries } = jsonValueOf(config);
  if (!entries) throw usageError('a config is an object, or the path of a config file.');
  return valuesOf(entries, specs, '.', (key) => `"${key}"`);
}

function valuesOf(
  entries: NonNullable<JsonValue['entries']>,
  specs: readonly OptionSpec[],
  folder: string,
  placeOf: (key: string, json: JsonValue) => string,
): Values {
  const keys = specs.map(({ key }) => key);
  const values = new Map<string, unknown>();
  for (const [written, json] of entries) {
    const key = written.trim().replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const where = placeOf(written, json);
    if (key === '$schema' || json.value === null) continue;
    const spec = specs.find((known) => known.key === key);
    if (!spec) throw usageError(`${where} is not an option.${didYouMean(key, keys)}`);
    if (values.has(key)) throw usageError(`${where} is given twice.`);
    values.set(key, readValue(spec, json, where, folder));
  }
  return Object.fromEntries(values);
}

function readValue(spec: OptionSpec, json: JsonValue, where: string, folder: string): unknown {
  const wrong = (): never => {
    throw usageError(`${where} must be ${EXPECTED[spec.shape]}.`);
  };
  const text = ({ value }: JsonValue): string => {
    if (typeof value !== 'string') return wrong();
    return spec.isPath && value !== '-'
      ? pathFrom(folder, value, where) || resolve(folder)
      : checkChoice(spec, value.trim(), where);
  };
  const scalar = ({ value }: JsonValue): string =>
    ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : wrong();
  const plugin = (item: JsonValue): Plugin => {
    if (!item.entries) return { path: text(item) };
    const { path, options, ...unknown } = Object.fromEntries(item.entries);
    return path && Object.keys(unknown).length === 0
      ? { path: text(path), options: structuredClone(options?.value) }
      : wrong();
  };
  const items = json.items ?? [json];
  switch (spec.shape) {
    case 'flag':
      return typeof json.value === 'boolean' ? json.value : wrong();
    case 'number':
      return typeof json.value === 'number' ? json.value : wrong();
    case 'text':
      return text(json);
    case 'list':
      return typeof json.value === 'string' ? splitList(spec, json.value, where) : items.map(text);
    case 'many':
      return items.map(text);
    case 'pairs': {
      const pairs =
        json.entries?.map(([key, value]) => [key, scalar(value)]) ??
        items.map((item) => splitPair(spec, spec.syntax ? scalar(item) : text(item), where));
      return spec.isPath ? pairs.map((pair) => pair.map((path) => pathFrom(folder, path, where))) : pairs;
    }
    case 'plugins':
      return items.map(plugin);
  }
}
