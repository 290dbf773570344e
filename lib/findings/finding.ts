// A finding is a code, a variant of it, and data. Its words come from the catalogue.
import { CATALOGUE } from './catalogue/index.js';
import type { Entries, Entry, Words } from './entry.js';

export type FindingCode = keyof typeof CATALOGUE;

type VariantsOf<Code extends FindingCode> = (typeof CATALOGUE)[Code]['variants'];

/** A code and one of its variants, such as `overflow/table`. */
export type FindingId = { [Code in FindingCode]: `${Code}/${keyof VariantsOf<Code> & string}` }[FindingCode];

type ParametersOf<Id> = Id extends `${infer Code extends FindingCode}/${infer Name}`
  ? VariantsOf<Code>[Name & keyof VariantsOf<Code>] extends (...data: infer Data) => unknown
    ? Data
    : never
  : never;

/** The `data` of the warnings with that code and variant. */
export type FindingData<Id extends FindingId> = ParametersOf<Id>[0];

/** What a transform has found, before it is given its place. */
export interface Finding {
  /** Stable, for programs. A plugin may have codes of its own. */
  code: FindingCode | (string & {});
  message: string;
  /** Which of the code's variants it is. A plugin's finding has none. */
  variant?: string;
  /** The facts that the message tells, as plain JSON. */
  data?: Readonly<Record<string, unknown>>;
}

export function finding<Id extends FindingId>(id: Id, ...[data]: ParametersOf<Id>): Finding {
  const [code = '', variant] = id.split('/');
  const found = { code, variant, data: { ...(data as object | undefined) } };
  const { problem, advice, byCommand } = wordsOf(found) ?? {};
  return { ...found, message: [problem, advice, byCommand].filter(Boolean).join('. ') };
}

/** Undefined for a plugin's own code. */
export const entryOf = (code: string): Entry | undefined =>
  Object.hasOwn(CATALOGUE, code) ? (CATALOGUE as Entries)[code] : undefined;

/** Undefined for a plugin's finding, which has only its message. */
export function wordsOf({ code, variant = '', data }: Omit<Finding, 'message'>): Words | undefined {
  const words = entryOf(code)?.variants[variant]?.(data as never);
  return typeof words === 'string' ? { problem: words } : words;
}
