// Chooses a theme colour for each typed colour of a file, so that what looked different still does.
import type { StayedAs } from '../../../lib/findings/records.js';
import type { Part } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { plainColor, splitTint } from '../../../lib/office/color/color-use.js';
import { distance, isNeutral, linkedColor, slotColor, tinted } from '../../../lib/office/color/values.js';
import { lossOf, type Pair } from '../contrast/verdict.js';
import { candidatesFor, type Candidate } from './candidates.js';
import { showsStatus, signalOf } from '../../../lib/office/color/signals.js';
import type { Group } from './survey.js';

/** A colour of the file, which may be in many groups. */
interface Swatch {
  /** What it shows, so far. */
  hex: string;
  uses: number;
  readonly groups: Swatch[][];
}

/** CIEDE2000: told apart at a glance, and side by side. A pair that is at least so far apart stays so. */
const APART = [12, 5];
/** A group with more colours is a picture or a heat map. Its colours stay as they are. */
const MOST_IN_GROUP = 200;

const keepsMeaning =
  (typed: string, isStatus: boolean) =>
  ({ hex }: Candidate): boolean =>
    !isStatus || signalOf(hex) === signalOf(typed);

export class Palette {
  /** By typed colour. */
  private readonly targets = new Map<string, string>();
  readonly stayed = new Map<string, StayedAs>();
  private readonly swatches = new Map<string, Swatch>();

  /** `part` has the theme. `settled` gives what a typed colour shows if it is not for snapping. */
  constructor(
    groups: readonly Group[],
    private readonly part: Part,
    private readonly settled: (hex: string) => string | undefined,
    fixesContrast: boolean,
  ) {
    const open = new Set<string>();
    for (const { typed, linked, linkedShapes } of groups) {
      const members: Swatch[] = [];
      for (const [hex, uses] of typed) {
        const shown = settled(hex);
        this.join(members, hex, shown ?? hex).uses += uses;
        if (shown === undefined && !isNeutral(hex)) open.add(hex);
      }
      for (const link of linked) {
        const hex = plainColor(link, part);
        // Text that is about to get another colour is in nobody's way.
        const isLeaving = fixesContrast && !linkedShapes.has(link) && fades(link, part);
        if (hex && !isLeaving) this.join(members, link, hex);
      }
    }
    const usesOf = (hex: string): number => this.swatches.get(hex)?.uses ?? 0;
    let left = [...open].sort((one, other) => usesOf(other) - usesOf(one) || (one < other ? -1 : 1));
    // A colour that has moved may have made room for one that stayed. A second run then finds no more.
    for (let count = Infinity; left.length < count;) {
      count = left.length;
      left = left.filter((hex) => !this.snap(hex));
    }
  }

  /** A move to a template answers the new theme with colours that the survey could not see. Those take their nearest. */
  targetOf(typed: string): string | undefined {
    const isSurveyed = this.swatches.has(typed) || this.settled(typed) !== undefined;
    return isSurveyed ? this.targets.get(typed) : this.nearestTo(typed)?.target;
  }

  private readonly nearestTo = memoized((typed: string) => {
    const isStatus = this.mayMarkStatus(typed, []);
    return candidatesFor(typed, this.part.inherited.colors).find(keepsMeaning(typed, isStatus));
  });

  private join(members: Swatch[], key: string, hex: string): Swatch {
    const swatch = this.swatches.get(key) ?? { hex, uses: 0, groups: [] };
    this.swatches.set(key, swatch);
    swatch.groups.push(members);
    members.push(swatch);
    return swatch;
  }

  /** Red and green may do so on different slides. Amber is too common for that. */
  private mayMarkStatus(typed: string, groups: readonly Swatch[][]): boolean {
    const signal = signalOf(typed);
    if (!signal) return false;
    const opposite = { red: 'green', green: 'red', amber: undefined }[signal];
    const hasOpposite = opposite && [...this.swatches.values()].some(({ hex }) => signalOf(hex) === opposite);
    return hasOpposite || groups.some((group) => showsStatus(group.map(({ hex }) => hex)));
  }

  /** Returns whether it found a theme colour. */
  private snap(typed: string): boolean {
    const swatch = this.swatches.get(typed) as Swatch;
    const isStatus = this.mayMarkStatus(typed, swatch.groups);
    const all = swatch.groups.some(({ length }) => length > MOST_IN_GROUP)
      ? undefined
      : candidatesFor(typed, this.part.inherited.colors);
    const fitting = all?.filter(keepsMeaning(typed, isStatus)) ?? [];
    const gaps = (fitting.length > 0 ? [...new Set(swatch.groups.flat().map(({ hex }) => hex))] : []).map(
      (hex) => ({
        hex,
        least: APART.find((gap) => distance(typed, hex) >= gap) ?? 0,
      }),
    );
    const chosen = fitting.find((candidate) =>
      gaps.every(({ hex, least }) => least === 0 || distance(candidate.hex, hex) >= least),
    );
    if (!chosen) {
      this.stayed.set(typed, isStatus ? 'status' : all?.length === 0 ? 'no-theme' : 'distinct');
      return false;
    }
    this.targets.set(typed, chosen.target);
    this.stayed.delete(typed);
    swatch.hex = chosen.hex;
    return true;
  }
}

/** Whether the run makes text in this theme colour hard to read on the page. */
function fades(link: string, { inherited, inheritedAsRead }: Part): boolean {
  const { name, tint } = splitTint(link);
  const pairIn = ({ colors }: Part['inherited']): Pair => {
    const base = slotColor(name, colors);
    return [base && tinted(base, tint), linkedColor('bg1', colors)];
  };
  return lossOf(pairIn(inheritedAsRead), pairIn(inherited)) !== undefined;
}
