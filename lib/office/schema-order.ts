// Office refuses children out of order. In each list below, names joined by "|" are alternatives.
import type { ElementData } from '../engine/xml/content.js';
import type { Element } from '../engine/xml/element.js';

const FILLS = 'noFill|solidFill|gradFill|blipFill|pattFill|grpFill';
const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => `lvl${level}pPr`);

export const LIST_LEVELS = LEVELS.map((name) => `a:${name}`);
export const TEXT_RUNS = ['a:r', 'a:fld', 'a:br'];
export const RUN_PROPERTIES = ['a:rPr', 'a:endParaRPr', 'a:defRPr'];

const ORDERS: [parents: string[], prefix: string, children: string][] = [
  [['a:p'], 'a', 'pPr * endParaRPr'],
  [TEXT_RUNS, 'a', 'rPr pPr t'],
  [['dgm:pt'], 'dgm', 'prSet *'],
  [['m:r'], 'a', 'm:rPr rPr|w:rPr *'],
  [['a:tc'], 'a', 'txBody tcPr extLst'],
  [['p:spPr'], 'a', `xfrm custGeom|prstGeom ${FILLS} ln effectLst|effectDag scene3d sp3d extLst`],
  [['a:xfrm'], 'a', 'off ext'],
  [
    ['a:ln'],
    'a',
    'noFill|solidFill|gradFill|pattFill prstDash|custDash round|bevel|miter headEnd tailEnd extLst',
  ],
  [['a:bodyPr'], 'a', 'prstTxWarp noAutofit|normAutofit|spAutoFit scene3d sp3d|flatTx extLst'],
  [['a:lstStyle', 'p:bodyStyle', 'p:titleStyle'], 'a', `defPPr ${LEVELS.join(' ')} extLst`],
  [
    ['a:pPr', 'a:defPPr', ...LIST_LEVELS],
    'a',
    `lnSpc spcBef spcAft buClrTx|buClr buSzTx|buSzPct|buSzPts buFontTx|buFont buNone|buAutoNum|buChar|buBlip
     tabLst defRPr extLst`,
  ],
  [
    RUN_PROPERTIES,
    'a',
    `ln ${FILLS} effectLst|effectDag highlight uLnTx|uLn uFillTx|uFill latin ea cs sym hlinkClick hlinkMouseOver
     rtl extLst`,
  ],
  [['a:tcPr'], 'a', `lnL lnR lnT lnB lnTlToBr lnBlToTr cell3D ${FILLS} headers extLst`],
  [
    ['p:presentation'],
    'p',
    'sldMasterIdLst notesMasterIdLst handoutMasterIdLst sldIdLst sldSz notesSz smartTags embeddedFontLst *',
  ],
  [['p:embeddedFont'], 'p', 'font regular bold italic boldItalic'],
  [['w:font'], 'w', '* embedRegular embedBold embedItalic embedBoldItalic'],
  [
    ['w:settings'],
    'w',
    `writeProtection view zoom removePersonalInformation removeDateAndTime doNotDisplayPageBoundaries
     displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData embedTrueTypeFonts
     embedSystemFonts saveSubsetFonts *`,
  ],
  [
    ['x:font'],
    'x',
    'b i strike condense extend outline shadow u vertAlign sz color name family charset scheme',
  ],
  [['c:dLbls', 'c:dLbl'], 'c', 'dLbl idx layout tx numFmt spPr txPr *'],
  [['c:title'], 'c', 'tx layout overlay spPr txPr extLst'],
  [['w:p'], 'w', 'pPr *'],
  [['w:r'], 'w', 'rPr *'],
  [['w:tc'], 'w', 'tcPr *'],
  [['w:docDefaults'], 'w', 'rPrDefault pPrDefault'],
  [['w:rPrDefault'], 'w', 'rPr'],
  [['w:pPrDefault'], 'w', 'pPr'],
  [['w:style', 'w:tblStylePr'], 'w', '* pPr rPr tblPr trPr tcPr tblStylePr'],
  [['w:numPr'], 'w', 'ilvl numId *'],
  [['w:lvl'], 'w', 'start numFmt lvlRestart pStyle isLgl suff lvlText lvlPicBulletId legacy lvlJc pPr rPr'],
  [['w:pBdr'], 'w', 'top left bottom right between bar'],
  [['w:tcBorders', 'w:tcMar'], 'w', 'top start|left bottom end|right insideH insideV tl2br tr2bl'],
  [
    ['w:pPr'],
    'w',
    `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
     suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
     snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
     textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange`,
  ],
  [
    ['w:rPr'],
    'w',
    `ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint
     noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText
     vertAlign rtl cs em lang eastAsianLayout specVanish oMath * rPrChange`,
  ],
  [
    ['w:tcPr'],
    'w',
    'cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark *',
  ],
];

