import { availableParallelism } from 'node:os';
import { DeckpipeError, transformFailure } from '../../errors.js';
import { resolveLimits, type Limits } from '../../limits.js';
import { RuleFiles } from '../io/rule-files.js';
import { PART_KINDS } from '../package/part-kinds.js';
import { Selection, type SelectionOptions } from '../package/selection.js';
import { USUAL_LEVEL } from '../zip/deflate.js';
import type { OfficeFile, TransformDefinition } from './definition.js';

export interface RewriteOptions extends SelectionOptions {
  /** Deflate level for the parts that change, from 0 to 9. By default, 6. */
  level?: number;
  /** Remove a digital signature instead of refusing the file. */
  dropSignature?: boolean;
  /** Also rewrite the Office files that are embedded, such as a chart's workbook. */
  embedded?: boolean;
  /** How many threads may work: on files in a batch, or on one big deck. By default, one for each core. */
  jobs?: number;
  limits?: Partial<Limits>;
  /** Further files that rules came from, such as a config file. Like the transforms' own, none is an input or an output. */
  ruleFiles?: readonly string[];
  signal?: AbortSignal;
  /** Called now and then with the share of the file that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

export const DEEPEST_NESTING = 3;

/** The options, checked and with their defaults. */
export interface Settings extends Pick<RewriteOptions, 'signal' | 'onProgress'> {
  readonly transforms: readonly TransformDefinition[];
  readonly selection: Selection;
  readonly level: number;
  readonly jobs: number;
  readonly dropSignature: boolean;
  readonly embedded: boolean;
  /** How many files this one lies in. */
  readonly nesting: number;
  readonly limits: Limits;
  readonly madeFrom?: OfficeFile['madeFrom'];
  /** Set once the file is open. */
  readonly tryOut?: OfficeFile['tryOut'];
  /** Set in such a trial: each tally becomes a record that names its part. */
  readonly placesTallies?: boolean;
}

export function settle(transforms: readonly TransformDefinition[], options: RewriteOptions): Settings {
  const {
    level = USUAL_LEVEL,
    jobs = availableParallelism(),
    dropSignature = false,
    signal,
    onProgress,
  } = options;
  if (!(Number.isInteger(level) && level >= 0 && level <= 9)) {
    throw new DeckpipeError('USAGE', 'the compression level must be a whole number from 0 to 9.');
  }
  if (!Number.isInteger(jobs) || jobs < 1) {
    throw new DeckpipeError('USAGE', 'the number of jobs must be a whole number, 1 or more.');
  }
  checkTransforms(transforms);
  return {
    transforms: withCheck(transforms),
    selection: new Selection(options),
    level,
    jobs,
    dropSignature,
    embedded: options.embedded ?? false,
    nesting: 0,
    limits: resolveLimits(options.limits),
    signal,
    onProgress,
  };
}

/** Adds the check that the last of them asks for, unless the caller has given one. What only observes comes last. */
export function withCheck(transforms: readonly TransformDefinition[]): readonly TransformDefinition[] {
  const check = transforms.findLast((transform) => transform.check)?.check;
  const all =
    check && !transforms.some(({ name }) => name === check.name) ? [...transforms, check] : transforms;
  return all.toSorted((one, other) => Number(one.isObserver ?? false) - Number(other.isObserver ?? false));
}

export function ruleFilesOf(
  transforms: readonly TransformDefinition[],
  { ruleFiles = [] }: RewriteOptions,
): RuleFiles {
  checkTransforms(transforms);
  if (!Array.isArray(ruleFiles)) throw new DeckpipeError('USAGE', 'ruleFiles must be an array of paths.');
  return new RuleFiles(() => transforms.flatMap(ownRuleFiles).concat(ruleFiles));
}

function ownRuleFiles(transform: TransformDefinition): readonly string[] {
  try {
    return transform.ruleFiles?.() ?? [];
  } catch (error) {
    throw transformFailure(transform.name, error);
  }
}

export async function checkOptions({ transforms, limits }: Settings): Promise<void> {
  for (const transform of transforms) {
    try {
      await transform.checkOptions?.(limits);
    } catch (error) {
      throw transformFailure(transform.name, error);
    }
  }
}

export function checkTransforms(transforms: unknown): void {
  if (!Array.isArray(transforms)) throw new DeckpipeError('USAGE', 'the transforms must be an array.');
  for (const transform of transforms) checkDefinition(transform, 'a transform');
  checkOrder(transforms as TransformDefinition[]);
}

/** A transform that is given again after the other does its work again, so only its last place counts. */
function checkOrder(transforms: readonly TransformDefinition[]): void {
  const names = transforms.map(({ name }) => name);
  for (const { name, follows = [] } of transforms) {
    const later = follows.find((other) => names.lastIndexOf(other) > names.lastIndexOf(name));
    if (later !== undefined) {
      throw new DeckpipeError(
        'USAGE',
        `${name} must come after ${later}, which would undo or outdate its work. Change their order.`,
      );
    }
  }
}

export function checkDefinition(value: unknown, what: string): asserts value is TransformDefinition {
  const { name, visit, parts = [], follows = [] } = Object(value) as Partial<TransformDefinition>;
  if (typeof name !== 'string' || typeof visit !== 'function') {
    throw new DeckpipeError('USAGE', `${what} must be an object with a name and a visit function.`);
  }
  if (!Array.isArray(follows) || !follows.every((other) => typeof other === 'string')) {
    throw new DeckpipeError('USAGE', `what "${name}" follows must be a list of the names of transforms.`);
  }
  if (!Array.isArray(parts) || !parts.every((kind) => PART_KINDS.some((known) => known === kind))) {
    throw new DeckpipeError(
      'USAGE',
      `the parts of "${name}" must be a list of these: ${PART_KINDS.join(', ')}.`,
    );
  }
}
