// The one table of options. The flags, --help, the config file's checks and its JSON Schema all come from it.
import { PART_KINDS, type PartKind } from '../lib/engine/package/part-kinds.js';
import { DEFAULT_LIMITS, type Limits } from '../lib/limits.js';
import { DEFAULT_PICTURES } from '../review/options.js';
import { AUTOFIT_MODES } from '../transforms/apply-autofit/modes.js';
import type { AutofitOptions } from '../transforms/index.js';
import { HIDDEN_PLACES, type HiddenPlace } from '../transforms/replace-text/place-names.js';

type Pairs = [key: string, value: string][];

export interface Plugin {
  path: string;
  options?: unknown;
}

/** By their names in a config file. */
export interface Options {
  filesFrom?: string;
  null?: boolean;
  output?: string;
  outDir?: string;
  inPlace?: boolean;
  backup?: boolean;
  dryRun?: boolean;
  check?: boolean;
  replace?: Pairs;
  replaceRegex?: Pairs;
  replaceMap?: string[];
  ignoreCase?: boolean;
  wholeWord?: boolean;
  replaceIn?: HiddenPlace[];
  template?: string;
  layoutMap?: string[];
  font?: Pairs;
  fontMap?: string[];
  keepFont?: string[];
  themeFont?: Pairs;
  headingFont?: string;
  bodyFont?: string;
  embedFonts?: boolean;
  color?: Pairs;
  colorMap?: string[];
  themeColor?: Pairs;
  colorTolerance?: number;
  snapColors?: boolean;
  keepColor?: string[];
  fixContrast?: boolean;
  picture?: Pairs;
  pictureMap?: string[];
  stripProofing?: boolean;
  lang?: string;
  spellcheck?: 'on' | 'off';
  mergeRuns?: boolean;
  normalizeBullets?: boolean;
  addBullets?: boolean;
  bulletChars?: string[];
  bulletFont?: string;
  bulletSize?: string;
  bulletColor?: string;
  bulletIndent?: string;
  numbering?: string[];
  set?: Pairs;
  clear?: string[];
  autofit?: AutofitOptions['mode'];
  minFontSize?: number;
  fontDir?: string[];
  slides?: string;
  parts?: PartKind[];
  embedded?: boolean;
  plugin?: Plugin[];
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

/** `list` is one comma-separated flag; `many`, `pairs` and `plugins` are flags that may be repeated. */
type Shape = 'flag' | 'text' | 'number' | 'list' | 'many' | 'pairs' | 'plugins';

export interface OptionSpec {
  readonly key: keyof Options;
  readonly flags: string;
  readonly shape: Shape;
  readonly help: string;
  readonly choices?: readonly string[];
  /** In a config file, it is taken from the file's own folder. */
  readonly isPath?: boolean;
  /** For a pair of any text: spaces count, and `\=` is an equals sign. */
  readonly syntax?: 'literal' | 'regex';
}

const option = (
  key: keyof Options,
  flags: string,
  shape: Shape,
  help: string,
  more: Partial<OptionSpec> = {},
): OptionSpec => ({ key, flags, shape, help, ...more });
const PATH = { isPath: true };

export const OPTION_GROUPS: Record<string, readonly OptionSpec[]> = {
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
  'Move to a new template': [
    option(
      'template',
      '--template <file>',
      'text',
      'move decks to this .potx or deck; other files take its fonts and colours',
      PATH,
    ),
    option(
      'layoutMap',
      '--layout-map <file>',
      'many',
      'choose the new layout for old ones, in a CSV or JSON file',
      PATH,
    ),
  ],
  'Replace a logo': [
    option(
      'picture',
      '--picture <old=new>',
      'pairs',
      'replace every copy of a picture, by its look; an empty new removes it',
      { ...PATH, syntax: 'literal' },
    ),
    option('pictureMap', '--picture-map <file>', 'many', 'read such rules from a CSV or JSON file', PATH),
  ],
  'Replace names and words': [
    option(
      'replace',
      '--replace <old=new>',
      'pairs',
      'replace text, however it is cut into runs; \\= is an equals sign',
      { syntax: 'literal' },
    ),
    option(
      'replaceRegex',
      '--replace-regex <pattern=new>',
      'pairs',
      'the same for a regular expression; new may hold $1',
      { syntax: 'regex' },
    ),
    option('replaceMap', '--replace-map <file>', 'many', 'read literal rules from a CSV or JSON file', PATH),
    option('ignoreCase', '--ignore-case', 'flag', 'text rules match in any letter case'),
    option('wholeWord', '--whole-word', 'flag', 'text rules match no part of a word'),
    option(
      'replaceIn',
      '--replace-in <places>',
      'list',
      `text rules also reach: ${HIDDEN_PLACES.join(', ')}`,
      { choices: HIDDEN_PLACES },
    ),
  ],
  'Change fonts': [
    option(
      'font',
      '--font <[slot:]old=new>',
      'pairs',
      'replace a font; old may hold *, new may be +body or +heading; slots: latin, ea, cs, sym, bullet',
    ),
    option('fontMap', '--font-map <file>', 'many', 'read such rules from a CSV or JSON file', PATH),
    option('keepFont', '--keep-font <name>', 'many', 'a font that rules with * leave alone'),
    option('themeFont', '--theme-font <role[.slot]=name>', 'pairs', "set the theme's body or heading font"),
    option(
      'headingFont',
      '--heading-font <name>',
      'text',
      'the font of titles and headings, through the theme',
    ),
    option('bodyFont', '--body-font <name>', 'text', 'the font of all other text, through the theme'),
    option('embedFonts', '--embed-fonts', 'flag', 'put the fonts in use into each deck and document'),
  ],
  'Change colours': [
    option(
      'color',
      '--color <old=new>',
      'pairs',
      'replace a hex colour; new is hex, or a theme colour such as accent1',
    ),
    option('colorMap', '--color-map <file>', 'many', 'read such rules from a CSV or JSON file', PATH),
    option(
      'themeColor',
      '--theme-color <name=hex>',
      'pairs',
      "set one of the theme's colours, such as accent1",
    ),
    option(
      'colorTolerance',
      '--color-tolerance <n>',
      'number',
      'also replace near misses; at 2, colours start to look different',
    ),
    option(
      'snapColors',
      '--snap-colors',
      'flag',
      'link each typed colour that is left to the nearest theme colour',
    ),
    option('keepColor', '--keep-color <hex>', 'many', 'a colour that --snap-colors leaves alone'),
    option('fixContrast', '--fix-contrast', 'flag', 'recolour text that the new colours made hard to read'),
  ],
  'Make text fit': [
    option('autofit', '--autofit <mode>', 'text', `make text fit: ${AUTOFIT_MODES.join(', ')}`, {
      choices: AUTOFIT_MODES,
    }),
    option('minFontSize', '--min-font-size <pt>', 'number', 'shrink no text below this size'),
    option(
      'fontDir',
      '--font-dir <dir>',
      'many',
      'measure, draw and embed the font files in this folder',
      PATH,
    ),
  ],
  'Tidy bullets': [
    option(
      'normalizeBullets',
      '--normalize-bullets',
      'flag',
      'make bullets follow the template, and typed lists real; the options below imply it',
    ),
    option(
      'addBullets',
      '--add-bullets',
      'flag',
      "give the template's bullets to a list that has levels but no markers",
    ),
    option('bulletChars', '--bullet-chars <list>', 'list', "bullets by level, repeating: '•,–'"),
    option('bulletFont', '--bullet-font <name>', 'text', 'a font, or text'),
    option('bulletSize', '--bullet-size <size>', 'text', '90%, 12pt or text'),
    option('bulletColor', '--bullet-color <color>', 'text', 'hex, a theme colour such as accent1, or text'),
    option(
      'bulletIndent',
      '--bullet-indent <length>',
      'text',
      'the hanging indent, and the step between levels',
    ),
    option('numbering', '--numbering <list>', 'list', "numbering by level, repeating: '1.,a),i.'"),
  ],
  'Clean up proofing': [
    option('stripProofing', '--strip-proofing', 'flag', 'remove cached spelling and grammar results'),
    option('lang', '--lang <tag>', 'text', 'set the proofing language, such as en-GB'),
    option('spellcheck', '--spellcheck <on|off>', 'text', 'turn checking on or off for all text', {
      choices: ['on', 'off'],
    }),
    option('mergeRuns', '--merge-runs', 'flag', 'join neighbouring runs that are formatted alike'),
  ],
  'Set or clear formatting': [
    option(
      'set',
      '--set <target.property=value>',
      'pairs',
      'write a property; deckpipe --list-properties shows them',
    ),
    option(
      'clear',
      '--clear <target.property>',
      'many',
      "remove a local override; 'run.*' removes all of a target's",
    ),
  ],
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
    option('plugin', '--plugin <file>', 'plugins', 'run a transform of your own', PATH),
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

export const OPTION_SPECS = Object.values(OPTION_GROUPS).flat();
