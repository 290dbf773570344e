// A chart's text: labels inside bars and slices are read on those, and all else on the chart's own ground.
import { ancestorOf } from '../../../lib/authoring/handlers.js';
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Paint, Part, Visitor } from '../../../lib/index.js';
import { chartNameOf } from '../../../lib/office/charts/labels.js';
import { LARGEST_CHECKED_CHART, newTextBody } from '../../../lib/office/charts/text.js';
import { automaticAccent, schemeColor } from '../../../lib/office/color/names.js';
import { paintIn } from '../../../lib/office/color/paint.js';
import { literalIn, shownColor } from '../../../lib/office/color/values.js';
import type { Sheet } from '../../../lib/office/excel/sheet-finder.js';
import { ensureChild, putChild } from '../../../lib/office/schema-order.js';
import { isTrue } from '../../../lib/office/values.js';
import { noteFixed, paintText, slotIn, type ContrastFixer } from './fixer.js';
import { colorsOf, isUnreadable, lossOf } from './verdict.js';

/** A colour before the run and after it. */
interface Change {
  readonly old: string | undefined;
  readonly now: string | undefined;
  readonly paint: Paint;
}

const FILLED_PLOTS = ['bar', 'bar3D', 'pie', 'pie3D', 'ofPie', 'doughnut', 'area', 'area3D'].map(
  (kind) => `c:${kind}Chart`,
);
const INSIDE = ['ctr', 'inEnd', 'inBase', 'bestFit'];
const SHOWN_LABELS = ['c:showVal', 'c:showCatName', 'c:showSerName', 'c:showPercent'];

const valueOf = (holder: Element | undefined, name: string): string | undefined =>
  holder?.child(name)?.get('val');

export class ChartContrast {
  /** The chart's own fill and text colour. They come last, so the chart is held whole. */
  private ground: Paint = schemeColor('bg1');
  private text: Paint = schemeColor('tx1');
  private chart: Element | undefined;
  private isTold = false;

  constructor(
    private readonly part: Part,
    private readonly fixer: ContrastFixer,
    private readonly sheet: Sheet | undefined,
  ) {}

  handlers(): Visitor {
    const { part } = this;
    if (part.size > LARGEST_CHECKED_CHART || !/\.chart\+xml/i.test(part.contentType)) return {};
    const plot = { needsWhole: true, end: (element: Element) => this.checkPlot(element) };
    const body = {
      needsWhole: true,
      end: (element: Element) =>
        ancestorOf(element, ...FILLED_PLOTS) ?? this.checkBody(element, [this.ahead(this.ground)]),
    };
    return {
      'c:chartSpace': (chart) => this.noteDefaults(chart),
      ...Object.fromEntries(FILLED_PLOTS.map((name) => [name, plot])),
      'c:txPr': body,
      'c:rich': body,
    };
  }

  private noteDefaults(chart: Element): void {
    this.chart = chart;
    const fill = paintIn(chart.child('c:spPr'));
    if (fill && fill !== 'none') this.ground = fill;
    this.text = paintIn(chart.child('c:txPr')?.descendants('a:defRPr')[0]) ?? this.text;
  }

  private checkPlot(plot: Element): void {
    const isStacked = /stacked/i.test(valueOf(plot, 'c:grouping') ?? '');
    const usualPlace = plot.name.startsWith('c:bar') && !isStacked ? 'outEnd' : 'ctr';
    for (const series of plot.children('c:ser')) {
      const all = series.child('c:dLbls') ?? plot.child('c:dLbls');
      const points = this.pointsOf(plot, series);
      const own = new Map(all?.children('c:dLbl').map((label) => [Number(valueOf(label, 'c:idx')), label]));
      const check = (labels: Element, grounds: readonly Change[]): void => {
        if (!SHOWN_LABELS.some((name) => isTrue(valueOf(labels, name)))) return;
        const isInside = INSIDE.includes(valueOf(labels, 'c:dLblPos') ?? usualPlace);
        const fill = this.stated(labels.child('c:spPr'));
        this.checkLabels(
          labels,
          fill && fill.paint !== 'none' ? [fill] : isInside ? grounds : [this.ahead(this.ground)],
        );
      };
      for (const [index, label] of own) {
        check(label, points.length === 1 ? points : points.slice(index, index + 1));
      }
      if (all) check(all, points.length === 1 ? points : points.filter((_, index) => !own.has(index)));
    }
  }

