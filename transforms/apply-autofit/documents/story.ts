// Keeps the lines of one story: the body, a header, a footer, the notes or the comments.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import type { LineSpacing } from '../../../lib/office/word/formats.js';
import { Containers, type Container } from '../../../lib/office/word/layout/containers.js';
import { heightsOf, meanTextHeight } from '../../../lib/office/word/layout/line-heights.js';
import { ListCounter } from '../../../lib/office/word/layout/list-counter.js';
import { sectionOf, type Section } from '../../../lib/office/word/layout/sections.js';
import { typeset } from '../../../lib/office/word/layout/typeset.js';
import { STORY_ROOTS } from '../../../lib/office/word/parts.js';
import { RunMeasurer } from '../../../lib/typography/lines/run-measurer.js';
import { Reference, severityOf, type Faults } from './faults.js';
import { KeptParagraph, type Setting } from './kept-paragraph.js';
import { mendsFor } from './mend.js';
import { versionsOf } from './paragraph-versions.js';
import type { Plan } from './plan.js';

interface Outcome {
  readonly setting: Setting;
  readonly faults: Faults;
}

/** Borders, and programs that round, take up to this many points from a cell or a box. */
const BOX_SLACK = 0.75;

export class Story {
  private readonly containers: Containers;
  private readonly counters = { old: new ListCounter(), now: new ListCounter() };
  private readonly measurers;
  private sectionIndex = 0;

  constructor(
    private readonly part: Part,
    private readonly plan: Plan,
  ) {
    this.containers = new Containers(plan.document.now.cascade);
    this.measurers = { old: new RunMeasurer(plan.sizer.fonts), now: new RunMeasurer(plan.sizer.fonts) };
  }

  handlers(): Visitor {
    const { old, now } = this.measurers;
    const end = (): void => new FontNotes(this.part).add(now, () => ({ about: {}, before: old }));
    return {
      ...Object.fromEntries(STORY_ROOTS.map((root) => [root, { end }])),
      ...this.containers.handlers(),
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
    const content = versionsOf(element);
    const runs = plan.runsOf(
      { old: content.old.stated.style, now: content.now.stated.style },
      container.cellStyle,
    );
    const paragraph = new KeptParagraph(element, content, runs, plan.document, this.counters);
    const { formats, old } = paragraph;
    const isInFlow = container.kind === 'page';

    const reference = new Reference(
      typeset(old.pieces, formats.old, plan.tabSize, this.measurers.old),
      formats.now.frameWidth ?? this.widthOf(container),
      isInFlow ? 0 : BOX_SLACK,
    );
    const outcome = this.bestSetting(paragraph, reference, container);
    if (paragraph.write(outcome.setting, this.keptSpacing(paragraph, outcome))) part.count();
    if (isInFlow && content.now.endsSection) this.sectionIndex++;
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

  /** The spacing at which the lines are as far apart as they were. */
  private keptSpacing(
    paragraph: KeptParagraph,
    { setting: { pieces, mark }, faults: { lines } }: Outcome,
  ): LineSpacing {
    const meanHeightIn = (version: 'old' | 'now'): number =>
      meanTextHeight(
        heightsOf(lines, pieces, ({ run }) => run.lineHeights[version], mark.lineHeights[version]),
      );
    const means = { old: meanHeightIn('old'), now: meanHeightIn('now') };
    return paragraph.spacingFor(
      this.plan.sizer.keptSpacing(paragraph.formats.now.lineSpacing, means),
      means.now,
    );
  }
}
