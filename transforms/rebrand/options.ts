// The options that say what to change, as flags of the command and as keys of a config.
import { option, PATH, type OptionSpec, type Pairs, type Plugin } from '../../lib/user-input/option-spec.js';
import { AUTOFIT_MODES } from '../apply-autofit/options.js';
import { HIDDEN_PLACES, type HiddenPlace } from '../replace-text/place-names.js';

export interface RebrandOptions {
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
  autofit?: (typeof AUTOFIT_MODES)[number];
  minFontSize?: number;
  fontDir?: string[];
  plugin?: Plugin[];
}

export const REBRAND_GROUPS: Record<string, readonly OptionSpec<keyof RebrandOptions>[]> = {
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
};

export const PLUGIN_SPEC = option(
  'plugin',
  '--plugin <file>',
  'plugins',
  'run a transform of your own',
  PATH,
);

export const REBRAND_SPECS = [...Object.values(REBRAND_GROUPS).flat(), PLUGIN_SPEC];
