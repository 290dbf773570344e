// How tall the text of a story is between its fixed page breaks, and whether another version breaks its pages elsewhere.
import { finding } from '../../../lib/findings/finding.js';
import { sum } from '../../../lib/sum.js';
import type { Warn } from '../fault-list.js';
import type { Block } from './stack.js';

/** The blocks from one fixed page break to the next. */
interface Stretch {
  /** 0 for a header or a note, as a change in its height moves the text of any page. */
  readonly pageHeight: number;
  readonly blocks: Block[];
}

/** Bounds the memory. The rest of a longer story, from about its 500th page on, counts as one block. */
const MOST_BLOCKS = 20_000;
/** In points: most of a line. */
const LEAST_DRIFT = 8;
/** Text that fills less of its page than this has room to move. */
const ROOMY = 0.75;
/** Among this many pages, one is likely to be full to within the rounding of line spacing. */
const MANY_PAGES = 4.5;
/** A block whose height changes by less than this share, and a point, has only had its spacing rounded. */
const ROUNDING_SHARE = 0.02;
/** How far a block's height may be off, where the widths of its font are only estimated. */
const ESTIMATE_ERROR = 0.04;

export class Flow {
  /** An estimate: floating pictures, notes and the rules that keep lines together are left out. */
  page = 1;
  private readonly stretches: Stretch[] = [];
  private blockCount = 0;
  private usedOfPage = 0;
  private isAtBreak = true;

  add(block: Block, pageHeight: number): void {
    this.usedOfPage += block.height;
    if (pageHeight > 0 && this.usedOfPage > pageHeight) {
      this.page += Math.floor(this.usedOfPage / pageHeight);
      this.usedOfPage %= pageHeight;
    }
    const isFull = ++this.blockCount > MOST_BLOCKS;
    if (this.isAtBreak && !isFull) this.stretches.push({ pageHeight, blocks: [] });
    this.isAtBreak = false;
    const blocks = this.stretches.at(-1)?.blocks ?? [];
    blocks.push(isFull ? joined([...blocks.splice(-1), block]) : block);
  }

  breakPage(): void {
    if (this.isAtBreak) return;
    this.page++;
    this.usedOfPage = 0;
    this.isAtBreak = true;
  }

  /** Warns once, from where the text first leaves its place for good. */
  compareWith(old: Flow, hasContents: boolean, warn: Warn): void {
    let pagesInNewFont = 0;
    for (const [index, { pageHeight, blocks }] of this.stretches.entries()) {
      const pairs = paired(old.stretches[index]?.blocks ?? [], blocks);
      const drift = driftOf(pairs, pageHeight);
      if (drift) {
        return warn(
          finding('pages-may-move/drift', { isEstimated: drift.isEstimated, hasContents }),
          drift.since.about,
        );
      }
      const inNewFont = pairs.filter(([was, now]) => was.font !== now.font);
      if (pageHeight > 0) pagesInNewFont += sum(inNewFont.map(([, now]) => now.height)) / pageHeight;
    }
    // A line that slips to another page is no harm, unless a table of contents then gives the wrong number.
    if (hasContents && pagesInNewFont > MANY_PAGES) warn(finding('pages-may-move/long-document'), {});
  }
}

function joined(blocks: readonly Block[]): Block {
  const { font = '', about = {} } = blocks[0] ?? {};
  const isEstimated = blocks.some((block) => block.isEstimated);
  return { height: sum(blocks.map(({ height }) => height)), ink: undefined, font, isEstimated, about };
}

/** Where blocks were added or removed, only the totals can be compared. */
function paired(old: readonly Block[], now: readonly Block[]): [Block, Block][] {
  if (old.length !== now.length) return [[joined(old), joined(now)]];
  return now.map((block, index) => [old[index] ?? block, block]);
}

function driftOf(
  pairs: readonly [Block, Block][],
  pageHeight: number,
): { since: Block; isEstimated: boolean } | undefined {
  let [height, drift, doubt] = [0, 0, 0];
  let since: Block | undefined;
  for (const [was, now] of pairs) {
    const growth = now.height - was.height;
    height += was.height;
    if (Math.abs(growth) >= Math.min(LEAST_DRIFT, was.height * ROUNDING_SHARE + 1)) drift += growth;
    if (was.font !== now.font && (was.isEstimated || now.isEstimated)) doubt += now.height * ESTIMATE_ERROR;
    since = Math.abs(drift) + doubt >= LEAST_DRIFT ? (since ?? now) : undefined;
    if (since && height + Math.max(0, drift) > pageHeight * ROOMY) return { since, isEstimated: doubt > 0 };
  }
  return undefined;
}
