// What the built-in transforms tally that takes more than a name to say.
import { sum } from '../sum.js';

/** Each record has its `count`, and they come in the order in which they were first met. */
export type Counted<Fields = Record<string, string | number>> = readonly (Readonly<Fields> & {
  readonly count: number;
})[];

export const mostFirst = <Item extends { count: number }>(records: readonly Item[] = []): Item[] =>
  records.toSorted((one, other) => other.count - one.count);

export const totalCount = (records: readonly { count: number }[] = []): number =>
  sum(records.map(({ count }) => count));

/** One transform's records, by group. */
export type Records = Readonly<Partial<Record<string, Counted>>>;

// These are types and not interfaces, so that each is also a `Records`.
type Change = { from: string; to: string };

/** `digest` is the same for the same bytes in any file. */
export type PictureRecord = { digest: string; part: string };

/** Slides of one kind that went from one layout to another. The kind is '' for slides that were right already. */
export type LayoutChoice = Change & { kind: string };

/** Of any transform that measures text. */
export type FontRecords = {
  unreadableFonts?: Counted<{ path: string; cause: string }>;
  similarFonts?: Counted<{ font: string; similar: string }>;
};

export type TemplateRecords = FontRecords & {
  layouts?: Counted<LayoutChoice>;
  removedPictures?: Counted<PictureRecord>;
};

/** Why a font that a rule matches is left alone. `bullet` is for one whose bullets would change their look. */
export type SparedAs = 'kept' | 'other-script' | 'bullet' | 'no-twin' | 'symbol' | 'encoded' | 'monospace';

export type FontChangeRecords = {
  replacedWith?: Counted<Change>;
  sparedAs?: Counted<{ font: string; reason: SparedAs }>;
};

/** Why a typed colour is not linked to the theme. */
export type StayedAs = 'status' | 'distinct' | 'kept' | 'no-theme';

/** By transform. */
export type RecordsByTransform = Readonly<Partial<Record<string, Records>>> & {
  readonly applyTemplate?: TemplateRecords;
  readonly rewriteFonts?: FontChangeRecords;
  readonly rewriteColors?: {
    replacedWith?: Counted<Change>;
    stayedAs?: Counted<{ color: string; reason: StayedAs }>;
    madeReadable?: Counted<Change>;
  };
  readonly replacePictures?: { nearMisses?: Counted<PictureRecord> };
  /** @internal */
  readonly noteTheme?: Partial<Record<'fonts' | 'colors', Counted<Record<'role' | 'old' | 'now', string>>>>;
};
