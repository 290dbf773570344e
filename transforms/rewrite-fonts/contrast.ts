import { finding } from '../../lib/findings/finding.js';
import type { About, Element, Part } from '../../lib/index.js';

/** Bold words in a paragraph of a heavy font stood out, and no longer do once all of it is bold. */
export class Contrast {
  private last: { paragraph: Element | undefined; font: string; wasBold: boolean } | undefined;
  private lostIn: string | undefined;

  add(run: Element, font: string, wasBold: boolean): void {
    if (!/\S/.test(run.text)) return;
    const { last } = this;
    if (last && last.paragraph === run.parent && last.font === font && last.wasBold !== wasBold) {
      this.lostIn = font;
    }
    this.last = { paragraph: run.parent, font, wasBold };
  }

  warn(part: Part, about?: () => About): void {
    if (this.lostIn === undefined) return;
    part.warn(finding('emphasis-lost/bold', { font: this.lostIn }), about?.());
  }
}
