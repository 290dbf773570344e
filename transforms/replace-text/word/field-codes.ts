// Some fields hold text in their code, and show that text or write it into their result again.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { newTarget, type Replacing } from '../links.js';
import { attributePiece, oneLine, writeRunText } from '../pieces.js';
import type { Piece } from '../replacer.js';
import type { Field } from './stretches.js';

const TOKEN = /"(?:\\.|[^"\\])*"|[^\s"]+/gs;
/** The rest of their code, after one name, is what they show. */
const BUTTONS = ['MACROBUTTON', 'GOTOBUTTON'];
/** They have text in quotes: for their result, a prompt, or an entry of an index or a table of contents. */
const WITH_QUOTED_TEXT = ['QUOTE', 'SET', 'ASK', 'FILLIN', 'AUTOTEXTLIST', 'XE', 'TC', 'TA'];
/** After any other switch, quotes hold a name or a format. */
const NAMING_SWITCH = /^\\[^dlt]$/i;
/** Their result is typed, or comes from the document's own text, which changes too. */
const FOLLOW_THE_TEXT = 'REF STYLEREF NOTEREF PAGEREF TOC TOA INDEX HYPERLINK FORMTEXT MERGEFIELD'.split(' ');

const unquoted = (token: string): string => token.replace(/^"(.*)"$/s, '$1');

const textOf = (code: Element): string =>
  code.name === 'w:fldSimple' ? (code.get('w:instr') ?? '') : code.text;

export const codeOf = ({ code }: Field): string => code.map(textOf).join('');

/** Handlers that tell the code of each field in a story. */
export function fieldCodeReader(onCode: (code: string) => unknown): Visitor {
  let code = '';
  return {
    'w:fldSimple': { start: (field) => onCode(field.get('w:instr') ?? '') },
    'w:instrText': ({ text }) => (code += text),
    'w:fldChar'() {
      onCode(code);
      code = '';
    },
  };
}

/** The field's type, in capitals, and its arguments. */
export function wordsOf(code: string): string[] {
  const [type = '', ...others] = (code.match(TOKEN) ?? []).map(unquoted);
  return [type.toUpperCase(), ...others];
}

/** Whether an update of the field will show the new text, as far as its type tells. */
export function keepsNewText(field: Field): boolean {
  const [type = ''] = wordsOf(codeOf(field));
  return [BUTTONS, WITH_QUOTED_TEXT, FOLLOW_THE_TEXT].some((types) => types.includes(type));
}

export function replaceInFieldCode(field: Field, part: Part, replacing: Replacing): void {
  const { replacer } = replacing;
  const code = codeOf(field);
  const tokens = [...code.matchAll(TOKEN)];
  const type = tokens[0]?.[0].toUpperCase() ?? '';
  const piece = (start: number, end: number): Piece =>
    oneLine({ text: code.slice(start, end), write: (text = '') => splice(field.code, start, end, text) });
  if (BUTTONS.includes(type) && tokens[2]) {
    replacer.replace([piece(tokens[2].index, code.trimEnd().length)], part);
    return;
  }
  // From the end, so that the offsets of the others hold.
  for (const [index, { 0: token, index: start }] of [...tokens.entries()].reverse()) {
    const before = tokens[index - 1]?.[0] ?? '';
    const isQuoted = token.startsWith('"');
    const isShown =
      type === 'HYPERLINK'
        ? /^\\o$/i.test(before)
        : WITH_QUOTED_TEXT.includes(type) && !NAMING_SWITCH.test(before);
    const inner = isQuoted ? piece(start + 1, start + token.length - 1) : piece(start, start + token.length);
    if (type === 'HYPERLINK' && index > 0 && !/^\\[lot]$/i.test(before) && !token.startsWith('\\')) {
      const target = newTarget(inner.text, field.result, part, replacing);
      if (target !== inner.text) inner.write(target);
    } else if (isQuoted && isShown) replacer.replace([inner], part, breaksQuotes);
  }
}

function breaksQuotes(before: string, after: string): Finding | undefined {
  const signsOf = (text: string): string => text.replace(/[^"\\]/g, '');
  return signsOf(before) === signsOf(after)
    ? undefined
    : finding('text-left/field-code', { text: firstWords(before) });
}

/** Replaces a range of a code that lies in several elements. */
function splice(elements: readonly Element[], start: number, end: number, text: string): void {
  let offset = 0;
  for (const element of elements) {
    const old = textOf(element);
    const [from, to] = [start - offset, end - offset];
    offset += old.length;
    if (from >= old.length || to <= 0) continue;
    const result = old.slice(0, Math.max(0, from)) + (from >= 0 ? text : '') + old.slice(to);
    if (element.name === 'w:fldSimple') attributePiece(element, 'w:instr').write(result);
    else writeRunText(element, result);
  }
}
