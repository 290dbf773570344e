import { dirname, resolve } from 'node:path';
import { usageError } from '../lib/errors.js';
import { parseJson, type JsonValue } from '../lib/user-input/json.js';
import { pathFrom, readUserFile } from '../lib/user-input/text-file.js';
import { didYouMean } from '../lib/wording/nearest.js';
import { checkChoice, splitList, splitPair } from './option-values.js';
import { OPTION_SPECS, type Options, type OptionSpec, type Plugin } from './options.js';

interface Config {
  options: Options;
  inputs: string[];
}

const INPUTS: OptionSpec = { key: 'filesFrom', flags: '', shape: 'many', help: '', isPath: true };
const EXPECTED = {
  flag: 'true or false',
  text: 'a string',
  number: 'a number',
  list: 'a list of strings',
  many: 'a string or a list of strings',
  pairs: 'an object of names and values',
  plugins: 'a list of paths, or of { "path", "options" }',
};

/** Its keys are the long flags in camel case; config.schema.json describes it. */
export async function readConfig(path: string): Promise<Config> {
  const { entries } = parseJson(await readUserFile(path, 'config file'), path);
  if (!entries) throw usageError(`${path}: a config file holds one JSON object.`);
  const values = new Map<string, unknown>();
  for (const [written, json] of entries) {
    const key = written.trim().replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const where = `${path}, line ${json.line}: "${written}"`;
    if (key === '$schema' || json.value === null) continue;
    const spec = key === 'inputs' ? INPUTS : OPTION_SPECS.find((known) => known.key === key);
    if (!spec) {
      throw usageError(
        `${where} is not an option.${didYouMean(key, ['inputs', ...OPTION_SPECS.map((known) => known.key)])}`,
      );
    }
    if (values.has(key)) throw usageError(`${where} is given twice.`);
    values.set(key, readValue(spec, json, where, dirname(path)));
  }
  const { inputs = [], ...options } = Object.fromEntries(values) as Options & { inputs?: string[] };
  return { options, inputs };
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

const DESTINATIONS = ['output', 'outDir', 'inPlace'] as const;

/** A flag replaces the config's value. Repeatable ones add to it, and rules are merged in `rulesFor`. */
export function mergeOptions(config: Options, flags: Options): Options {
  const merged: Record<string, unknown> = { ...config };
  if (DESTINATIONS.some((key) => flags[key] !== undefined)) {
    for (const key of DESTINATIONS) merged[key] = undefined;
    if (!flags.inPlace) merged.backup = undefined;
    if (flags.inPlace) merged.skipExisting = undefined;
  }
  for (const { key, shape } of OPTION_SPECS) {
    const [base, value] = [merged[key], flags[key]];
    const adds = shape !== 'list' && Array.isArray(base) && Array.isArray(value);
    merged[key] = adds ? [...(base as unknown[]), ...value] : (value ?? base);
  }
  return merged;
}
