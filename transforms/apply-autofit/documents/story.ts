// Keeps the lines of one story: the body, a header, a footer, the notes or the comments.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { About, Element, Part, Visitor } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import type { LineSpacing } from '../../../lib/office/word/formats.js';
import { Containers, type Container } from '../../../lib/office/word/layout/containers.js';
import { ListCounter } from '../../../lib/office/word/layout/list-counter.js';
import { sectionOf, type Section } from '../../../lib/office/word/layout/sections.js';
import { typeset } from '../../../lib/office/word/layout/typeset.js';
import { STORY_ROOTS } from '../../../lib/office/word/parts.js';
import { RunMeasurer } from '../../../lib/typography/lines/run-measurer.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { Reference, severityOf, type Faults } from './faults.js';
import { KeptParagraph, type Setting } from './kept-paragraph.js';
import { heightsOf, meanTextHeight, totalHeight } from './line-heights.js';
import { mendsFor } from './mend.js';
import { PageDrift } from './page-drift.js';
import { versionsOf } from './paragraph-versions.js';
import type { Plan } from './plan.js';

interface Outcome {
  readonly setting: Setting;
  readonly faults: Faults;
}

/** Borders, and programs that round, take up to this many points from a cell or a box. */
const BOX_SLACK = 0.75;
/** A paragraph whose height changes by less has only had its spacing rounded. */
const ROUNDING_SHARE = 0.02;
const ESTIMATE_ERROR = 0.04;

export class Story {
  private readonly containers: Containers;
  private readonly drift: PageDrift;
  private readonly counters = { old: new ListCounter(), now: new ListCounter() };
  private readonly measurers;
  private sectionIndex = 0;
  private paragraphs = 0;
  private heading: string | undefined;
  /** Of the last paragraph that had any. */
  private lastText = '';
  private hasMoved = false;

  constructor(
    private readonly part: Part,
    private readonly plan: Plan,
  ) {
    this.containers = new Containers(plan.document.now.cascade);
    this.drift = new PageDrift(this.containers.page.height);
    this.measurers = { old: new RunMeasurer(plan.sizer.fonts), now: new RunMeasurer(plan.sizer.fonts) };
  }

  handlers(): Visitor {
    const { old, now } = this.measurers;
    const end = (): void => {
      new FontNotes(this.part).add(now, () => ({ about: {}, before: old }));
      this.checkContents();
    };
    return {
      ...Object.fromEntries(STORY_ROOTS.map((root) => [root, { end }])),
      ...this.containers.handlers(() => this.checkPages()),
      'w:p': (paragraph) => this.keep(paragraph),
    };
  }

  private get section(): Section {
    const { sections } = this.plan.document;
    return sections[this.sectionIndex] ?? sections.at(-1) ?? sectionOf(undefined);
  }

  private keep(element: Element): void {
    const { plan, part } = this;
    const container = this.containers.innermost;
    this.paragraphs++;
    const content = versionsOf(element);
    const runs = plan.runsOf(
      { old: content.old.stated.style, now: content.now.stated.style },
      container.cellStyle,
    );
    const paragraph = new KeptParagraph(element, content, runs, plan.document, this.counters);
    const { formats, old } = paragraph;
    const isInFlow = container.kind === 'page';
    const text = content.now.runs.map((run) => run.text).join('');
    if (/\S/.test(text)) this.lastText = text;
    if (isInFlow && formats.now.isHeading && text === this.lastText) this.heading = text;
    if (isInFlow && formats.now.startsPage) this.drift.startPage();

    const reference = new Reference(
      typeset(old.pieces, formats.old, plan.tabSize, this.measurers.old),
      formats.now.frameWidth ?? this.widthOf(container),
      isInFlow ? 0 : BOX_SLACK,
    );
    const outcome = this.bestSetting(paragraph, reference, container);
    const spacing = this.keepPitch(paragraph, reference, outcome, container);
    if (paragraph.write(outcome.setting, spacing)) part.count();
    if (part.kind !== 'comments') this.warnOf(outcome.faults, container);

    if (!isInFlow) return;
    this.checkPages();
    if (content.now.endsSection) this.sectionIndex++;
    if (content.now.breaksPage || (content.now.endsSection && this.section.startsPage)) {
      this.drift.startPage();
    }
  }

  private widthOf({ kind, width }: Container): number {
    if (this.part.kind === 'comments') return Infinity;
    if (kind !== 'page') return width;
    return this.part.kind === 'document' ? this.section.columnWidth : this.section.width;
  }