  /** The fill of each point, or of the whole series. What states none gets the accents in turn. */
  private pointsOf(plot: Element, series: Element): Change[] {
    const accent = (index: number): Change => this.ahead(schemeColor(automaticAccent(index)));
    const whole = this.stated(series.child('c:spPr'));
    const varies =
      !plot.name.startsWith('c:bar') &&
      !plot.name.startsWith('c:area') &&
      isTrue(valueOf(plot, 'c:varyColors') ?? '1');
    const own = new Map(
      series
        .children('c:dPt')
        .map((point) => [Number(valueOf(point, 'c:idx')), this.stated(point.child('c:spPr'))]),
    );
    const count = varies || own.size > 0 ? (series.child('c:val')?.descendants('c:pt').length ?? 0) : 0;
    return Array.from(
      { length: Math.max(1, count) },
      (_, index) => own.get(index) ?? whole ?? accent(varies ? index : Number(valueOf(series, 'c:idx')) || 0),
    );
  }

  private checkLabels(labels: Element, grounds: readonly Change[]): void {
    const body = labels.child('c:tx', 'c:rich') ?? labels.child('c:txPr');
    if (body) return this.checkBody(body, grounds);
    this.checkText(this.ahead(this.text), grounds, () => {
      putChild(labels, newTextBody({}));
      return labels.child('c:txPr', 'a:p', 'a:pPr', 'a:defRPr');
    });
  }

  private checkBody(body: Element, grounds: readonly Change[]): void {
    for (const paragraph of body.children('a:p')) {
      const defaults = (): Element => ensureChild(ensureChild(paragraph, 'a:pPr'), 'a:defRPr');
      const base = this.stated(paragraph.child('a:pPr', 'a:defRPr'));
      // Text that takes the chart's colour is mended there, unless it lies on a bar.
      if (base ?? ancestorOf(body, ...FILLED_PLOTS)) {
        this.checkText(base ?? this.ahead(this.text), grounds, defaults);
      }
      for (const run of paragraph.descendants('a:rPr')) {
        const own = this.stated(run);
        if (own) this.checkText(own, grounds, () => run);
      }
    }
  }

  private checkText(text: Change, grounds: readonly Change[], propertiesOf: () => Element | undefined): void {
    const { part } = this;
    const lossOn = (ground: Change): Contrast | undefined =>
      lossOf([text.old, ground.old], [text.now, ground.now]);
    const lost = grounds.find(lossOn);
    const contrast = lost && lossOn(lost);
    if (!contrast || text.now === undefined) return;
    // On slices of many colours, it must be read wherever it could be before.
    const readOn = grounds.flatMap(({ old, now }) => (now && !isUnreadable([text.old, old]) ? now : []));
    const before = [text.old, lost.old] as const;
    const link = slotIn(text.paint, part);
    const target = this.fixer.readableColor({ before, text: text.now, link, grounds: readOn }, part);
    const properties = target && propertiesOf();
    if (target && properties) {
      paintText(properties, target, part);
      noteFixed(part, text.now, target);
    } else if (!this.isTold && !this.sheet?.isHidden) {
      this.isTold = true;
      part.warn(finding('low-contrast/chart', contrast), {
        colors: colorsOf(contrast),
        sheet: this.sheet?.name,
        chart: this.chart && chartNameOf(this.chart),
      });
    }
  }

  /** The fill that an element states, once its colours have been edited. */
  private stated(holder: Element | undefined): Change | undefined {
    const paint = paintIn(holder);
    if (!holder || !paint) return undefined;
    const old = shownColor(paintIn(holder.asRead()) ?? paint, this.part.inheritedAsRead.colors);
    return { old, now: shownColor(paint, this.part.inherited.colors), paint };
  }

  /** For a colour that was read ahead, and so has not been through the rules. */
  private ahead(paint: Paint): Change {
    const { part } = this;
    const typed = typeof paint === 'object' && literalIn(paint);
    const val = typed && this.fixer.recoloring.shownAfter(typed, part);
    const now = shownColor(
      typeof paint === 'object' && val ? { ...paint, name: 'a:srgbClr', attributes: { val } } : paint,
      part.inherited.colors,
    );
    return { old: shownColor(paint, part.inheritedAsRead.colors), now, paint };
  }
}
