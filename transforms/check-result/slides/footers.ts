// A slide number or a footer that a slide showed, and no longer does.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { holdsSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';

const showsNumber = ({ all }: Scene): boolean =>
  all.some(({ hasText, element }) => hasText && holdsSlideNumber(element));

export function lostFooters(now: Scene, old: Scene): Described[] {
  const lost: Finding[] = showsNumber(old) && !showsNumber(now) ? [finding('footer-lost/number')] : [];
  const footer = old.own.find(({ role }) => role === 'ftr');
  const words = footer && !now.twinOf(footer) ? textOf(footer.element) : '';
  if (words !== '' && !now.all.some(({ element }) => textOf(element) === words)) {
    lost.push(finding('footer-lost/words', { words: firstWords(words) }));
  }
  return lost.map((found) => ({ finding: found, about: {} }));
}
