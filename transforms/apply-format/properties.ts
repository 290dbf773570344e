// The one table of what --set and --clear know. Parsing, help and docs/format.md all come from it.
import { makeLinkFollowRun, makeLinkFollowTheme } from '../../lib/office/color/link-color.js';
import { centipoints, twips } from '../../lib/office/values.js';
import {
  attribute,
  child,
  property,
  together,
  valued,
  type Place,
  type Property,
  type Target,
} from './property.js';
import {
  choiceAttribute,
  drawingBorder,
  drawingSpacing,
  drawingTabs,
  flagAttribute,
  halves,
  lengthAttribute,
  solidFill,
  toggle,
  wordAlign,
  wordBorder,
  wordCellMargin,
  wordChoice,
  wordHighlight,
  wordIndent,
  wordLineSpacing,
  wordMargin,
  wordSpace,
  wordTabs,
} from './spellings.js';
import {
  angle,
  baseline,
  border,
  choice,
  color,
  flag,
  highlight,
  length,
  orNone,
  spacing,
  tabStops,
  whole,
  type Choice,
} from './value-types.js';

const distance = length(0, 1584);
const anchor = choice(
  'top:t:top middle:ctr:center bottom:b:bottom justified:just:both distributed:dist:both',
);
const horizontalOverflow = choice('overflow clip');
const direction = choice(
  `horizontal:horz:lrTb vertical:vert:tbRl vertical270:vert270:btLr east-asian:eaVert:tbRlV mongolian:mongolianVert:tbLrV
   stacked:wordArtVert:lrTbV stacked-rtl:wordArtVertRtl:lrTbV`,
);
const underline = choice(
  `single:sng:single none double:dbl:double words heavy:heavy:thick dotted dottedHeavy dash dashHeavy:dashHeavy:dashedHeavy dashLong
   dashLongHeavy dotDash dotDashHeavy:dotDashHeavy:dashDotHeavy dotDotDash dotDotDashHeavy:dotDotDashHeavy:dashDotDotHeavy
   wavy:wavy:wave wavyHeavy wavyDbl:wavyDbl:wavyDouble`,
);
const SIDES = { left: 'L', top: 'T', right: 'R', bottom: 'B' };
const sides = Object.entries(SIDES);

/** Word has an element for each choice, and shows them all if several are on. */
const oneOf = (...names: string[]): Place<Choice> =>
  together(
    ...names.map((name) => valued<Choice>(`w:${name}`, ({ word }) => (word === name ? undefined : 0))),
  );
const clearOnly = (name: string, xmlName: string): Property => ({
  name,
  type: undefined,
  drawing: undefined,
  word: child(xmlName, () => undefined),
  byNameOnly: true,
});

