// Office lays a chart out around its text, by rules of its own. Text that takes no more room leaves the layout as it is.
import type { Part, RunStyle } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { AXIS_NUMBER, chartLookOf } from '../../../lib/office/charts/text-style.js';
import { lengthOfRuns } from '../../../lib/typography/lines/paragraph.js';
import { RunMeasurer } from '../../../lib/typography/lines/run-measurer.js';
import { ORDINARY_TEXT, type Look } from '../../../lib/typography/lines/width-ratios.js';
import { lineHeightOf } from '../../../lib/typography/metrics/face.js';
import type { KeepSettings } from '../keeper.js';
import type { Versions } from '../versions.js';

/** A label this much shorter than the longest is not what limits the layout. */
const SHORT_LABEL = 0.5;
/** Longer words get at most this much smaller than the new font alone would make them. */
const LEAST_SHARE = 0.8;

export class ChartSizer {
  readonly measurers: Versions<RunMeasurer>;
  private readonly ofLabels = memoized((key) =>
    this.factorOf(JSON.parse(key) as Versions<Look>, this.labels),
  );

  constructor(
    private readonly part: Part,
    private readonly labels: readonly Versions<string>[],
    private readonly settings: KeepSettings,
  ) {
    this.measurers = { old: new RunMeasurer(settings.fonts), now: new RunMeasurer(settings.fonts) };
  }

  /** To a tenth of a point. `title` is the text of a title that has its own; all else shows labels and numbers. */
  sizeOf(styles: Versions<RunStyle>, title?: Versions<string>): number {
    const looks = {
      old: { ...chartLookOf(styles.old, this.part.inheritedAsRead), size: 1 },
      now: { ...chartLookOf(styles.now, this.part.inherited), size: 1 },
    };
    const factor = title ? this.factorOf(looks, [title], false) : this.ofLabels(JSON.stringify(looks));
    const stated = styles.now.size;
    return Math.min(
      stated,
      Math.max(factor < 1 ? Math.floor(stated * factor * 10) / 10 : stated, this.settings.minFontSize, 1),
    );
  }

  /** The factor at which no text is longer than it was, within bounds. */
  private factorOf(looks: Versions<Look>, texts: readonly Versions<string>[], showsNumbers = true): number {
    const { measurers, settings } = this;
    const widthOf = (version: keyof Versions<Look>, text: string): number =>
      lengthOfRuns(measurers[version].measure([{ ...looks[version], text }]));
    const ratioOf = (text: string): number => widthOf('old', text) / widthOf('now', text);
    const heightOf = (look: Look): number => lineHeightOf(settings.fonts.face(look.font, look));
    const byFont = Math.min(
      1,
      ratioOf(ORDINARY_TEXT),
      showsNumbers ? ratioOf(AXIS_NUMBER) : 1,
      heightOf(looks.old) / heightOf(looks.now),
    );

    const widths = texts.map(({ old, now }) => ({
      old: widthOf('old', old),
      now: widthOf('now', now),
    }));
    const longest = Math.max(0, ...widths.map(({ old }) => old));
    let needed = byFont;
    for (const { old, now } of widths) {
      const fitting = Math.max(old, longest * SHORT_LABEL) / now;
      if (fitting < needed) needed = fitting;
    }
    return Math.max(needed, byFont * LEAST_SHARE);
  }
}
