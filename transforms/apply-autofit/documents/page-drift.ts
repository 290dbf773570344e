// Pages are not laid out. This follows how much taller or shorter the text has become since the last fixed page break.
import type { About } from '../../../lib/index.js';
import type { Container } from '../../../lib/office/word/layout/containers.js';

/** In points: most of a line. */
const LEAST_DRIFT = 8;
/** Text that fills less of its page than this has room to move. */
const ROOMY = 0.75;
/** Among this many pages, one is likely to be full to within the rounding of line spacing. */
const MANY_PAGES = 4.5;

export class PageDrift {
  /** How far the height may be off, as the widths of a font are only estimated. */
  doubt = 0;
  /** The height of all the text that has a new font. */
  refonted = 0;
  /** Where the text first left its place. */
  private since: About | undefined;

  constructor(private readonly height: Container['height']) {}

  /** Returns from where pages may move, once they may. */
  check(pageHeight: number, here: () => About): About | undefined {
    const { old, now } = this.height;
    if (Math.abs(now - old) + this.doubt >= LEAST_DRIFT) this.since ??= here();
    else this.since = undefined;
    return Math.max(old, now) > pageHeight * ROOMY ? this.since : undefined;
  }

  isLong(pageHeight: number): boolean {
    return this.refonted > pageHeight * MANY_PAGES;
  }

  startPage(): void {
    this.height.old = this.height.now = this.doubt = 0;
    this.since = undefined;
  }
}
