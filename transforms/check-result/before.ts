// Reads a part as it was, in the same way as its result.
import { digestOf } from '../../lib/authoring/related.js';
import type { Reading } from '../../lib/authoring/surveys.js';
import type { Element, Inheritance, PackageReader, Part, PartInfo, Visitor } from '../../lib/index.js';
import type { Check } from './check.js';

export interface OldReading<Result> {
  /** Handlers to add to those that read the result. */
  readonly visitor: Visitor;
  /** Call it once the part has ended. Undefined for a part that is new, or if nothing has changed the file. */
  result(): Promise<Result | undefined>;
}

export const twinOf = ({ name }: PartInfo, before: PackageReader): PartInfo | undefined =>
  before.parts.find((part) => part.name === name);

/** Where the result is being made from the old part, one pass serves both. Any other old part gets a pass of its own. */
export function readOld<Result>(
  part: Part,
  { file, before }: Check,
  read: (inherited: Inheritance) => Reading<Result>,
): OldReading<Result> {
  const twin = before && twinOf(part, before);
  if (!twin) return { visitor: {}, result: () => Promise.resolve(undefined) };
  if (before === file.asRead && digestOf(before, twin) === digestOf(file, part)) {
    const { visitor, result } = read(part.inheritedAsRead);
    return { visitor: withoutEdits(visitor), result: () => Promise.resolve(result) };
  }
  return {
    visitor: {},
    async result() {
      let reading: Reading<Result> | undefined;
      await before.read(twin, ({ inherited }) => (reading = read(inherited)).visitor);
      return reading?.result;
    },
  };
}

/** Each handler that gets an element whole then gets it as the input had it. */
function withoutEdits(visitor: Visitor): Visitor {
  const unedited = (element: Element): Element => (element.edited ? element.asReadInPlace() : element);
  const adapted = (handler: Visitor[string]): Visitor[string] => {
    if (typeof handler === 'function') return (element) => handler(unedited(element));
    return handler?.needsWhole
      ? { ...handler, start: (element) => handler.start?.(unedited(element)) }
      : handler;
  };
  return Object.fromEntries(Object.entries(visitor).map(([name, handler]) => [name, adapted(handler)]));
}

/** Has `work` done once the part, whose root has one of these names, has ended. */
export const afterRoot = (part: Part, roots: readonly string[], work: () => Promise<unknown>): Visitor =>
  Object.fromEntries(roots.map((root) => [root, { end: () => part.afterwards(work) }]));