export const PROPERTIES: Record<Target, readonly Property[]> = {
  body: [
    ...sides.map(([side, letter]) =>
      property(`inset-${side}`, length(-1584, 1584), lengthAttribute(`${letter.toLowerCase()}Ins`)),
    ),
    property('anchor', anchor, choiceAttribute('anchor')),
    property('anchor-center', flag, flagAttribute('anchorCtr')),
    property('wrap', choice('square none'), choiceAttribute('wrap')),
    property('columns', whole(1, 16), attribute('numCol', Number)),
    property('column-gap', distance, lengthAttribute('spcCol')),
    property('rtl-columns', flag, flagAttribute('rtlCol')),
    property('direction', direction, choiceAttribute('vert')),
    property(
      'rotation',
      angle,
      attribute('rot', (degrees) => Math.round(degrees * 60_000)),
    ),
    property('upright', flag, flagAttribute('upright')),
    property('vertical-overflow', choice('overflow ellipsis clip'), choiceAttribute('vertOverflow')),
    property('horizontal-overflow', horizontalOverflow, choiceAttribute('horzOverflow')),
    property('space-at-edges', flag, flagAttribute('spcFirstLastPara')),
    property('compatible-line-spacing', flag, flagAttribute('compatLnSpc')),
    property('force-antialias', flag, flagAttribute('forceAA')),
    property('from-wordart', flag, flagAttribute('fromWordArt')),
  ],
  paragraph: [
    property(
      'align',
      choice(
        'left:l:left center:ctr:center right:r:right justify:just:both justify-low:justLow:lowKashida distribute:dist:distribute thai-distribute:thaiDist:thaiDistribute',
      ),
      choiceAttribute('algn'),
      wordAlign,
    ),
    property('line-spacing', spacing(true), drawingSpacing('a:lnSpc'), wordLineSpacing),
    property('space-before', spacing(false), drawingSpacing('a:spcBef'), wordSpace('before')),
    property('space-after', spacing(false), drawingSpacing('a:spcAft'), wordSpace('after')),
    property('margin-left', distance, lengthAttribute('marL'), wordMargin('left')),
    property('margin-right', distance, lengthAttribute('marR'), wordMargin('right')),
    property('indent', length(-1584, 1584), lengthAttribute('indent'), wordIndent),
    property('tabs', orNone(tabStops), drawingTabs, wordTabs),
    property('default-tab', distance, lengthAttribute('defTabSz')),
    property('rtl', flag, flagAttribute('rtl'), toggle('w:bidi')),
    property(
      'font-align',
      choice('auto top:t:top center:ctr:center baseline:base:baseline bottom:b:bottom'),
      choiceAttribute('fontAlgn'),
      wordChoice('w:textAlignment'),
    ),
    property('east-asian-line-break', flag, flagAttribute('eaLnBrk'), toggle('w:kinsoku')),
    property(
      'latin-line-break',
      flag,
      flagAttribute('latinLnBrk'),
      valued('w:wordWrap', (on) => (on ? 0 : undefined)),
    ),
    property('hanging-punctuation', flag, flagAttribute('hangingPunct'), toggle('w:overflowPunct')),
    { ...property('level', whole(0, 8), attribute('lvl', Number)), byNameOnly: true },
    property('contextual-spacing', flag, undefined, toggle('w:contextualSpacing')),
    property('adjust-right-ind', flag, undefined, toggle('w:adjustRightInd')),
    property('auto-space-de', flag, undefined, toggle('w:autoSpaceDE')),
    property('auto-space-dn', flag, undefined, toggle('w:autoSpaceDN')),
    ...[...Object.keys(SIDES), 'between', 'bar'].map((side) =>
      property(`border-${side}`, orNone(border), undefined, wordBorder('w:pBdr', side)),
    ),
    clearOnly('frame-pr', 'w:framePr'),
    clearOnly('div-id', 'w:divId'),
    clearOnly('cnf-style', 'w:cnfStyle'),
  ],
  run: [
    property(
      'size',
      { ...length(1, 1638), help: 'a length, 1pt to 1638pt, or 10% to 1000% of what it is' },
      attribute('sz', centipoints),
      together(valued('w:sz', halves), valued('w:szCs', halves)),
    ),
    property('bold', flag, flagAttribute('b'), together(toggle('w:b'), toggle('w:bCs'))),
    property('italic', flag, flagAttribute('i'), together(toggle('w:i'), toggle('w:iCs'))),
    property('underline', underline, choiceAttribute('u'), wordChoice('w:u')),
    property(
      'strike',
      choice('single:sngStrike:strike double:dblStrike:dstrike none:noStrike'),
      choiceAttribute('strike'),
      oneOf('strike', 'dstrike'),
    ),
    property(
      'caps',
      choice('all:all:caps small:small:smallCaps none'),
      choiceAttribute('cap'),
      oneOf('caps', 'smallCaps'),
    ),
    property('spacing', length(-1584, 1584), attribute('spc', centipoints), valued('w:spacing', twips)),
    property('kerning', length(0, 1638), attribute('kern', centipoints), valued('w:kern', halves)),
    property(
      'baseline',
      baseline,
      attribute('baseline', (shift, { percent }) => percent(shift)),
      valued('w:vertAlign', (shift) => (shift > 0 ? 'superscript' : shift < 0 ? 'subscript' : 'baseline')),
    ),
    property(
      'color',
      color,
      together(child('a:solidFill', solidFill), {
        xmlName: 'hlinkClr',
        write: makeLinkFollowRun,
        clear: makeLinkFollowTheme,
      }),
      child('w:color', (value, { wordPalette }) => ({
        attributes: { 'w:val': wordPalette(value), 'w:themeColor': value.word.theme },
      })),
    ),
    property(
      'highlight',
      orNone(highlight),
      child('a:highlight', (value) => (value === 'none' ? undefined : { children: [value.drawing] })),
      wordHighlight,
    ),
  ],
  cell: [
    ...sides.map(([side, letter]) =>
      property(`margin-${side}`, distance, lengthAttribute(`mar${letter}`), wordCellMargin(side)),
    ),
    property(
      'anchor',
      anchor,
      choiceAttribute('anchor'),
      valued('w:vAlign', ({ word }) => (word === 'both' ? 'center' : word)),
    ),
    property('anchor-center', flag, flagAttribute('anchorCtr')),
    property('direction', direction, choiceAttribute('vert'), wordChoice('w:textDirection')),
    property('horizontal-overflow', horizontalOverflow, choiceAttribute('horzOverflow')),
    ...sides.map(([side, letter]) =>
      property(
        `border-${side}`,
        orNone(border),
        drawingBorder(`a:ln${letter}`),
        wordBorder('w:tcBorders', side),
      ),
    ),
    property('border-down', orNone(border), drawingBorder('a:lnTlToBr'), wordBorder('w:tcBorders', 'tl2br')),
    property('border-up', orNone(border), drawingBorder('a:lnBlToTr'), wordBorder('w:tcBorders', 'tr2bl')),
  ],
};
