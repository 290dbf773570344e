import { memoized } from '../../../lib/memoize.js';
import type { Cascade, CellStyle } from '../../../lib/office/word/cascade.js';
import type { Versions } from '../versions.js';
import type { Document } from './document.js';
import { KeptRuns } from './kept-runs.js';
import type { Sizer } from './sizer.js';

/** All that the stories of one document share. */
export class Plan {
  private readonly runs = memoized((cell) =>
    memoized((old) =>
      memoized((now) => new KeptRuns(this.document, this.keptCascade, this.sizer, { old, now }, cell)),
    ),
  );

  constructor(
    readonly document: Document,
    readonly sizer: Sizer,
    private readonly keptCascade: Cascade,
  ) {}

  get tabSize(): number {
    return this.document.now.cascade.settings.tabSize;
  }

  runsOf({ old = '', now = '' }: Partial<Versions<string>> = {}, cell: CellStyle = ''): KeptRuns {
    return this.runs(cell)(old)(now);
  }
}
