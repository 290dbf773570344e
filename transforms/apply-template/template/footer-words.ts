// What a layout or a master says in its footer placeholder, which slides show only as a copy.
import type { Element } from '../../../lib/index.js';
import { typedWordsOf, unmarked } from '../markings/shapes.js';
import { placeholderMarkOf } from '../slide/items.js';

/** A copyright or a web address. Other words may be a prompt in any language, such as "Presentation title". */
const NOTICE = /©|\bcopyright\b|\bwww\.|\w\.(com|org|net|gov|edu|io)\b/i;
/** As in "© [Company]" and "© 20XX". */
const BLANK = /[[<]|XX|YYYY/i;

const footerIn = (root: Element): Element | undefined =>
  root
    .child('p:cSld', 'p:spTree')
    ?.children('p:sp')
    .find((shape) => placeholderMarkOf(shape)?.get('type') === 'ftr');

/** Empty if it has none. */
export function footerWordsOf(root: Element): string {
  const footer = footerIn(root);
  return footer ? typedWordsOf(footer) : '';
}

/** The footer of a new layout, if it is plainly meant for every slide. Its marking says nothing of the deck. */
export function footerNoticeOf(layout: Element): string | undefined {
  const footer = footerIn(layout);
  const rest = footer && unmarked(footer);
  const words = rest ? typedWordsOf(rest) : '';
  return NOTICE.test(words) && !BLANK.test(words) ? words : undefined;
}