  private bestSetting(paragraph: KeptParagraph, reference: Reference, container: Container): Outcome {
    const { tabSize, sizer } = this.plan;
    const format = paragraph.formats.now;
    const set = ({ pieces }: Setting) => typeset(pieces, format, tabSize, this.measurers.now);
    const attempt = (setting: Setting): Outcome => ({ setting, faults: reference.faultsOf(set(setting)) });
    const plain = attempt(paragraph.plain);
    if (severityOf(plain.faults) === 0) return plain;
    if (reference.isSameAs(set(paragraph.plain))) return { ...plain, faults: reference.noFaults };
    const isRunningText =
      container.kind === 'page' &&
      format.frameWidth === undefined &&
      reference.lines.some(({ wraps }) => wraps);
    const mayTrack = sizer.mayTrack(paragraph.plain.pieces.some(({ run }) => run.isComplex));
    // The first mend that cures all, or else the one that cures most.
    let best = plain;
    for (const mend of mendsFor(plain.faults, mayTrack, !isRunningText, sizer)) {
      const trial = attempt(paragraph.mended(mend));
      if (severityOf(trial.faults) < severityOf(best.faults)) best = trial;
      if (severityOf(best.faults) === 0) break;
    }
    return best;
  }

  /** Gives the spacing at which the lines are as far apart as they were, and adds their height to the container's. */
  private keepPitch(
    paragraph: KeptParagraph,
    reference: Reference,
    { setting: { pieces, mark }, faults: { lines } }: Outcome,
    container: Container,
  ): LineSpacing {
    const { sizer } = this.plan;
    const { old, now } = paragraph.formats;
    const heightsIn = (version: 'old' | 'now') =>
      heightsOf(lines, pieces, ({ run }) => run.lineHeights[version], mark.lineHeights[version]);
    const heights = heightsIn('now');
    const means = { old: meanTextHeight(heightsIn('old')), now: meanTextHeight(heights) };
    const spacing = paragraph.spacingFor(sizer.keptSpacing(now.lineSpacing, means), means.now);

    const oldHeightOf = ({ oldLook }: Setting['mark']): number => sizer.lineHeight(oldLook, oldLook.size);
    const oldHeights = heightsOf(
      reference.lines,
      paragraph.old.pieces,
      ({ run }) => oldHeightOf(run),
      oldHeightOf(mark),
    );
    const { gridPitch } = this.section;
    const was = totalHeight(oldHeights, old.lineSpacing, gridPitch) + old.spaceBefore + old.spaceAfter;
    const is = totalHeight(heights, spacing, gridPitch) + now.spaceBefore + now.spaceAfter;
    const hasSameLines = lines.length === reference.lines.length;
    container.height.old += was;
    container.height.now += hasSameLines && Math.abs(is - was) < was * ROUNDING_SHARE + 1 ? was : is;
    const { oldLook, look } = pieces[0]?.run ?? mark;
    if (container.kind === 'page' && oldLook.font !== look.font) this.drift.refonted += is;
    if (lines.length > 1 && pieces.some(({ run, holder }) => holder && run.isEstimated)) {
      this.drift.doubt += is * ESTIMATE_ERROR;
    }
    return spacing;
  }

  private warnOf({ cutWords: [word], gainedLines, lines }: Faults, container: Container): void {
    const warn = (found: Finding): void => this.part.warn(found, this.here());
    if (word !== undefined) warn(finding('cut-word/box', { word }));
    else if (gainedLines === 0) return;
    else if (container.isFixed) {
      warn(container.kind === 'box' ? finding('overflow/box', { what: 'text' }) : finding('overflow/row'));
    } else if (lines.length === gainedLines + 1 && /\S.*\t/.test(this.lastText)) {
      warn(finding('overflow/tabbed-line'));
    }
  }

  private checkPages(): void {
    const { part, plan } = this;
    if (this.hasMoved || part.kind === 'comments') return;
    // A header or a note that changes its height moves the text of any page.
    const since = this.drift.check(part.kind === 'document' ? this.section.height : 0, () => this.here());
    if (!since) return;
    this.hasMoved = true;
    const { hasContents } = plan.document;
    part.warn(finding('pages-may-move/drift', { isEstimated: this.drift.doubt > 0, hasContents }), since);
  }

  /** A line that slips to another page is no harm, unless a table of contents then gives the wrong number. */
  private checkContents(): void {
    if (this.hasMoved || !this.plan.document.hasContents || !this.drift.isLong(this.section.height)) return;
    this.part.warn(finding('pages-may-move/long-document'));
  }

  private here(): About {
    return {
      heading: this.heading && firstWords(this.heading),
      paragraph: this.paragraphs,
      text: firstWords(this.lastText),
    };
  }
}
