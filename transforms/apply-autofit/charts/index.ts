// `keep` for charts, in any format: titles, labels and legends take no more room than they did.
import { asRead, each } from '../../../lib/authoring/handlers.js';
import type { Element, ElementData, Part, RunStyle, Visitor } from '../../../lib/index.js';
import { CHART_TEXT_BODIES, isOfWholeChart, newTextBody } from '../../../lib/office/charts/text.js';
import { titleStyleOf } from '../../../lib/office/charts/text-style.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { overrideRun } from '../../../lib/office/drawing/styles/run-style.js';
import { ensureChild, putChild } from '../../../lib/office/schema-order.js';
import { centipoints } from '../../../lib/office/values.js';
import type { KeepSettings } from '../keeper.js';
import type { Versions } from '../versions.js';
import { ChartSizer } from './chart-sizer.js';
import { surveyChart, type ChartSurvey } from './chart-survey.js';

/** These follow the chart's own `c:txPr`. */
const AFTER_TEXT = ['c:externalData', 'c:printSettings', 'c:userShapes', 'c:extLst'];

export class ChartKeeper {
  private readonly survey: ChartSurvey;
  private readonly sizer: ChartSizer;
  /** What text that states no size gets. */
  private readonly baseSize: number;
  private needsBase: boolean;
  /** The titles whose format is new, and so has its size already. */
  private readonly written = new WeakSet<Element>();

  constructor(
    private readonly part: Part,
    settings: KeepSettings,
    private readonly sheet: string | undefined,
  ) {
    this.survey = surveyChart(part);
    this.sizer = new ChartSizer(part, this.survey.labels, settings);
    this.baseSize = this.sizer.sizeOf(this.survey.base);
    this.needsBase = this.baseSize !== this.survey.base.now.size;
  }

  handlers(): Visitor {
    const supplyBase = (insert: (body: ElementData) => void): void => {
      if (this.needsBase) insert(this.newBody(this.baseSize));
      this.needsBase = false;
    };
    return {
      ...each(CHART_TEXT_BODIES, (body) => this.resizeBody(body)),
      ...each(AFTER_TEXT, (next) => isOfWholeChart(next) && supplyBase((body) => next.insertBefore(body))),
      'c:title': (title) => this.resizeBareTitle(title),
      'c:chartSpace': { end: (chart) => [supplyBase((body) => chart.append(body)), this.report()] },
      'cx:chartSpace': { end: () => this.report() },
    };
  }

  /** A title without a format would follow the chart's new size by another rule than it did before. */
  private resizeBareTitle(title: Element): void {
    if (title.child('c:txPr') ?? title.child('c:tx', 'c:rich')) return;
    const inherited = this.inheritedBy(title);
    const size = this.sizer.sizeOf(inherited);
    if (size === inherited.now.size && this.baseSize === this.survey.base.now.size) return;
    putChild(title, this.newBody(size));
    this.written.add(title);
  }

  private resizeBody(body: Element): void {
    const holder = body.parent?.name.endsWith(':tx') ? body.parent.parent : body.parent;
    if (!holder || this.written.has(holder)) return;
    if (isOfWholeChart(body)) this.needsBase = false;
    const isTitle = holder.name.endsWith(':title');
    const inherited = this.inheritedBy(holder);
    const text =
      isTitle && body.name.endsWith(':rich') ? { old: textOf(asRead(body)), now: textOf(body) } : undefined;
    // A data label takes what it leaves out from its series, and text of the newer charts from a style part.
    const inheritsFromChart =
      body.name.startsWith('c:') && holder.name !== 'c:dLbl' && holder.name !== 'c:legendEntry';
    const untouched = this.baseSize === this.survey.base.now.size || isOfWholeChart(body);
    const shownByDefault = untouched ? inherited.now.size : isTitle ? NaN : this.baseSize;

    for (const paragraph of body.children('a:p')) {
      const defaults = paragraph.child('a:pPr', 'a:defRPr');
      const styles = overridden(inherited, defaults);
      const size = this.sizer.sizeOf(styles, text);
      const statesSize = defaults?.get('sz') !== undefined;
      for (const run of paragraph.descendants('a:rPr').concat(paragraph.children('a:endParaRPr'))) {
        const own = overridden(styles, run);
        const ownSize = this.sizer.sizeOf(own, text);
        if (run.get('sz') !== undefined || (ownSize < size && (statesSize || inheritsFromChart))) {
          this.write(run, ownSize);
        }
      }
      if (statesSize || (inheritsFromChart && size !== shownByDefault)) {
        this.write(ensureChild(ensureChild(paragraph, 'a:pPr'), 'a:defRPr'), size);
      }
    }
  }

  private inheritedBy(holder: Element): Versions<RunStyle> {
    const { base, statesSize } = this.survey;
    if (holder.name !== 'c:title') return base;
    return {
      old: titleStyleOf(holder, base.old, statesSize),
      now: titleStyleOf(holder, base.now, statesSize),
    };
  }

  private write(properties: Element, size: number): void {
    if (properties.set('sz', centipoints(size))) this.part.count();
  }

  private newBody(size: number): ElementData {
    this.part.count();
    return newTextBody({ sz: centipoints(size) });
  }

  private report(): void {
    const { part, sheet, sizer } = this;
    new FontNotes(part).add(sizer.measurers.now, () => ({ about: { sheet }, before: sizer.measurers.old }));
  }
}

function overridden({ old, now }: Versions<RunStyle>, properties: Element | undefined): Versions<RunStyle> {
  return { old: overrideRun(old, properties && asRead(properties)), now: overrideRun(now, properties) };
}
