import type { TransformDefinition } from '../../lib/index.js';
import { optionsIn, readConfig, type Written } from '../../lib/user-input/config.js';
import { REBRAND_SPECS, type RebrandOptions } from './options.js';
import { rulesFor, type Rules } from './rules.js';
import { transformsFor } from './transforms.js';

/** The keys of a config file that say what to change. */
export type RebrandConfig = Written<RebrandOptions>;

/**
 * The transforms that a config asks for, in the order that they need. Give the config, whose paths start from the
 * working folder, or the path of a config file.
 */
export async function rebrand(config: RebrandConfig | string): Promise<TransformDefinition[]> {
  const { options, rules } = await readBrand(config);
  return transformsFor(options, rules);
}

/** A config with its maps read, as plain data. */
export interface Brand {
  readonly options: RebrandOptions;
  readonly rules: Rules;
}

export async function readBrand(config: RebrandConfig | string): Promise<Brand> {
  const options: RebrandOptions =
    typeof config === 'string' ? await readConfig(config, REBRAND_SPECS) : optionsIn(config, REBRAND_SPECS);
  return { options, rules: await rulesFor(options) };
}

export { transformsFor };
