import { textLengthOf } from '../../../lib/office/drawing/layout/measure-text.js';
import type { Step } from '../../../lib/office/drawing/layout/steps.js';
import { sum } from '../../../lib/sum.js';
import { shownSizeOf } from './even-sizes.js';
import { faultsOf, isInterleaved, ownFaults, severityOf } from './faults.js';
import type { Fault, Item, Member, Scene } from './item.js';
import { ladderOf, rungOf, type Rung } from './sizes.js';
import type { Subject } from './subject.js';

type State = Pick<Item, 'layouts' | 'choice'>;

/** One member at one rung. A search may come back to it. */
interface Trial {
  readonly plain: State;
  /** Undefined where the lines cannot be held. */
  readonly held: (() => State) | undefined;
  /** The better of the two, among the neighbours as they lie in this run. */
  verdict: { readonly run: number; readonly state: State; readonly severity: number } | undefined;
}

/** Shares of the scale at which the text is as long as it was. */
const LEAST_SHARE = 0.8;
const SMALL_STEP_SHARE = 0.93;
/** A step to the first scale is small in any case, and one past the second never. */
const SMALL_STEP = 0.85;
const LEAST_SMALL_STEP = 0.75;
/** Where `fit` stops unless it is told otherwise: nobody reads less. */
const LEAST_LEGIBLE = 6;
/** Short of a cure, a change must take the faults down to this share to be worth it. */
const WORTHWHILE = 0.9;
const AS_IT_IS: Rung = { scale: 1, resize: (size) => size };

/** Finds the size of one set of like texts. */
export class SizeSearch {
  /** Whether a size was ruled out by a text or table that may yet change. */
  metOtherText = false;
  isFlawless = false;
  /** The member that failed last is tried first, as it is the likeliest to fail again. */
  private readonly order: Member[];
  private readonly trials = new Map<Member, Map<Rung, Trial>>();
  private readonly leastStored: Step;
  private readonly shared: readonly Rung[];
  private runs = 0;
  private knownParity: number | undefined;
  private ladder: readonly Rung[] | undefined;

  constructor(
    readonly set: readonly Member[],
    private readonly scene: Scene,
  ) {
    this.order = [...set];
    this.shared = this.sharedRungs();
    this.leastStored = set
      .map(({ subject }) => subject.stored)
      .reduce((one, other) => (other.fontScale < one.fontScale ? other : one));
  }

  run(): void {
    this.runs++;
    let best: { wrapped: number; states: State[] } | undefined;
    for (const rung of this.rungs()) {
      const isShared = this.shared.includes(rung);
      // A line that wraps is no reason to leave the shared sizes.
      if (best && (rung.scale < this.smallStep || (this.shared.length > 0 && !isShared))) break;
      if (!this.isFlawlessAt(rung)) continue;
      const wrapped = sum(this.set.map((member) => this.paragraphsWrapped(member)));
      if (!best || wrapped < best.wrapped) best = { wrapped, states: this.states() };
      if (wrapped === 0) break;
    }
    this.isFlawless = best !== undefined;
    const states = best?.states ?? this.leastFaulty();
    this.set.forEach((member, index) => take(member, states[index] ?? member));
  }

  private leastFaulty(): State[] {
    const isKeeping = this.scene.goal === 'keep';
    let best = { severity: Infinity, states: this.states() };
    for (const rung of this.rungs()) {
      // If shrinking cannot make the text fit, it stays readable.
      if (isKeeping && rung.scale < this.parity * SMALL_STEP_SHARE && !this.shared.includes(rung)) break;
      for (const member of this.set) take(member, this.trialOf(member, rung).plain);
      const severity = sum(this.set.map((member) => this.severityAt(member, rung)));
      if (severity < best.severity * (isKeeping ? WORTHWHILE : 1)) best = { severity, states: this.states() };
    }
    return best.states;
  }

  private *rungs(): Generator<Rung> {
    const { shared } = this;
    if (shared.length === 0) yield AS_IT_IS;
    yield* shared;
    const least = shared.at(-1)?.scale ?? 1;
    for (const rung of (this.ladder ??= this.smallerRungs())) if (rung.scale < least) yield rung;
  }

  /** The sizes that it shares with its like on other slides. A stored scale that makes it smaller stays. */
  private sharedRungs(): Rung[] {
    const [member] = this.set.filter(({ role }) => role !== undefined);
    if (!member) return [];
    const shown = shownSizeOf(member.subject);
    const sizes = this.scene.evenSizes?.of(member) ?? [];
    return sizes.map((size) => (size === shown ? AS_IT_IS : rungOf(size / shown, this.scene.minFontSize)));
  }

  private smallerRungs(): Rung[] {
    const { goal, minFontSize } = this.scene;
    const shown = this.set.flatMap(({ subject }) =>
      [...subject.sizes].map(([size, count]): [number, number] => [this.startingSize(subject, size), count]),
    );
    return goal === 'keep'
      ? ladderOf(shown, this.parity * LEAST_SHARE, minFontSize)
      : ladderOf(shown, 0, minFontSize || LEAST_LEGIBLE);
  }

