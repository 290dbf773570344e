import type { Part } from '../../engine/transform/definition.js';
import { finding } from '../../findings/finding.js';
import type { SpecialFont } from '../../typography/fonts/classes.js';

export const FONT_SLOTS = ['latin', 'ea', 'cs', 'sym', 'bullet'] as const;
export type FontSlot = (typeof FONT_SLOTS)[number];

type ThemeLink = '+body' | '+heading';

/** One place where a document names a font. */
export interface FontUse {
  readonly name: string;
  readonly slot: FontSlot;
  /** What the document says of it there. */
  readonly hint?: SpecialFont | undefined;
  /** Set where the theme defines its fonts: `body.latin`, `heading.ea`, `body.Jpan`. */
  readonly themeRole?: string | undefined;
  /** The bullet or symbol that it shows, where that is written beside it. */
  readonly symbols?: string | undefined;
  /** True where a run names it for its own text. */
  readonly isOfRun?: boolean;
  /** In DrawingML: other text may inherit it. */
  readonly isDefault?: boolean;
  /** True where it is tied to the theme's headings as well as named. */
  readonly isLinked?: boolean;
}

/** Whether it is one of the thirty or so fonts that a theme lists by script. */
export const isScriptFont = ({ themeRole }: FontUse): boolean =>
  themeRole !== undefined && /\.[A-Z]/.test(themeRole);

/** Gives the name or theme link that a use should get, or undefined to leave it. */
export type Rename = (use: FontUse) => string | undefined;

export type RenameIn = (part: Part) => Rename;

export function isThemeLink(name: string): name is ThemeLink {
  return name === '+body' || name === '+heading';
}

export const roleOf = (link: ThemeLink): 'body' | 'heading' => (link === '+body' ? 'body' : 'heading');

/** The word that the file formats use for a role. */
export const collectionOf = (link: ThemeLink): string => (link === '+body' ? 'minor' : 'major');

const symbolsTold = new WeakMap<Part, Set<string>>();

/** Once for each part and font. */
export function warnOfSymbol(part: Part, font: string): void {
  const told = symbolsTold.get(part) ?? new Set();
  if (told.has(font)) return;
  symbolsTold.set(part, told.add(font));
  part.warn(finding('font-left/symbol', { font }));
}

/** For places that cannot hold a theme link: the new name, with a link followed to the font of today. */
export function literalName(part: Part, rename: Rename, use: FontUse): string | undefined {
  const target = rename(use);
  const name =
    target !== undefined && isThemeLink(target) ? part.inherited.theme?.[roleOf(target)].latin : target;
  return name === '' || name === use.name ? undefined : name;
}
