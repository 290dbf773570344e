// saxes is the one judge of what a token means and whether it is well-formed. Office repeats the same
// few tags endlessly, so it reads each distinct tag once and the answer is remembered.
import { SaxesParser, type SaxesTag } from 'saxes';
import type { EndTag, StartTag, Text } from './events.js';

/** A token that is not well-formed. The tokenizer adds the position. */
export class TokenError extends Error {}

const REMEMBERED_CHARACTERS = 1_000_000;
/** Without these, text is its own value and cannot be malformed. */
const NEEDS_PARSING = /[&\r\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\]\]>/;

const startTags = new Map<string, StartTag>();
const endTags = new Map<string, EndTag>();
let rememberedCharacters = 0;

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

export function knownStartTag(source: string): StartTag | undefined {
  return startTags.get(source);
}

export function parseStartTag(slice: string): StartTag {
  if (rememberedCharacters > REMEMBERED_CHARACTERS) {
    startTags.clear();
    endTags.clear();
    rememberedCharacters = 0;
  }
  // A slice would keep the whole chunk that it was cut from alive; this makes V8 copy it.
  const source = ` ${slice}`.slice(1);
  const selfClosing = source.endsWith('/>');
  const { name } = parseElement(selfClosing ? source : `${source.slice(0, -1)}/>`);

  let end = endTags.get(name);
  if (!end) endTags.set(name, (end = { type: 'end', source: `</${name}>` }));
  const declaresNamespaces = source.includes('xmlns');
  const tag: StartTag = {
    type: 'start',
    source,
    name,
    attributes: attributes.slice(),
    selfClosing,
    declaresNamespaces,
    end,
  };
  startTags.set(source, tag);
  rememberedCharacters += source.length;
  return tag;
}

/** Reads character data or a CDATA section, or checks a comment or a processing instruction. */
export function parseContent(source: string): string {
  parseElement(`<x>${source}</x>`);
  return text;
}

export function parseText(source: string): Text {
  return { type: 'text', source, value: NEEDS_PARSING.test(source) ? parseContent(source) : source };
}

export function checkDeclaration(source: string): void {
  try {
    new SaxesParser({ position: false }).write(`${source}<x/>`).close();
  } catch (error) {
    throw new TokenError((error as Error).message.replace(/\.$/, ''));
  }
}
