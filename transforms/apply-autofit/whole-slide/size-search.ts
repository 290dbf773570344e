import { textLengthOf } from '../same-text.js';
import type { Step } from '../steps.js';
import { sum } from '../table-layout.js';
import { faultsOf, isInterleaved, ownFaults, severityOf } from './faults.js';
import type { Fault, Item, Member, Scene } from './item.js';
import { ladderOf, type Rung } from './sizes.js';
import type { Subject } from './subject.js';

type State = Pick<Item, 'layouts' | 'choice'>;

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
  /** By scale, negated where the lines are held. A search may come back to any of them. */
  private readonly tried = new Map<Member, Map<number, State>>();
  private readonly leastStored: Step;
  private knownParity: number | undefined;

  constructor(
    readonly set: readonly Member[],
    private readonly scene: Scene,
  ) {
    this.order = [...set];
    this.leastStored = set
      .map(({ subject }) => subject.stored)
      .reduce((one, other) => (other.fontScale < one.fontScale ? other : one));
  }

  run(): void {
    let best: { wrapped: number; states: State[] } | undefined;
    for (const rung of this.rungs()) {
      if (best && rung.scale < this.smallStep) break;
      if (!this.isFlawlessAt(rung)) continue;
      const wrapped = sum(this.set.map((member) => this.paragraphsWrapped(member)));
      if (!best || wrapped < best.wrapped) best = { wrapped, states: this.states() };
      if (wrapped === 0) break;
    }
    this.isFlawless = best !== undefined;
    const states = best?.states ?? this.leastFaulty();
    this.set.forEach((member, index) => Object.assign(member, states[index]));
  }

  private leastFaulty(): State[] {
    const isKeeping = this.scene.goal === 'keep';
    let best = { severity: Infinity, states: this.states() };
    for (const rung of this.rungs()) {
      // Text that cannot be mended is not made tiny for the attempt.
      if (isKeeping && rung.scale < this.parity * SMALL_STEP_SHARE) break;
      for (const member of this.set) this.layOut(member, rung, false);
      const severity = sum(this.set.map((member) => this.severityAt(member, rung)));
      if (severity < best.severity * (isKeeping ? WORTHWHILE : 1)) best = { severity, states: this.states() };
    }
    return best.states;
  }

  private *rungs(): Generator<Rung> {
    yield AS_IT_IS;
    const { goal, minFontSize } = this.scene;
    const shown = this.set.flatMap(({ subject }) =>
      [...subject.sizes].map(([size, count]): [number, number] => [this.startingSize(subject, size), count]),
    );
    yield* goal === 'keep'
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
      this.layOut(member, rung, false);
      return member.layouts.some((layout) => ownFaults(layout, member.subject, scene).length > 0);
    });
    if (failing < 0) failing = order.findIndex((member) => this.severityAt(member, rung) > 0);
    if (failing > 0) order.unshift(...order.splice(failing, 1));
    return failing < 0;
  }

  private layOut(member: Member, { scale, resize }: Rung, holdsLines: boolean): void {
    const tried = this.tried.get(member) ?? new Map<number, State>();
    const key = holdsLines ? -scale : scale;
    let state = tried.get(key);
    if (!state) {
      const choice = {
        sizeOf: (size: number) => resize(this.startingSize(member.subject, size)),
        holdsLines,
      };
      state = { choice, layouts: member.subject.layOut(choice) };
      this.tried.set(member, tried.set(key, state));
    }
    Object.assign(member, state);
  }

  /** Smaller letters pull the lines together, and may pull one into what stands between them. Then the lines are held. */
  private severityAt(member: Member, rung: Rung): number {
    const faults = faultsOf(member, this.scene);
    const severity = severityOf(faults);
    this.metOtherText ||= faults.some(
      ({ neighbour }) => neighbour?.subject && !this.set.includes(neighbour as Member),
    );
    if (rung === AS_IT_IS || member.box.kind !== 'shape' || !faults.some(isOverlap)) return severity;
    const { choice, layouts } = member;
    this.layOut(member, rung, true);
    const held = severityOf(faultsOf(member, this.scene));
    if (held < severity * WORTHWHILE) return held;
    Object.assign(member, { choice, layouts });
    return severity;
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
