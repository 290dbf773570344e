// The form of an entry in the catalogue.

/** How bad a finding looks: 1 is a blemish, 3 anyone would notice, and with 5 something cannot be read. */
export type Severity = 1 | 2 | 3 | 4 | 5;

/** What is said of one finding. The terminal prints `problem`, `advice` and `byCommand`, in that order. */
export interface Words {
  readonly problem: string;
  /** What anyone can do in Office. On the review page, it takes the place of the entry's `action`. */
  readonly advice?: string;
  /** What only another run can do. The page keeps it for its technical notes. */
  readonly byCommand?: string;
  /** Set it if `problem` speaks of flags, rules or the parts of a file. The page then gives the entry's `summary`. */
  readonly isTechnical?: boolean;
  /** For where the page can say it better. */
  readonly onPage?: { readonly problem?: string; readonly action?: string };
}

/** Puts a finding's data into words. A string is a `problem` alone. */
export type Variant = (data: never) => Words | string;

/** All that is known of one code. */
export interface Entry {
  /** For the docs' table of codes, in Markdown. */
  readonly meaning: string;
  /** Its name on the review page. By default, the code in words. */
  readonly label?: string;
  /** That of its findings, unless one states its own. By default, 1. */
  readonly severity?: Severity;
  /** Set it if one cause gives the same finding on many slides. Those are then told as one. */
  readonly recurs?: boolean;
  /** What someone who was mailed the page can do about it. */
  readonly action?: string;
  /** The problem in plain words, for the variants that are technical. */
  readonly summary?: string;
  /** How whoever ran the command can mend all of its kind. */
  readonly remedy?: string;
  /** Set it if it tells of the command more than of a file, and would read the same for thousands. */
  readonly isSaidOnce?: boolean;
  /** The ways in which it comes about. Each takes its own data. */
  readonly variants: Readonly<Record<string, Variant>>;
}

export type Entries = Readonly<Record<string, Entry>>;

export const technical = (problem: string, more?: Omit<Words, 'problem'>): Words => ({
  problem,
  isTechnical: true,
  ...more,
});
