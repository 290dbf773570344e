// saxes is the one judge of what a token means and whether it is well-formed.
import type * as Saxes from 'saxes';
import { library } from '../../libraries.js';
import type { StartTag, Text, Trivia } from './events.js';

const { SaxesParser } = library('saxes');

/** A token that is not well-formed. The reader adds the position. */
export class TokenError extends Error {}

/** Without these, well-formed text is its own value. */
const NEEDS_PARSING = /[<&\r]/;
const CHARACTER_DATA = /[^<]+|<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>/gs;

let closedTag: Saxes.SaxesTag | undefined;
let attributes: string[] = [];
let text = '';
let parser = createParser();

function createParser(): Saxes.SaxesParser<{ fragment: true; position: false }> {
  const created = new SaxesParser({ fragment: true, position: false });
  created.on('attribute', ({ name, value }) => attributes.push(name, value));
  created.on('closetag', (tag) => (closedTag = tag));
  created.on('text', (value) => (text += value));
  created.on('cdata', (value) => (text += value));
  return created;
}

/** Feeds saxes one whole element, which leaves it ready for the next. */
function parseElement(xml: string): Saxes.SaxesTag {
  closedTag = undefined as Saxes.SaxesTag | undefined;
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

export function parseStartTag(source: string): StartTag {
  const { name } = parseElement(source.endsWith('/>') ? source : `${source.slice(0, -1)}/>`);
  return startTag(source, name, attributes.slice());
}

/** `attributes` are the names and values that `source` has, in turn. */
export function startTag(source: string, name: string, attributes: readonly string[]): StartTag {
  return {
    type: 'start',
    source,
    name,
    attributes,
    selfClosing: source.endsWith('/>'),
    declaresNamespaces: source.includes('xmlns'),
    hasPrefixedAttributes: attributes.some((item, index) => index % 2 === 0 && item.includes(':')),
    without: undefined,
    sorted: undefined,
    opened: undefined,
    lastEdit: undefined,
  };
}

/** Reads character data or a CDATA section, or checks a comment or a processing instruction. */
export function parseContent(source: string): string {
  parseElement(`<x>${source}</x>`);
  return text;
}

/** Adds the tokens of what lies between two tags, which is known to be well-formed. */
export function parseCharacterData(between: string, into: { push(token: Text | Trivia): unknown }): void {
  if (!NEEDS_PARSING.test(between)) {
    into.push({ type: 'text', source: between, value: between });
    return;
  }
  for (const [source] of between.matchAll(CHARACTER_DATA)) {
    const isTrivia = source.startsWith('<?') || source.startsWith('<!--');
    into.push(isTrivia ? { type: 'trivia', source } : { type: 'text', source, value: parseContent(source) });
  }
}

/** Like `parseCharacterData`, for the text alone. */
export function textOf(between: string): string {
  return NEEDS_PARSING.test(between) ? parseContent(between) : between;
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
