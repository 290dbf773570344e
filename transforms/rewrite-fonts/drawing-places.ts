import type { Element, Part, Visitor } from '../../lib/index.js';
import type { SpecialFont } from '../shared/font-classes.js';
import { isThemeLink, type FontSlot, type Rename } from './font-use.js';

const THEME_ROLES: Record<string, string> = { 'a:minorFont': 'body', 'a:majorFont': 'heading' };
const EAST_ASIAN_SCRIPTS = ['Jpan', 'Hang', 'Hans', 'Hant'];
const SYMBOL_CHARSET = '2';
const FIXED_PITCH = 1;

export function drawingPlaces(part: Part, rename: Rename): Visitor {
  function visit(font: Element, slot: FontSlot, script?: string): void {
    const name = font.get('typeface') ?? '';
    const role = THEME_ROLES[font.parent?.name ?? ''];
    if (!role && (name === '' || name.startsWith('+m'))) return;
    const target = rename({ name, slot, hint: hintOf(font), themeRole: role && `${role}.${script ?? slot}` });
    if (target === undefined || target === name) return;

    const suffix = slot === 'ea' || slot === 'cs' ? slot : 'lt';
    font.set('typeface', isThemeLink(target) ? `${target === '+body' ? '+mn' : '+mj'}-${suffix}` : target);
    // These describe the old font, and would steer Office to a substitute like it.
    for (const stale of ['panose', 'pitchFamily', 'charset']) font.set(stale, undefined);
    part.count();
  }
  return {
    'a:latin': (font) => visit(font, 'latin'),
    'a:ea': (font) => visit(font, 'ea'),
    'a:cs': (font) => visit(font, 'cs'),
    'a:sym': (font) => visit(font, 'sym'),
    'a:buFont': (font) => visit(font, 'bullet'),
    // Table styles have an a:font too, which holds the slots.
    'a:font'(font) {
      const script = font.get('script');
      if (script !== undefined) visit(font, EAST_ASIAN_SCRIPTS.includes(script) ? 'ea' : 'cs', script);
    },
  };
}

function hintOf(font: Element): SpecialFont | undefined {
  if (font.get('charset') === SYMBOL_CHARSET) return 'symbol';
  return (Number(font.get('pitchFamily')) & 3) === FIXED_PITCH ? 'monospace' : undefined;
}
