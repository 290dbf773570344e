// An SVG that looks right in a browser, or beside its own files, can come out wrong in a document.
import { library } from '../libraries.js';

/** Each is a reason in words that follow "as", with what to export instead. */
export interface SvgFaults {
  /** Some of it would be missing, or black. */
  drawing?: string;
  /** Its letters would depend on the fonts of each computer. */
  text?: string;
}

const LINKING = ['image', 'use', 'feImage'];
const TEXT = ['text', 'flowRoot'];
const PAINTS = ['fill', 'stroke', 'color', 'stop-color', 'flood-color'];
const DECLARATION = /([\w-]+)\s*:([^;{}]*)/g;
const COMMENT = /\/\*[^]*?\*\//g;
const STYLE_LINK = /(?:url\(|@import\s+(?=['"]))\s*['"]?([^'")]*)/gi;
/** The renderer draws these in black. */
const NEW_COLOR = /\b(?:(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|device-cmyk)\(/i;

export function faultsOfSvg(bytes: Buffer): SvgFaults {
  const faults: SvgFaults = {};
  const open: string[] = [];

  function checkLink(target: string): void {
    if (/^\s*(#|data:|$)/i.test(target)) return;
    faults.drawing ??= `it links to ${target}, which would be missing. Export it with its pictures and styles embedded, or as a PNG`;
  }

  /** A colour that cannot be drawn does no harm where the same property is also given a plain one. */
  function checkStyle(declarations: readonly (readonly [name: string, value: string])[]): void {
    for (const [name, value] of declarations) {
      if (/\bvar\(/i.test(value)) {
        faults.drawing ??= 'it uses CSS variables. Export it with plain colours and values, or as a PNG';
      }
      if (name !== 'src') for (const [, target = ''] of value.matchAll(STYLE_LINK)) checkLink(target);
      const isPlain = ([other, color]: readonly [string, string]): boolean =>
        other === name && !NEW_COLOR.test(color);
      if (PAINTS.includes(name) && !declarations.some(isPlain)) {
        faults.drawing ??= `its colour ${value.trim()} would be black. Export it with sRGB colours, or as a PNG`;
      }
    }
  }

  function checkText(text: string): void {
    if (open.at(-1) === 'style') {
      const sheet = text.replace(COMMENT, '');
      for (const [rule] of sheet.matchAll(/@import[^;]*/gi)) checkStyle([['@import', rule]]);
      for (const [block] of sheet.matchAll(/\{[^{}]*\}/g)) checkStyle(declarationsOf(block));
    } else if (text.trim() && open.some((name) => TEXT.includes(name))) {
      faults.text ??=
        'its text would be drawn in whatever font a computer has. Export it with the text converted to outlines, or as a PNG';
    }
  }

  const { SaxesParser } = library('saxes');
  const parser = new SaxesParser();
  // Such as for the entities that Illustrator declares. The renderer decides what is damaged.
  parser.on('error', () => undefined);
  parser.on('processinginstruction', ({ target, body }) => {
    if (target === 'xml-stylesheet') checkLink(/href\s*=\s*['"]([^'"]*)/.exec(body)?.[1] ?? '');
  });
  parser.on('opentag', (tag) => {
    const name = localNameOf(tag.name);
    const { style = '', ...attributes } = tag.attributes;
    // In a switch, it has a plain drawing beside it.
    if (name === 'foreignObject' && open.at(-1) !== 'switch') {
      faults.drawing ??= 'it holds HTML, which would be missing. Export it as plain shapes, or as a PNG';
    }
    for (const [attribute, value] of Object.entries(attributes)) {
      if (LINKING.includes(name) && localNameOf(attribute) === 'href') checkLink(value);
    }
    checkStyle([...Object.entries(attributes), ...declarationsOf(style)]);
    open.push(name);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', checkText);
  parser.on('cdata', checkText);
  parser.write(bytes.toString()).close();
  return faults;
}

const localNameOf = (name: string): string => name.slice(name.indexOf(':') + 1);

const declarationsOf = (block: string): [string, string][] =>
  [...block.matchAll(DECLARATION)].map(([, name = '', value = '']) => [name.toLowerCase(), value]);
