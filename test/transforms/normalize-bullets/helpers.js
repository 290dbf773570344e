// What the tests of bullets share.
import { normalizeBullets } from 'deckpipe/transforms';
import { bullet, deck, paragraph } from '../../support/deck.js';
import { all, parse } from '../../support/package.js';
import { applyStable } from '../../support/run.js';

export const RED = '<a:buClr><a:srgbClr val="FF0000"/></a:buClr>';
export const ODD = `${RED}<a:buSzPct val="150000"/>${bullet('v', 'Wingdings')}`;
export const MASTER = 'ppt/slideMasters/slideMaster1.xml';
export const numbered = (text, more = '', type = 'arabicPeriod') =>
  paragraph(text, '', `<a:buAutoNum type="${type}"${more}/>`);
export const normalize = (t, shapes, house, options) =>
  applyStable(t, deck(shapes, options), normalizeBullets(house));
/** The `a:pPr` of each paragraph, in short. */
export const properties = (xml) =>
  xml
    .split('<a:p>')
    .slice(1)
    .map((each) => /^<a:pPr.*?(?=<a:r>)/.exec(each)?.[0].replace(/a:|<\/a:pPr>/g, '') ?? '');

export const HOUSE = {
  chars: ['▪', '–'],
  size: '90%',
  color: '#C00000',
  indent: '0.25in',
  numbering: ['a)', 'romanUcPeriod'],
};

/** In points. */
export const margins = (left, hang, level = 0) =>
  `marL="${Math.round(left * 12700)}" indent="${Math.round(-hang * 12700)}"${level ? ` lvl="${level}"` : ''}`;

/** The level, margin and hanging indent that each paragraph states, in points. */
export const placesIn = (xml) =>
  all(parse(xml), 'p').map((each) => {
    const value = (name) => all(each, 'pPr')[0]?.getAttribute(name) || undefined;
    return [
      Number(value('lvl') ?? 0),
      value('marL') && value('marL') / 12700,
      value('indent') && -value('indent') / 12700,
    ];
  });
