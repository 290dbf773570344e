// The command's options: those of a rebrand, and those of the run.
// The flags, --help, the config file's checks and its JSON Schema all come from it.
import { PART_KINDS, type PartKind } from '../lib/engine/package/part-kinds.js';
import { DEFAULT_LIMITS, type Limits } from '../lib/limits.js';
import { option, PATH, type OptionSpec } from '../lib/user-input/option-spec.js';
import { DEFAULT_PICTURES } from '../review/options.js';
import { PLUGIN_SPEC, REBRAND_GROUPS, type RebrandOptions } from '../transforms/rebrand/options.js';

/** By their names in a config file. */
export interface Options extends RebrandOptions {
  filesFrom?: string;
  null?: boolean;
  output?: string;
  outDir?: string;
  inPlace?: boolean;
  backup?: boolean;
  dryRun?: boolean;
  check?: boolean;
  slides?: string;
  parts?: PartKind[];
  embedded?: boolean;
  jobs?: number;
  skipExisting?: boolean;
  dropSignature?: boolean;
  level?: number;
  limit?: [keyof Limits, string][];
  report?: string;
  reportPictures?: number;
  strict?: boolean;
  json?: boolean;
  quiet?: boolean;
}

export const OPTION_GROUPS: Record<string, readonly OptionSpec<keyof Options>[]> = {
  'Say where results go': [
    option('output', '-o, --output <file>', 'text', 'write the one result here (- is stdout)', PATH),
    option('outDir', '--out-dir <dir>', 'text', 'write the results here, mirroring each folder given', PATH),
    option('inPlace', '--in-place', 'flag', 'replace each file that changes'),
    option('backup', '--backup', 'flag', 'with --in-place, keep the old file as NAME.bak'),
    option('dryRun', '--dry-run', 'flag', 'report, and write nothing'),
    option('check', '--check', 'flag', 'write nothing, and exit with 1 if anything would change'),
  ],
  'Review the results': [
    option(
      'report',
      '--report <file.html>',
      'text',
      'write a page that shows which files need a look, and where',
      PATH,
    ),
    option(
      'reportPictures',
      '--report-pictures <n>',
      'number',
      `draw this many of those, worst first; by default ${DEFAULT_PICTURES}`,
    ),
    option('strict', '--strict', 'flag', 'exit with 4 if there is a new warning'),
    option('json', '--json', 'flag', 'print one JSON object a line, one for each input'),
    option('quiet', '-q, --quiet', 'flag', 'print errors only'),
  ],
  ...REBRAND_GROUPS,
  'Choose what to change': [
    option(
      'filesFrom',
      '--files-from <file>',
      'text',
      'read the inputs from a list, one a line (- is stdin)',
      PATH,
    ),
    option('null', '-0, --null', 'flag', 'the list is separated by NUL, as from find -print0'),
    option('slides', '--slides <ranges>', 'text', 'only these slides, in presentation order: 1-5,9'),
    option('parts', '--parts <kinds>', 'list', `only these kinds of part: ${PART_KINDS.join(', ')}`, {
      choices: PART_KINDS,
    }),
    option(
      'embedded',
      '--embedded',
      'flag',
      "also rewrite embedded Office files, such as a chart's workbook",
    ),
  ],
  'Control the run': [
    PLUGIN_SPEC,
    option('jobs', '-j, --jobs <n>', 'number', 'threads to use; by default, one for each core'),
    option(
      'skipExisting',
      '--skip-existing',
      'flag',
      'leave out inputs whose output exists, to resume a run',
    ),
    option(
      'dropSignature',
      '--drop-signature',
      'flag',
      'remove a digital signature instead of refusing the file',
    ),
    option('level', '--level <0-9>', 'number', 'deflate level for the parts that change; by default 6'),
    option('limit', '--limit <name=n>', 'pairs', `move a limit: ${Object.keys(DEFAULT_LIMITS).join(', ')}`),
  ],
};

const OPTION_SPECS = Object.values(OPTION_GROUPS).flat();

/** Whether the user relies on the warnings to be complete. */
export const checksResults = ({ strict, report }: Options): boolean =>
  strict === true || report !== undefined;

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

const INPUTS_SPEC = option(
  'inputs',
  '',
  'many',
  'files, folders or globs, for when the command names none',
  PATH,
);

/** Its keys are the long flags in camel case; config.schema.json describes it. */
export const CONFIG_SPECS = [INPUTS_SPEC, ...OPTION_SPECS];
