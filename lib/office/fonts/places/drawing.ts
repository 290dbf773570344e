import { each } from '../../../authoring/handlers.js';
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import type { SpecialFont } from '../../../typography/fonts/classes.js';
import { hasTwins, needsTwins, unicodeTwin } from '../../../typography/fonts/symbol-twins.js';
import { LIST_LEVELS } from '../../schema-order.js';
import { isThemeLink, type FontSlot, type RenameIn } from '../font-use.js';

const SLOTS: Record<string, FontSlot> = {
  'a:latin': 'latin',
  'a:ea': 'ea',
  'a:cs': 'cs',
  'a:sym': 'sym',
  'a:buFont': 'bullet',
};
const FONT_ELEMENTS = [...Object.keys(SLOTS), 'a:font'];
const THEME_ROLES: Record<string, string> = { 'a:minorFont': 'body', 'a:majorFont': 'heading' };
/** The other scripts of a theme's list are complex ones. */
const SCRIPT_SLOTS = new Map<string, FontSlot>([
  ...['Jpan', 'Hang', 'Hans', 'Hant'].map((script) => [script, 'ea'] as const),
  ['Viet', 'latin'],
]);
const SYMBOL_CHARACTERS = /[\uf020-\uf0ff]+/g;
const SYMBOL_CHARSET = '2';
const FIXED_PITCH = 1;

export function drawingPlaces(renameIn: RenameIn, withSymbols: boolean): (part: Part) => Visitor {
  function visit(font: Element, part: Part): void {
    const script = font.name === 'a:font' ? font.get('script') : undefined;
    const slot = script === undefined ? SLOTS[font.name] : (SCRIPT_SLOTS.get(script) ?? 'cs');
    // Table styles have an a:font too, which holds the slots.
    if (!slot) return;
    const name = font.get('typeface') ?? '';
    const role = THEME_ROLES[font.parent?.name ?? ''];
    if (!role && (name === '' || /^\+m[nj]-/.test(name))) return;
    if (name === '' && script !== undefined) return;
    const symbols = withSymbols ? symbolsOf(font, name) : undefined;
    const target = renameIn(part)({
      name,
      slot,
      hint: hintOf(font),
      themeRole: role && `${role}.${script ?? slot}`,
      symbols: symbols?.text,
      isOfRun: font.parent?.name === 'a:rPr',
      isDefault: font.parent?.name !== 'a:rPr' && font.parent?.name !== 'a:endParaRPr',
    });
    if (target === undefined || target === name) return;
    if (symbols && needsTwins(name, target)) symbols.convert((text) => unicodeTwin(text, name) ?? text);

    const suffix = slot === 'ea' || slot === 'cs' ? slot : 'lt';
    font.set('typeface', isThemeLink(target) ? `${target === '+body' ? '+mn' : '+mj'}-${suffix}` : target);
    // These describe the old font, and would steer Office to a substitute like it.
    for (const stale of ['panose', 'pitchFamily', 'charset']) font.set(stale, undefined);
    part.count();
  }
  const byTag: Visitor = Object.fromEntries(FONT_ELEMENTS.map((name) => [name, { byTag: visit }]));
  if (!withSymbols) return () => byTag;
  return (part) => ({
    ...each(['a:pPr', ...LIST_LEVELS, 'a:r'], () => undefined),
    ...each(FONT_ELEMENTS, (font) => visit(font, part)),
  });
}

/** The bullet that an `a:buFont` shows, or the characters of its run that an `a:sym` or a symbol font in `a:latin` does. */
function symbolsOf(
  { name, parent }: Element,
  typeface: string,
): { text: string; convert(twin: (text: string) => string): void } | undefined {
  const bullet = name === 'a:buFont' ? parent?.child('a:buChar') : undefined;
  const character = bullet?.get('char');
  if (character !== undefined) {
    return { text: character, convert: (twin) => bullet?.set('char', twin(character)) };
  }
  const isTyped = name === 'a:latin' && hasTwins(typeface);
  const holder = name === 'a:sym' || isTyped ? parent?.parent?.child('a:t') : undefined;
  if (holder && isTyped) return { text: holder.text, convert: (twin) => (holder.text = twin(holder.text)) };
  const text = holder?.text.match(SYMBOL_CHARACTERS)?.join('');
  if (!holder || text === undefined) return undefined;
  return { text, convert: (twin) => (holder.text = holder.text.replace(SYMBOL_CHARACTERS, twin)) };
}

function hintOf(font: Element): SpecialFont | undefined {
  if (font.get('charset') === SYMBOL_CHARSET) return 'symbol';
  return (Number(font.get('pitchFamily')) & 3) === FIXED_PITCH ? 'monospace' : undefined;
}
