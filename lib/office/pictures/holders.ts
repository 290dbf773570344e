// The elements that show a picture, in DrawingML and in VML, and what they say of it.
import { ancestorOf } from '../../authoring/handlers.js';
import type { Dialect } from '../../engine/package/dialect.js';
import type { Element } from '../../engine/xml/element.js';
import { keyOfPart } from '../../pictures/picture.js';
import type { Bounds } from '../drawing/geometry.js';
import { fractionOf } from '../values.js';

const BLIP_HOLDERS = [...['a', 'p', 'pic', 'xdr', 'cdr'].map((prefix) => `${prefix}:blipFill`), 'a:buBlip'];
/** These name the picture themselves. */
const PLAIN_HOLDERS = ['v:imagedata', 'v:fill', 'x:picture'];
export const HOLDERS = [...BLIP_HOLDERS, ...PLAIN_HOLDERS];

export const VML_OFFICE = '{urn:schemas-microsoft-com:office:office}';
export const SVG_NAMESPACE = 'http://schemas.microsoft.com/office/drawing/2016/SVG/main';
export const PLAIN_ID_ATTRIBUTES = ['r:id', `${VML_OFFICE}relid`, 'r:pict', 'r:href'];

const SIDES = ['l', 't', 'r', 'b'];
const VML_CROPS = ['cropleft', 'croptop', 'cropright', 'cropbottom'];
/** VML writes a fraction as 0.5, or as 32768f. */
const VML_FRACTION = 65_536;

/** What a holder refers to, by relationship ids. */
export interface Reference {
  readonly id: string;
  /** The SVG that Office draws in place of the picture. */
  readonly svgId: string | undefined;
  /** All ids: also those of a photo layer and of a linked file. */
  readonly ids: readonly string[];
  /** The part of the picture that shows. It reaches beyond the picture where a crop adds margins. */
  readonly shown: Bounds;
  /** The same for holders of one part that show the same. */
  readonly key: string;
}

export function referenceOf(holder: Element): Reference | undefined {
  const blip = holder.child('a:blip');
  const svgId = blip?.descendants(`{${SVG_NAMESPACE}}svgBlip`)[0]?.get('r:embed');
  const layerId = blip?.descendants('a14:imgLayer')[0]?.get('r:embed');
  const named = blip
    ? [blip.get('r:embed'), svgId, layerId, blip.get('r:link')]
    : PLAIN_ID_ATTRIBUTES.map((attribute) => holder.get(attribute));
  const ids = named.filter((id): id is string => Boolean(id));
  const [id] = ids;
  if (id === undefined) return undefined;
  const shown = blip
    ? insetBy(holder.child('a:srcRect'))
    : boundsOf(VML_CROPS.map((name) => vmlFraction(holder.get(name))));
  return { id, svgId, ids, shown, key: `${id} ${svgId ?? ''} ${keyOfPart(shown)}` };
}

/** What an `a:srcRect` or an `a:fillRect` leaves of the whole. */
export const insetBy = (rectangle: Element | undefined): Bounds =>
  boundsOf(SIDES.map((side) => fractionOf(rectangle?.get(side)) ?? 0));

const boundsOf = ([left = 0, top = 0, right = 0, bottom = 0]: number[]): Bounds => ({
  left,
  top,
  right: 1 - right,
  bottom: 1 - bottom,
});

const insetsOf = ({ left, top, right, bottom }: Bounds): number[] => [left, top, 1 - right, 1 - bottom];

/** The attributes of an `a:srcRect` or an `a:fillRect` that leaves these bounds. */
export function insetAttributes(bounds: Bounds, { percent }: Dialect): Record<string, string | undefined> {
  const written = (share: number): string | undefined =>
    Math.abs(share) < 1e-5 ? undefined : percent(share);
  return Object.fromEntries(insetsOf(bounds).map((share, side) => [SIDES[side] ?? '', written(share)]));
}

export function vmlCropAttributes(bounds: Bounds): Record<string, string | undefined> {
  const units = insetsOf(bounds).map((share) => Math.round(share * VML_FRACTION));
  return Object.fromEntries(
    VML_CROPS.map((name, side) => [name, units[side] ? `${units[side]}f` : undefined]),
  );
}

const vmlFraction = (value = ''): number =>
  (parseFloat(value) || 0) / (value.endsWith('f') ? VML_FRACTION : value.endsWith('%') ? 100 : 1);

/** Office for Mac gives a picture twice: as a PDF for itself, and as a raster for others. */
export const isMacTwin = ({ parent }: Element): boolean =>
  parent?.name === 'mc:Choice' && (parent.parent?.parent?.name.endsWith(':pic') ?? false);

/** Word gives a drawing a second time, in VML. */
export const isWordTwin = (holder: Element, { format }: Dialect): boolean =>
  format === 'word' && holder.name.startsWith('v:') && ancestorOf(holder, 'mc:Fallback') !== undefined;
