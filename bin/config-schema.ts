import type { OptionSpec } from '../lib/user-input/option-spec.js';
import { CONFIG_SPECS } from './options.js';

function schemaOf({ shape, choices }: Pick<OptionSpec, 'shape' | 'choices'>): object {
  const text = choices ? { enum: choices } : { type: 'string' };
  const oneOrMany = (item: object, one = item): object[] => [one, { type: 'array', items: item }];
  switch (shape) {
    case 'flag':
      return { type: 'boolean' };
    case 'number':
      return { type: 'number' };
    case 'text':
      return text;
    case 'list':
      return { anyOf: oneOrMany(text, { type: 'string' }) };
    case 'many':
      return { anyOf: oneOrMany(text) };
    case 'pairs': {
      const scalar = { anyOf: ['string', 'number', 'boolean'].map((type) => ({ type })) };
      return {
        anyOf: [
          { type: 'object', additionalProperties: scalar },
          ...oneOrMany({ type: 'string', pattern: '=' }),
        ],
      };
    }
    case 'plugins': {
      const withOptions = {
        type: 'object',
        properties: { path: text, options: {} },
        required: ['path'],
        additionalProperties: false,
      };
      return { anyOf: oneOrMany({ anyOf: [text, withOptions] }) };
    }
  }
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
