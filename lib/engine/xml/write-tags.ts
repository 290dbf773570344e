// Makes new tokens. An edit touches only the characters of the attribute that it changes.
import type { StartTag, Text } from './events.js';
import { parseStartTag, startTag } from './sax.js';

const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;
const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

function escape(value: string, special: RegExp): string {
  if (UNWRITABLE.test(value)) throw new Error(`XML cannot hold a character of ${JSON.stringify(value)}`);
  return value.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function quoted(value: string, quote: string): string {
  return quote + escape(value, quote === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g) + quote;
}

function checked(name: string): string {
  if (!NAME.test(name)) throw new Error(`${JSON.stringify(name)} is not an XML name`);
  return name;
}

const REMEMBERED_CHARACTERS = 200_000;
const written = new Map<string, StartTag>();
let writtenCharacters = 0;
const REMEMBERED_NAMES = 200;
const bareTags = new Map<string, StartTag>();

/** What an edit wrote is known, and so need not be parsed. */
function editedTag({ name }: StartTag, source: string, attributes: readonly string[]): StartTag {
  let tag = written.get(source);
  if (!tag) {
    if ((writtenCharacters += source.length) > REMEMBERED_CHARACTERS) {
      written.clear();
      writtenCharacters = 0;
    }
    written.set(source, (tag = startTag(source, name, attributes)));
  }
  return tag;
}

export function newText(value: string): Text {
  return { type: 'text', source: escape(value, /[&<>\r]/g), value };
}

export function newTag(name: string): StartTag {
  let tag = bareTags.get(name);
  if (!tag) {
    if (bareTags.size >= REMEMBERED_NAMES) bareTags.clear();
    bareTags.set(name, (tag = parseStartTag(`<${checked(name)}/>`)));
  }
  return tag;
}

/** `<a/>` as `<a>`, for an element that has gained content. */
export function opened(tag: StartTag): StartTag {
  return (tag.opened ??= editedTag(tag, `${tag.source.slice(0, -2)}>`, tag.attributes));
}

/** Where the attribute at `index` of `tag.attributes` starts (with the space before it), opens its value and ends. */
function span({ source, name }: StartTag, index: number): { start: number; quote: number; end: number } {
  let start = 0;
  let quote = 0;
  let end = 1 + name.length;
  for (let passed = 0; passed <= index; passed += 2) {
    start = end;
    quote = source.indexOf('=', start);
    while (source[quote] !== '"' && source[quote] !== "'") quote++;
    end = source.indexOf(source.charAt(quote), quote + 1) + 1;
  }
  return { start, quote, end };
}

export function withValue(tag: StartTag, index: number, value: string): StartTag {
  const name = tag.attributes[index] ?? '';
  if (tag.lastEdit?.name === name && tag.lastEdit.value === value) return tag.lastEdit.tag;
  const { quote, end } = span(tag, index);
  const source = tag.source.slice(0, quote) + quoted(value, tag.source.charAt(quote)) + tag.source.slice(end);
  return (tag.lastEdit = { name, value, tag: editedTag(tag, source, tag.attributes.with(index + 1, value)) })
    .tag;
}

export function withAttribute(tag: StartTag, name: string, value: string): StartTag {
  if (tag.lastEdit?.name === name && tag.lastEdit.value === value) return tag.lastEdit.tag;
  const { end } = span(tag, tag.attributes.length - 2);
  // An attribute's name follows the same rules as an element's.
  const source = `${tag.source.slice(0, end)} ${newTag(name).name}=${quoted(value, '"')}${tag.source.slice(end)}`;
  return (tag.lastEdit = { name, value, tag: editedTag(tag, source, [...tag.attributes, name, value]) }).tag;
}

export function withoutAttribute(tag: StartTag, index: number): StartTag {
  const known = tag.without?.[index];
  if (known) return known;
  const { start, end } = span(tag, index);
  const source = tag.source.slice(0, start) + tag.source.slice(end);
  return ((tag.without ??= [])[index] = editedTag(tag, source, tag.attributes.toSpliced(index, 2)));
}
