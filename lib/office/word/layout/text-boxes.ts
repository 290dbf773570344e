// The room in a text box. The paragraph that holds the box is held whole, so the shape around the content can be read.
import type { Element } from '../../../engine/xml/element.js';
import { isTrue, lengthOf } from '../../values.js';
import { VmlStyle, vmlSizeOf } from '../../vml.js';

/** In points, or Infinity where nothing limits the text. */
export interface TextBox {
  /** Of a line. */
  readonly width: number;
  /** From the first line to the box's lower edge. */
  readonly height: number;
}

/** How far the groups around a shape stretch it, across (`cx`) and down (`cy`). */
type Scale = Readonly<Record<'cx' | 'cy', number>>;

const SIDE_INSET = 7.2;
const TOP_INSET = 3.6;
const GROUP_PROPERTIES = '{http://schemas.microsoft.com/office/word/2010/wordprocessingGroup}grpSpPr';
const UNSCALED: Scale = { cx: 1, cy: 1 };

/** `content` is a `w:txbxContent`. */
export function textBoxOf(content: Element, scale = UNSCALED): TextBox {
  const holder = content.parent;
  return holder?.name === 'v:textbox' ? vmlBoxOf(holder) : drawnBoxOf(holder, scale);
}

function vmlBoxOf(holder: Element): TextBox {
  const [left, top, right] = (holder.get('inset') ?? '')
    .split(',')
    .map((inset) => lengthOf(inset.trim() || undefined));
  const { width = Infinity, height = Infinity } = vmlSizeOf(holder.parent) ?? {};
  const hasNoEnd = /mso-fit-shape-to-text:\s*t|mso-next-textbox|layout-flow/.test(holder.get('style') ?? '');
  return {
    width: width - (left ?? SIDE_INSET) - (right ?? SIDE_INSET),
    height: hasNoEnd ? Infinity : height - (top ?? TOP_INSET),
  };
}

function drawnBoxOf(holder: Element | undefined, scale: Scale): TextBox {
  const shape = holder?.parent;
  const body = shape?.child('wps:bodyPr');
  const [along, across] =
    (body?.get('vert') ?? 'horz') === 'horz' ? (['cx', 'cy'] as const) : (['cy', 'cx'] as const);
  const extent = (side: keyof Scale): number =>
    (lengthOf(shape?.child('wps:spPr', 'a:xfrm', 'a:ext')?.get(side)) || Infinity) * scale[side];
  const inset = (name: string, usual: number): number => lengthOf(body?.get(name)) ?? usual;
  // A box with an id is the first of a chain, and its text flows on into the next.
  const hasNoEnd =
    (body?.child('a:spAutoFit') ?? body?.child('a:normAutofit') ?? holder?.get('id')) !== undefined;
  return {
    width:
      body?.get('wrap') === 'none'
        ? Infinity
        : extent(along) - inset('lIns', SIDE_INSET) - inset('rIns', SIDE_INSET),
    height: hasNoEnd ? Infinity : extent(across) - inset('tIns', TOP_INSET),
  };
}

export function groupScaleOf(content: Element): Scale {
  const scale = { ...UNSCALED };
  for (let above = content.parent; above && above.name !== 'w:r'; above = above.parent) {
    const transform = above.child(GROUP_PROPERTIES, 'a:xfrm');
    for (const side of ['cx', 'cy'] as const) {
      const [outer, inner] = ['a:ext', 'a:chExt'].map((name) => lengthOf(transform?.child(name)?.get(side)));
      if (outer && inner) scale[side] *= outer / inner;
    }
  }
  return scale;
}

export function isHiddenBox(content: Element): boolean {
  for (let above = content.parent; above && above.name !== 'w:r'; above = above.parent) {
    if (isTrue(above.child('wp:docPr')?.get('hidden'))) return true;
    if (above.name.startsWith('v:') && new VmlStyle(above).get('visibility') === 'hidden') return true;
  }
  return false;
}
