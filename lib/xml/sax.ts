// saxes is the one judge of what a token means and whether it is well-formed.
import { SaxesParser, type SaxesTag } from 'saxes';
import type { EndTag, StartTag, Text } from './events.js';

/** A token that is not well-formed. The tokenizer adds the position. */
export class TokenError extends Error {}

const REMEMBERED_NAMES = 2000;
/** Without these, text is its own value and cannot be malformed. */
const NEEDS_PARSING = /[&\r\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\]\]>/;

/** What all tags of one name share. */
const names = new Map<string, { name: string; localName: string; end: EndTag }>();

let closedTag: SaxesTag | undefined;
let attributes: string[] = [];
let text = '';
let parser = createParser();

function createParser(): SaxesParser<{ fragment: true; position: false }> {
  const created = new SaxesParser({ fragment: true, position: false });
  created.on('attribute', ({ name, value }) => attributes.push(name, value));
  created.on('closetag', (tag) => (closedTag = tag));
  created.on('text', (value) => (text += value));
  created.on('cdata', (value) => (text += value));
  return created;
}

/** Feeds saxes one whole element, which leaves it ready for the next. */
function parseElement(xml: string): SaxesTag {
  closedTag = undefined as SaxesTag | undefined;
  attributes = [];
  text = '';
  try {
    parser.write(xml);
    if (!closedTag) throw new Error('an "&" that starts no entity');
    return closedTag;
  } catch (error) {
    parser = createParser();
    throw new TokenError((error as Error).message.replace(/\.$/, ''));
  }
}

/** V8 compares property keys by address, and other strings character by character. */
export const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;

export function endTagOf(source: string): EndTag {
  return { type: 'end', source, bytes: Buffer.from(source) };
}

export function parseStartTag(source: string): StartTag {
  const selfClosing = source.endsWith('/>');
  const written = parseElement(selfClosing ? source : `${source.slice(0, -1)}/>`).name;
  let shared = names.get(written);
  if (!shared) {
    if (names.size >= REMEMBERED_NAMES) names.clear();
    const name = interned(written);
    names.set(
      name,
      (shared = {
        name,
        localName: interned(name.slice(name.indexOf(':') + 1)),
        end: endTagOf(`</${name}>`),
      }),
    );
  }
  const { name, localName, end } = shared;
  const declaresNamespaces = source.includes('xmlns');
  return {
    type: 'start',
    source,
    name,
    localName,
    attributes: attributes.slice(),
    selfClosing,
    declaresNamespaces,
    hasPrefixedAttributes: attributes.some((item, index) => index % 2 === 0 && item.includes(':')),
    end,
    resolved: undefined,
    without: undefined,
    opened: undefined,
    lastEdit: undefined,
  };
}

/** Reads character data or a CDATA section, or checks a comment or a processing instruction. */
export function parseContent(source: string): string {
  parseElement(`<x>${source}</x>`);
  return text;
}

export function parseText(source: string): Text {
  return { type: 'text', source, value: NEEDS_PARSING.test(source) ? parseContent(source) : source };
}

/** Nearly every part has the same one. */
let lastDeclaration = '';

export function checkDeclaration(source: string): void {
  if (source === lastDeclaration) return;
  try {
    new SaxesParser({ position: false }).write(`${source}<x/>`).close();
    lastDeclaration = source;
  } catch (error) {
    throw new TokenError((error as Error).message.replace(/\.$/, ''));
  }
}
