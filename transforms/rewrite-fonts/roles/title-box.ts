import type { DescribeBox, Element, Part } from '../../../lib/index.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/templates.js';
import {
  hasWords,
  mayBeTitle,
  titleAmong,
  titleCluesOf,
  type TitleClues,
} from '../../../lib/office/drawing/title-box.js';

const describe: DescribeBox<TitleClues | undefined> = (_element, box, _part, style) =>
  box.kind === 'shape' && box.part.kind === 'slides' && !box.hidden ? titleCluesOf(style) : undefined;

/** It is shown each `p:sp` of one part, in order. A slide is read ahead only if one of them may be its title. */
export class TitleBox {
  private index = -1;
  private hasTitle = false;
  private found: { index: number | undefined } | undefined;

  constructor(private readonly part: Part) {}

  isTitle(shape: Element): boolean {
    const { part } = this;
    this.index++;
    if (isTitle({ placeholder: placeholderOf(shape) })) {
      this.hasTitle ||= hasWords(shape);
      return true;
    }
    if (this.hasTitle || part.kind !== 'slides') return false;
    if (!this.found && hasWords(shape) && mayBeTitle(titleCluesOf(part.inherited.shape(shape)))) {
      const texts = part
        .readBoxes(describe)
        .flatMap(({ data, index, frame }) => (data ? { ...data, index, top: frame.y } : []));
      this.found = { index: titleAmong(texts, part.inherited.slideSize?.height ?? 0)?.index };
    }
    return this.found?.index === this.index;
  }
}