/** By parent, then child. Children that are not listed rank as "*", or else last. */
const RANKS = new Map(
  ORDERS.flatMap(([parents, prefix, children]) => {
    const ranks = children
      .split(/\s+/)
      .flatMap((group, rank) =>
        group
          .split('|')
          .map((name) => [name === '*' || name.includes(':') ? name : `${prefix}:${name}`, rank] as const),
      );
    return parents.map((parent) => [parent, new Map(ranks)] as const);
  }),
);

function rankOf(parent: Element, child: string): number {
  const ranks = RANKS.get(parent.name);
  return ranks?.get(child) ?? ranks?.get('*') ?? Infinity;
}

/** The child of that name, or its alternatives. */
function alternativesOf(parent: Element, name: string): Element[] {
  const rank = RANKS.get(parent.name)?.get(name);
  return parent.children().filter((child) => child.name === name || rankOf(parent, child.name) === rank);
}

function insertInOrder(parent: Element, data: ElementData): void {
  const rank = rankOf(parent, data.name);
  const follower = parent.children().find((child) => rankOf(parent, child.name) > rank);
  if (follower) follower.insertBefore(data);
  else parent.append(data);
}

/** Makes `data` the only one of its alternatives. Returns whether anything changed. */
export function putChild(parent: Element, data: ElementData): boolean {
  const [first, ...others] = alternativesOf(parent, data.name);
  if (first && others.length === 0 && isSame(first.toJSON(), data)) return false;
  for (const other of others) other.remove();
  if (first) first.replaceWith(data);
  else insertInOrder(parent, data);
  return true;
}

/** Removes the child of that name, or its alternative. Returns whether there was one. */
export function dropChild(parent: Element | undefined, name: string): boolean {
  const found = parent ? alternativesOf(parent, name) : [];
  for (const child of found) child.remove();
  return found.length > 0;
}

/** Whether it has the child of that name, or an alternative. */
export const hasChild = (parent: Element, name: string): boolean => alternativesOf(parent, name).length > 0;

export function ensureChild(parent: Element, name: string): Element {
  const found = parent.child(name) ?? alternativesOf(parent, name)[0];
  if (found) return found;
  insertInOrder(parent, { name });
  return ensureChild(parent, name);
}

function isInOrder(parent: Element): boolean {
  let latest = -1;
  for (const { name } of parent.children()) {
    const rank = rankOf(parent, name);
    if (rank <= latest) return false;
    if (rank !== Infinity) latest = rank;
  }
  return true;
}

/** Puts the children in order and keeps, of alternatives, the last, which is the one that wins. */
export function mendOrder(parent: Element): boolean {
  if (isInOrder(parent)) return false;
  const children = parent.children().filter((child) => rankOf(parent, child.name) !== Infinity);
  const ranks = children.map((child) => rankOf(parent, child.name));
  const kept = children.filter((child, index) => ranks.lastIndexOf(rankOf(parent, child.name)) === index);
  for (const child of children) child.remove();
  parent.prepend(...kept.sort((left, right) => rankOf(parent, left.name) - rankOf(parent, right.name)));
  return true;
}

export function isSame(
  left: ElementData | string | undefined,
  right: ElementData | string | undefined,
): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || left.name !== right.name) return false;
  return (
    hasAttributesOf(left, right) &&
    hasAttributesOf(right, left) &&
    (left.children?.length ?? 0) === (right.children?.length ?? 0) &&
    (left.children ?? []).every((child, index) => isSame(child, right.children?.[index]))
  );
}

function hasAttributesOf(data: ElementData, model: ElementData): boolean {
  for (const name in model.attributes) if (attributeOf(data, name) !== attributeOf(model, name)) return false;
  return true;
}

/** Sets several attributes. Returns whether any changed. */
export function setAttributes(element: Element, attributes: NonNullable<ElementData['attributes']>): boolean {
  return Object.entries(attributes).filter(([name, value]) => element.set(name, value)).length > 0;
}

export function attributeOf(data: ElementData, name: string): string | undefined {
  return data.attributes?.[name]?.toString();
}
