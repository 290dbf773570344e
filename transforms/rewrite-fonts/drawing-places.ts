import type { Element, Part, Visitor } from '../../lib/index.js';
import type { SpecialFont } from '../shared/font-classes.js';
import { each } from '../shared/handlers.js';
import { LIST_LEVELS } from '../shared/schema-order.js';
import { isThemeLink, type FontSlot, type Rename } from './font-use.js';
import { needsTwins, unicodeTwin } from '../shared/symbol-twins.js';

const THEME_ROLES: Record<string, string> = { 'a:minorFont': 'body', 'a:majorFont': 'heading' };
/** The other scripts of a theme's list are complex ones. */
const SCRIPT_SLOTS = new Map<string, FontSlot>([
  ...['Jpan', 'Hang', 'Hans', 'Hant'].map((script) => [script, 'ea'] as const),
  ['Viet', 'latin'],
]);
const SYMBOL_CHARACTERS = /[\uf020-\uf0ff]+/g;
const SYMBOL_CHARSET = '2';
const FIXED_PITCH = 1;

export function drawingPlaces(part: Part, rename: Rename, withSymbols: boolean): Visitor {
  function visit(font: Element, slot: FontSlot, script?: string): void {
    const name = font.get('typeface') ?? '';
    const role = THEME_ROLES[font.parent?.name ?? ''];
    if (!role && (name === '' || name.startsWith('+m'))) return;
    if (name === '' && script !== undefined) return;
    const symbols = withSymbols ? symbolsOf(font) : undefined;
    const target = rename({
      name,
      slot,
      hint: hintOf(font),
      themeRole: role && `${role}.${script ?? slot}`,
      symbols: symbols?.text,
      isOfRun: font.parent?.name === 'a:rPr',
    });
    if (target === undefined || target === name) return;
    if (symbols && needsTwins(name, target)) symbols.convert((text) => unicodeTwin(text, name) ?? text);

    const suffix = slot === 'ea' || slot === 'cs' ? slot : 'lt';
    font.set('typeface', isThemeLink(target) ? `${target === '+body' ? '+mn' : '+mj'}-${suffix}` : target);
    // These describe the old font, and would steer Office to a substitute like it.
    for (const stale of ['panose', 'pitchFamily', 'charset']) font.set(stale, undefined);
    part.count();
  }
  return {
    ...(withSymbols && each(['a:pPr', ...LIST_LEVELS, 'a:r'], () => undefined)),
    'a:latin': (font) => visit(font, 'latin'),
    'a:ea': (font) => visit(font, 'ea'),
    'a:cs': (font) => visit(font, 'cs'),
    'a:sym': (font) => visit(font, 'sym'),
    'a:buFont': (font) => visit(font, 'bullet'),
    // Table styles have an a:font too, which holds the slots.
    'a:font'(font) {
      const script = font.get('script');
      if (script !== undefined) visit(font, SCRIPT_SLOTS.get(script) ?? 'cs', script);
    },
  };
}

/** The bullet that an `a:buFont` shows, or the characters of its run that an `a:sym` does. */
function symbolsOf({
  name,
  parent,
}: Element): { text: string; convert(twin: (text: string) => string): void } | undefined {
  const bullet = name === 'a:buFont' ? parent?.child('a:buChar') : undefined;
  const character = bullet?.get('char');
  if (character !== undefined) {
    return { text: character, convert: (twin) => bullet?.set('char', twin(character)) };
  }
  const holder = name === 'a:sym' ? parent?.parent?.child('a:t') : undefined;
  const text = holder?.text.match(SYMBOL_CHARACTERS)?.join('');
  if (!holder || text === undefined) return undefined;
  return { text, convert: (twin) => (holder.text = holder.text.replace(SYMBOL_CHARACTERS, twin)) };
}

function hintOf(font: Element): SpecialFont | undefined {
  if (font.get('charset') === SYMBOL_CHARSET) return 'symbol';
  return (Number(font.get('pitchFamily')) & 3) === FIXED_PITCH ? 'monospace' : undefined;
}
