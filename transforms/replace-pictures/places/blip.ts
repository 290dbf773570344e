// Points a DrawingML holder to the new picture, and takes off what was meant for the old one.
import type { Element, ElementData, Part } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { insetAttributes, SVG_NAMESPACE } from '../../../lib/office/pictures/holders.js';
import { fractionOf } from '../../../lib/office/values.js';
import { WHOLE } from '../../../lib/pictures/raster.js';
import type { Swap } from '../swap.js';

const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';
/** Office's Washout brightens by 70%. A watermark stays as faint, by opacity. */
const WASHOUT = { leastBrightness: 0.5, opacity: 0.3 };
const FILE_NAME = /\.(png|jpe?g|gif|tiff?|bmp|webp|svg|[ew]mf|eps|pdf)\b/i;
/** How Office ends the alt text that it writes of a picture's content. */
const GENERATED = /automatically generated|AI-generated content|generated with (very )?high confidence/i;

export function pointToNew(holder: Element, { id, svgId }: Swap, part: Part): void {
  const blip = holder.child('a:blip');
  const isWashedOut = (fractionOf(blip?.child('a:lum')?.get('bright')) ?? 0) >= WASHOUT.leastBrightness;
  const opacity =
    blip?.child('a:alphaModFix')?.get('amt') ?? (isWashedOut ? part.percent(WASHOUT.opacity) : undefined);
  const children: ElementData[] = [];
  if (opacity !== undefined) children.push({ name: 'a:alphaModFix', attributes: { amt: opacity } });
  if (svgId !== undefined) {
    const svg = { name: 'asvg:svgBlip', attributes: { 'xmlns:asvg': SVG_NAMESPACE, 'r:embed': svgId } };
    children.push({
      name: 'a:extLst',
      children: [{ name: 'a:ext', attributes: { uri: SVG_EXTENSION }, children: [svg] }],
    });
  }
  blip?.replaceWith({ name: 'a:blip', attributes: { 'r:embed': id }, children });
  part.count();
}

/** Shows that part of the picture, stretched over that part of the frame. */
export function stretch(holder: Element, part: Part, crop: Bounds, filled = WHOLE): void {
  for (const child of holder.children()) if (child.name !== 'a:blip') child.remove();
  const attributes = insetAttributes(crop, part);
  if (Object.values(attributes).some(Boolean)) holder.append({ name: 'a:srcRect', attributes });
  holder.append({
    name: 'a:stretch',
    children: [{ name: 'a:fillRect', attributes: insetAttributes(filled, part) }],
  });
}

/** `identity` is a `p:cNvPr`, a `wp:docPr` or a VML element. What an author wrote, such as "Company logo", stays. */
export function dropStaleWords(identity: Element | undefined, attributes = ['descr', 'title']): void {
  for (const name of attributes) {
    const text = identity?.get(name) ?? '';
    if (FILE_NAME.test(text) || GENERATED.test(text)) identity?.set(name, undefined);
  }
  if (FILE_NAME.test(identity?.get('name') ?? '')) identity?.set('name', 'Picture');
}
