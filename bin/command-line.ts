import type { Command } from 'commander';
import { usageError } from '../lib/errors.js';
import { library } from '../lib/libraries.js';
import { flagOf, readFlagValue } from '../lib/user-input/option-values.js';
import { REBRAND_GROUPS } from '../transforms/rebrand/options.js';
import { OPTION_GROUPS, type Options } from './options.js';
import manifest from '../package.json' with { type: 'json' };

const commander = library('commander');

interface CommandLine {
  readonly inspecting: boolean;
  readonly inputs: string[];
  readonly flags: Options & {
    config?: string;
    printFontMap?: boolean;
    printColorMap?: boolean;
    printLayoutMap?: boolean;
    savePictures?: string;
    listProperties?: boolean;
  };
}

const INSPECT_OPTIONS: (keyof Options)[] = [
  'filesFrom',
  'null',
  'fontDir',
  'slides',
  'parts',
  'jobs',
  'limit',
  'report',
  'reportPictures',
  'strict',
  'dropSignature',
  'quiet',
];

/** An audit takes all the flags of the run that it predicts, but its help lists only those that make a brand. */
const OF_NO_BRAND: (keyof Options)[] = ['embedFonts', 'fixContrast'];
const BRAND_GROUPS = /template|logo|names|fonts|colours/;

const INSPECT_HELP: Partial<Record<keyof Options, string>> = {
  strict: 'exit with 4 if anything is off brand; without a brand, if there is a fault',
  dropSignature: 'the run will drop signatures, so a signed file is no fault',
};

const MAP_FLAGS: [flag: string, help: string, conflicts: string[]][] = [
  ['--print-font-map', 'print a CSV of the fonts found, to fill in for --font-map', ['json']],
  ['--print-color-map', 'the same for the colours, for --color-map', ['json', 'printFontMap']],
  [
    '--print-layout-map',
    'with --template, print the layout that each old one would get, to correct for --layout-map',
    ['json', 'printFontMap', 'printColorMap', 'report', 'savePictures'],
  ],
];

const COMMONEST = `See what a folder holds:
  deckpipe inspect decks/ --report found.html
Rebrand it, and get a page of what to look at:
  deckpipe decks/ --template brand.potx --out-dir new/ --report review.html
Change only the font, and keep the layout:
  deckpipe decks/ --font '*=Inter' --autofit keep --out-dir new/
`;

const EXAMPLES = `
Autofit modes:
  keep    after a change of font or text, no slide is worse than it was
  fit     all text fits and no word is cut, for generated decks
  refit   boxes that have autofit get the numbers that PowerPoint would store
  shrink  as refit, and a fixed box that overflows is set to shrink its text
  resize  as refit, but any box that overflows grows
  bake    as shrink, with the sizes written into the text and autofit turned off
  none    autofit is turned off

Examples:
  deckpipe decks/ --template brand.potx --picture old.png=new.svg --out-dir new/
  deckpipe decks/ --replace 'Old Harbour=Quay & Co' --color 3366AA=006644 --dry-run
  deckpipe decks/ --config brand.json --check
  cat a.pptx | deckpipe --font-map brand.csv | deckpipe --strip-proofing > b.pptx
  unzip -p a.pptx ppt/slides/slide1.xml | deckpipe --strip-proofing

Transforms run in this order, whatever the order of the flags:
text, template, fonts, colours, pictures, proofing, format, bullets, merge runs, plugins, autofit.

Exit status: 0 done; 1 --check found something to change; 2 wrong usage; 3 an input failed;
4 --strict found a new warning.`;

const INSPECT_EXAMPLES = `
Examples:
  deckpipe inspect deck.pptx
  deckpipe inspect decks/ --report faults.html
  deckpipe inspect decks/ --save-pictures found/ --report found.html
  deckpipe inspect decks/ --config brand.json --strict
  deckpipe inspect decks/ --json
  deckpipe inspect decks/ --print-font-map > fonts.csv
  deckpipe inspect decks/ --print-color-map > colors.csv
  deckpipe inspect decks/ --template brand.potx --print-layout-map > layouts.csv`;

const isOfBrand = (group: string, key: keyof Options): boolean =>
  BRAND_GROUPS.test(group) && !OF_NO_BRAND.includes(key);

function createCommand(inspecting: boolean): Command {
  const command = new commander.Command(inspecting ? 'deckpipe inspect' : 'deckpipe')
    .argument('[input...]', 'files, folders or globs; - or nothing for stdin')
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  if (inspecting) {
    command
      .description(
        'Tells which fonts, colours, pictures, bullets and languages the files hold, and what is wrong with them. With a brand, it scores them and lists all that is off brand. Changes nothing.',
      )
      .option('--json', 'print the findings as one JSON object')
      .option('--save-pictures <dir>', 'write the best copy of each logo or other recurring picture here');
    for (const [flag, help, conflicts] of MAP_FLAGS) {
      command.addOption(new commander.Option(flag, help).conflicts(conflicts));
    }
  } else {
    command
      .usage('[options] [input...]\n       deckpipe inspect [options] [input...]')
      .description(
        'sed for Office files: restyles PowerPoint, Word and Excel files in bulk, and leaves the rest as it was.',
      )
      .addHelpText('before', COMMONEST)
      .version(manifest.version)
      .option('--list-properties', 'list what --set and --clear know');
  }
  command.option(
    '--config <file>',
    'read the options from a JSON file, such as a whole brand; flags win over it',
  );

  for (const [group, specs] of Object.entries(OPTION_GROUPS)) {
    for (const spec of specs) {
      const isListed = !inspecting || INSPECT_OPTIONS.includes(spec.key) || isOfBrand(group, spec.key);
      if (!isListed && !Object.hasOwn(REBRAND_GROUPS, group)) continue;
      const help = (inspecting ? INSPECT_HELP[spec.key] : undefined) ?? spec.help;
      const heading = inspecting && isOfBrand(group, spec.key) ? 'Audit against a brand' : group;
      const option = new commander.Option(spec.flags, help).helpGroup(`${heading}:`).hideHelp(!isListed);
      command.addOption(option);
      if (spec.shape !== 'flag') option.argParser((text, earlier) => readFlagValue(spec, text, earlier));
      // So that a flag can turn off what a config file turns on.
      else command.addOption(new commander.Option(flagOf(spec).replace('--', '--no-')).hideHelp());
    }
  }
  return command.addHelpText('after', inspecting ? INSPECT_EXAMPLES : EXAMPLES);
}

/** Undefined if it only printed the help or the version. */
export function parseCommandLine(args: readonly string[]): CommandLine | undefined {
  const inspecting = args[0] === 'inspect';
  const command = createCommand(inspecting);
  const wantsHelp = args[0] === 'help' || (args.length === 0 && process.stdin.isTTY);
  try {
    command.parse(wantsHelp ? ['--help'] : args.slice(inspecting ? 1 : 0), { from: 'user' });
  } catch (error) {
    const { code, exitCode, message } = error as Error & { code: string; exitCode: number };
    if (!code.startsWith('commander.')) throw error;
    if (exitCode === 0) return undefined;
    throw usageError(
      `${message
        .replace(/^error: /, '')
        .replace(/\n\((.*)\)/, '. $1')
        .replace(/(?<![.?])$/, '.')} See ${command.name()} --help.`,
    );
  }
  return { inspecting, inputs: command.args, flags: command.opts() };
}
