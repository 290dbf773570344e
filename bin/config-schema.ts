import type { OptionSpec } from '../lib/user-input/option-spec.js';
import { CONFIG_SPECS } from './options.js';

function schemaOf({ shape, choices }: Pick<OptionSpec, 'shape' | 'choices'>): object {
  const text = choices ? { enum: choices } : { type: 'string' };
  const oneOrMany = (item: object, one = item): object[] => [one, { type: 'array', items: item }];
  const scalar = { anyOf: ['string', 'number', 'boolean'].map((type) => ({ type })) };
  const pairs = { type: 'object', additionalProperties: scalar };
  const plugin = {
    type: 'object',
    properties: { path: text, options: {} },
    required: ['path'],
    additionalProperties: false,
  };
  return {
    flag: { type: 'boolean' },
    number: { type: 'number' },
    text,
    list: { anyOf: oneOrMany(text, { type: 'string' }) },
    many: { anyOf: oneOrMany(text) },
    pairs: { anyOf: [pairs, ...oneOrMany({ type: 'string', pattern: '=' })] },
    plugins: { anyOf: oneOrMany({ anyOf: [text, plugin] }) },
  }[shape];
}

/** What config.schema.json holds. */
export function configSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'deckpipe config file',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      ...Object.fromEntries(
        CONFIG_SPECS.map((spec) => [spec.key, { description: spec.help, ...schemaOf(spec) }]),
      ),
    },
  };
}
