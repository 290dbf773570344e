import { usageError } from '../../errors.js';
import { PART_KINDS, type PartKind } from './part-kinds.js';

/** Limits every transform to some of a file. */
export interface SelectionOptions {
  /** Slide numbers in presentation order, such as `1-5,9,12-`. Shared masters and themes stay as they are. */
  slides?: string;
  parts?: readonly PartKind[];
}

export class Selection {
  readonly options: SelectionOptions;
  private readonly ranges: [first: number, last: number][] | undefined;

  constructor({ slides, parts }: SelectionOptions) {
    this.options = { slides, parts };
    this.ranges = slides?.split(',').map(parseRange);
    const unknown = parts?.find((kind) => !PART_KINDS.includes(kind));
    if (unknown !== undefined) {
      throw usageError(`unknown kind of part "${unknown}". The kinds are: ${PART_KINDS.join(', ')}.`);
    }
  }

  get limited(): boolean {
    return this.ranges !== undefined || this.options.parts !== undefined;
  }

  includes(kind: PartKind | undefined, slideNumber: () => number | undefined): boolean {
    if (this.options.parts?.every((selected) => selected !== kind)) return false;
    if (!this.ranges) return true;
    const number = slideNumber() ?? 0;
    return this.ranges.some(([first, last]) => first <= number && number <= last);
  }
}

function parseRange(text: string): [number, number] {
  const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–])\s*(\d*))?\s*$/.exec(text) ?? [];
  const first = Number(from);
  const last = dash ? Number(to || Infinity) : first;
  if (!(first >= 1 && last >= first)) {
    throw usageError(`"${text}" is not a slide or a range of slides. Count from 1, as in 1-5,9,12-.`);
  }
  return [first, last];
}
