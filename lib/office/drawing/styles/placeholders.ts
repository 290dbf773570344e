// Which placeholder of a layout or a master a shape inherits from.
import type { Element } from '../../../engine/xml/element.js';
import type { TextStyle } from './template-elements.js';

export interface Placeholder {
  /** `title`, `body`, `obj`, `ftr` and so on. */
  readonly type: string;
  readonly index: string;
  /** `half` or `quarter`, where it shares the room of a full one. */
  readonly size?: string | undefined;
}

export const FOOTER_TYPES = ['dt', 'ftr', 'sldNum'];
const UNLINKED = '4294967295';

export function placeholderOf(shape: Element): Placeholder | undefined {
  const mark = (shape.child('p:nvSpPr') ?? shape.child('p:nvPicPr'))?.child('p:nvPr', 'p:ph');
  return mark && { type: mark.get('type') ?? 'obj', index: mark.get('idx') ?? '0', size: mark.get('sz') };
}

/** A master has one placeholder for titles and one for every sort of content. */
function familyOf(type: string): string {
  if (type === 'title' || type === 'ctrTitle') return 'title';
  return ['dt', 'ftr', 'hdr', 'sldNum', 'sldImg'].includes(type) ? type : 'body';
}

/** A layout is searched by index, then by type; a master by type alone. */
export function findPlaceholder<Found extends Placeholder>(
  { placeholders, master }: { readonly placeholders: readonly Found[]; readonly master: unknown },
  wanted: Placeholder,
): Found | undefined {
  const family = familyOf(wanted.type);
  const kin = placeholders.filter(({ type }) => familyOf(type) === family);
  if (!master) return kin[0];
  if (wanted.index === UNLINKED) return undefined;
  return (
    kin.find(({ index }) => index === wanted.index) ??
    kin.find(({ type }) => type === wanted.type) ??
    (family === 'title' ? kin[0] : undefined)
  );
}

/** Which of a master's text styles a placeholder starts from. */
export function textStyleOf({ type }: Placeholder): TextStyle {
  const family = familyOf(type);
  return family === 'title' || family === 'body' ? family : 'other';
}
