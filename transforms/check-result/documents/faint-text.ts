// Finds the text of a story that is hard to read on its ground.
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Inheritance, Visitor } from '../../../lib/index.js';
import {
  linkedWordColor,
  OF_LINE,
  OF_TEXT,
  type ColorAttributes,
} from '../../../lib/office/color/places/word.js';
import { lowContrastOf } from '../../../lib/office/color/readable.js';
import { checkedHex } from '../../../lib/office/color/values.js';
import { Grounds, shadingNames } from '../../../lib/office/word/grounds.js';
import type { Containers } from '../../../lib/office/word/layout/containers.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { isPlainlyFaint } from '../legibility.js';
import type { Document } from './document.js';
import type { Flaw } from './line-faults.js';
import type { ShownParagraph } from './paragraphs.js';

const WHITE = 'FFFFFF';
/** Pale text is newly at fault if it loses this much more of its contrast ratio. */
const NOTICED_LOSS = 0.7;

export class FaintText {
  private readonly grounds: Grounds<string>;

  constructor(
    document: Document,
    containers: Containers,
    private readonly inherited: Inheritance,
  ) {
    const page = (): string => this.colorOf(document.background, OF_LINE) ?? WHITE;
    this.grounds = new Grounds(document.cascade, containers, page, (shading) =>
      this.colorOf(shading, shadingNames(shading)),
    );
  }

  handlers(): Visitor {
    return this.grounds.handlers();
  }

  /** Of the paragraph's faintest run. Automatic text turns white by itself. */
  flawIn({ pieces }: ShownParagraph): Flaw | undefined {
    let worst: Flaw | undefined;
    let previous: string | undefined;
    for (const { holder, text } of pieces) {
      const color = holder && this.colorOf(this.grounds.textColorOf(holder), OF_TEXT);
      if (!holder || !color) continue;
      // Without formats of its own that give it a ground, a run lies on the same as the one before.
      const isOnOwnGround =
        (holder.child('w:rPr', 'w:shd') ?? holder.child('w:rPr', 'w:rStyle')) !== undefined;
      if (color === previous && !isOnOwnGround) continue;
      previous = isOnOwnGround ? undefined : color;
      const low = lowContrastOf(color, this.grounds.behind(holder));
      if (!low || -low.ratio <= (worst?.extent ?? -Infinity)) continue;
      worst = {
        kind: 'contrast',
        extent: -low.ratio,
        tolerance: NOTICED_LOSS,
        telling: isPlainlyFaint(low) ? 'always' : 'if-new',
        group: `${low.text} ${low.ground}`,
        found: finding('low-contrast/text', low),
        about: { text: firstWords(text), colors: { text: low.text, ground: low.ground } },
      };
    }
    return worst;
  }

  private colorOf(element: Element | undefined, names: ColorAttributes): string | undefined {
    const linked = element?.get(names.theme) && linkedWordColor(element, names, this.inherited.colors);
    return linked || checkedHex(element?.get(names.hex));
  }
}
