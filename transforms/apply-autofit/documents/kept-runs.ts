// Decides how each run is set. A document has few different ones, so each is worked out once.
import type { Cascade, CellStyle, Formats } from '../../../lib/office/word/cascade.js';
import type { RunFormat, Stated } from '../../../lib/office/word/formats.js';
import { lookOf } from '../../../lib/office/word/layout/typeset.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import type { Versions } from '../versions.js';
import type { Document } from './document.js';
import type { Sizer } from './sizer.js';
import { runEdits } from './write-formats.js';

export interface KeptRun {
  readonly isComplex: boolean;
  readonly isHidden: boolean;
  readonly oldLook: Look;
  /** How it would show if it were left as it is, under the new styles. */
  readonly shown: RunFormat;
  /** How it is to show. */
  readonly format: RunFormat;
  readonly look: Look;
  /** Of a single-spaced line of it: in the old font before autofit, and as it is to show. */
  readonly lineHeights: Versions<number>;
}

const MOST_REMEMBERED = 5000;

/** The runs of the paragraphs that have one style, in one kind of cell. */
export class KeptRuns {
  readonly old: Formats;
  readonly now: Formats;
  /** With the styles as autofit writes them. */
  readonly shown: Formats;
  private readonly known = new Map<string, KeptRun>();

  constructor(
    private readonly document: Document,
    private readonly keptCascade: Cascade,
    private readonly sizer: Sizer,
    styles: Versions<string | undefined>,
    cell: CellStyle,
  ) {
    this.old = document.old.cascade.ofParagraph(styles.old, cell);
    this.now = document.now.cascade.ofParagraph(styles.now, cell);
    this.shown = keptCascade.ofParagraph(styles.now, cell);
  }

  of(old: Stated<RunFormat>, now: Stated<RunFormat>, isComplex = false): KeptRun {
    const key = JSON.stringify(old === now ? [now, isComplex] : [old, now, isComplex]);
    let run = this.known.get(key);
    if (!run) {
      if (this.known.size >= MOST_REMEMBERED) this.known.clear();
      this.known.set(key, (run = this.decide({ old, now }, isComplex)));
    }
    return run;
  }

  /** The same run, set otherwise. */
  reset(run: KeptRun, format: RunFormat): KeptRun {
    const look = lookOf(format, this.document.now.inherited, run.isComplex);
    const now = this.sizer.lineHeight(look, run.isComplex ? format.complexSize : format.size);
    return { ...run, format, look, lineHeights: { old: run.lineHeights.old, now } };
  }

  private decide(stated: Versions<Stated<RunFormat>>, isComplex: boolean): KeptRun {
    const { document, sizer } = this;
    const formats = {
      old: document.old.cascade.ofRun(this.old.run, stated.old),
      now: document.now.cascade.ofRun(this.now.run, stated.now),
    };
    const shown = this.keptCascade.ofRun(this.shown.run, stated.now);
    const wanted = sizer.kept(formats, isComplex);
    const { size, latin, letterSpacing } = stated.now;
    // A run that is only bold, say, goes on inheriting its letter spacing.
    const statesItsOwn = (size ?? latin ?? letterSpacing ?? runEdits(shown, wanted)?.size) !== undefined;
    const format = statesItsOwn || isComplex ? wanted : { ...wanted, letterSpacing: shown.letterSpacing };
    const { old, now } = sizer.looksOf(formats, isComplex);
    const height = sizer.lineHeight(old, isComplex ? formats.now.complexSize : formats.now.size);
    const lineHeights = { old: height, now: height };
    return this.reset(
      {
        isComplex,
        isHidden: format.isHidden,
        oldLook: old,
        shown,
        format,
        look: now,
        lineHeights,
      },
      format,
    );
  }
}