  /** No text grows. For `fit`, like boxes start from the smallest scale that one of them has stored. */
  private startingSize({ stored }: Subject, size: number): number {
    const { goal, minFontSize } = this.scene;
    return goal === 'keep'
      ? stored.sizeOf(size)
      : Math.min(stored.sizeOf(size), Math.max(this.leastStored.sizeOf(size), minFontSize));
  }

  /** The scale at which no text is longer than it was. */
  private get parity(): number {
    const ratioOf = ({ texts, oldTexts }: Subject): number =>
      sum(oldTexts.map(textLengthOf)) / sum(texts.map(textLengthOf)) || 1;
    return (this.knownParity ??= this.set.reduce(
      (least, { subject }) => Math.min(least, ratioOf(subject)),
      1,
    ));
  }

  private get smallStep(): number {
    return Math.min(SMALL_STEP, Math.max(this.parity, LEAST_SMALL_STEP) * SMALL_STEP_SHARE);
  }

  private states(): State[] {
    return this.set.map(({ choice, layouts }) => ({ choice, layouts }));
  }

  private isFlawlessAt(rung: Rung): boolean {
    const { order, scene } = this;
    let failing = order.findIndex((member) => {
      take(member, this.trialOf(member, rung).plain);
      return member.layouts.some((layout) => ownFaults(layout, member.subject, scene).length > 0);
    });
    if (failing < 0) failing = order.findIndex((member) => this.severityAt(member, rung) > 0);
    if (failing > 0) order.unshift(...order.splice(failing, 1));
    return failing < 0;
  }

  private trialOf(member: Member, rung: Rung): Trial {
    const trials = this.trials.get(member) ?? new Map<Rung, Trial>();
    let trial = trials.get(rung);
    if (!trial) {
      const sizeOf = rememberingLast((size) => rung.resize(this.startingSize(member.subject, size)));
      const { layouts, withLinesHeld } = member.subject.layOut(sizeOf);
      let held: State | undefined;
      trial = {
        plain: { choice: { sizeOf, holdsLines: false }, layouts },
        held:
          withLinesHeld &&
          (() => (held ??= { choice: { sizeOf, holdsLines: true }, layouts: withLinesHeld() })),
        verdict: undefined,
      };
      this.trials.set(member, trials.set(rung, trial));
    }
    return trial;
  }

  private severityAt(member: Member, rung: Rung): number {
    const trial = this.trialOf(member, rung);
    if (trial.verdict?.run !== this.runs) trial.verdict = this.judge(member, trial, rung !== AS_IT_IS);
    take(member, trial.verdict.state);
    return trial.verdict.severity;
  }

  /** Smaller letters pull the lines together, and may pull one into what stands between them. Then the lines are held. */
  private judge(member: Member, { plain, held }: Trial, isSmaller: boolean): NonNullable<Trial['verdict']> {
    const faults = faultsOf(member, this.scene);
    const verdict = { run: this.runs, state: plain, severity: severityOf(faults) };
    this.metOtherText ||= faults.some(
      (fault) =>
        fault.code === 'overlap' &&
        !fault.isSlip &&
        fault.neighbour.subject &&
        !this.set.includes(fault.neighbour as Member),
    );
    // Text that is too tall already would only be taller.
    if (!isSmaller || !held || !faults.some(isOverlap) || faults.some(isOverflow)) return verdict;
    take(member, held());
    const severity = severityOf(faultsOf(member, this.scene));
    return severity < verdict.severity * WORTHWHILE ? { run: this.runs, state: held(), severity } : verdict;
  }

  /** Where things lie among the lines, a new line is a risk even if it seems to have room: viewers differ. */
  private paragraphsWrapped(member: Member): number {
    const { layouts, subject } = member;
    const longer = [...subject.reference.wraps.keys()].filter((index) =>
      layouts.some(({ wraps }) => (wraps[index] ?? 0) > (subject.reference.wraps[index] ?? 0)),
    );
    const keepsAll = longer.length > 0 && this.scene.goal === 'keep' && isInterleaved(member, this.scene);
    return longer.filter((index) => keepsAll || subject.keepsLines[index]).length;
  }
}

const isOverlap = ({ code }: Fault): boolean => code === 'overlap';
const isOverflow = ({ code }: Fault): boolean => code === 'overflow';

function take(member: Member, { choice, layouts }: State): void {
  member.choice = choice;
  member.layouts = layouts;
}

/** A layout asks for the size of every run, and most have that of the run before. */
function rememberingLast(sizeOf: (size: number) => number): (size: number) => number {
  let stated = NaN;
  let shown = NaN;
  return (size) => (size === stated ? shown : (shown = sizeOf((stated = size))));
}
