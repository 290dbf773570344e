// Letters whose colour is too like that of their ground.
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import { over } from '../../../lib/office/color/fill.js';
import { GOOD_CONTRAST, LEAST_CONTRAST } from '../../../lib/office/color/readable.js';
import { contrast, toneOf } from '../../../lib/office/color/values.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Described, Fault } from './fault.js';
import { Tallies, type Stretch } from './stretches.js';
import type { Thing } from './thing.js';
import type { ShownRun } from './writing.js';

/** Under these contrasts, text is hard to read for anyone, and as good as gone. */
const FAINT = 2;
const UNSEEN = 1.4;
/** The lightness of a medium ground, such as a full blue. */
const MEDIUM_GROUND = 62;

/** Serves one text. */
export class Faintness {
  private readonly tallies = new Tallies<'weak' | 'faint'>();
  private worst: Contrast = { text: '', ground: '', ratio: Infinity };

  /** `share` of the stretch lies on that ground. */
  add(stretch: Stretch, ground: string, share: number): void {
    const { run, letters } = stretch;
    const text = run?.text ?? (run?.shade && over(ground, run.shade));
    if (!run || !text) return;
    const ratio = contrast(text, ground);
    const shortfall = ratio < GOOD_CONTRAST ? leastContrastFor(text, ground) - ratio : 0;
    if (shortfall <= 0 || standsOut(run)) return;
    this.tallies.add('weak', stretch, share * letters * shortfall);
    if (ratio < FAINT) this.tallies.add('faint', stretch, share * letters);
    if (ratio < this.worst.ratio) this.worst = { text, ground, ratio: Math.floor(ratio * 10) / 10 };
  }

  faultsOf(thing: Thing): Fault[] {
    return [...this.tallies].map(([grade, { letters, area }]) => ({
      key: `${grade} ${thing.key}`,
      amount: letters,
      // Many an author chooses a contrast that is only weak, or hides words in the very colour of their ground.
      countsOnlyIfNew: grade === 'weak' || this.worst.text === this.worst.ground,
      describe: () => this.describe(thing, area),
    }));
  }

  private describe(thing: Thing, area: Bounds | undefined): Described {
    const { text, ground, ratio } = this.worst;
    if (thing.role === 'sldNum' && ratio < UNSEEN) {
      return { finding: finding('footer-lost/unseen'), about: thing.about(area) };
    }
    const severity = ratio < UNSEEN ? 5 : ratio < FAINT ? 3 : 2;
    return {
      finding: finding('low-contrast/text', this.worst),
      about: { ...thing.about(area), colors: { text, ground }, severity },
    };
  }
}

/** WCAG's ratio flatters dark text on a medium ground, which is harder to read than white text of the same ratio. */
function leastContrastFor(text: string, ground: string): number {
  const [{ lightness: ofText }, { lightness: ofGround }] = [toneOf(text), toneOf(ground)];
  return ofText < ofGround && ofGround < MEDIUM_GROUND ? GOOD_CONTRAST : LEAST_CONTRAST;
}

/** Blanks need no contrast. An outline, a shadow or a glow sets letters off from any ground. */
function standsOut({ element, words }: ShownRun): boolean {
  const properties = element.child('a:rPr');
  const effect = properties?.child('a:ln', 'a:solidFill') ?? properties?.child('a:effectLst')?.firstElement;
  return effect !== undefined || !/\S/.test(words);
}
