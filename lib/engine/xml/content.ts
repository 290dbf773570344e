import { DEFAULT_LIMITS } from '../../limits.js';
import type { StartTag } from './events.js';
import type { Scope } from './namespaces.js';
import { Tokenizer } from './tokenizer.js';
import { newTag, withAttribute } from './write-tags.js';

/** An element to be, as plain data. Names take the usual prefixes, whatever the document uses. */
export interface ElementData {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly (ElementData | string)[];
}

/** XML to insert as it is meant, where a plain string would be escaped. */
export interface Markup {
  readonly markup: string;
}

export function parseMarkup({ markup }: Markup): (ElementData | string)[] {
  let events;
  try {
    events = new Tokenizer(DEFAULT_LIMITS).write(Buffer.from(`<markup>${markup}</markup>`), true);
  } catch (cause) {
    throw new Error(`the inserted markup is not well-formed: ${markup}`, { cause });
  }
  const top: (ElementData | string)[] = [];
  const open = [top];
  for (const event of events.slice(1, -1)) {
    if (event.type === 'text') open.at(-1)?.push(event.value);
    else if (event.type === 'end') open.pop();
    else if (event.type === 'start') {
      const children: (ElementData | string)[] = [];
      open
        .at(-1)
        ?.push({ name: event.name, attributes: Object.fromEntries(pairs(event.attributes)), children });
      if (!event.selfClosing) open.push(children);
    }
  }
  return top;
}

/** The tag of a new element in `scope`, with its namespace declarations and no other attribute yet. */
export function declaringTagOf({ name, attributes }: ElementData, scope: Scope): StartTag {
  const declare = (bare: StartTag): StartTag => {
    let tag = bare;
    for (const key in attributes) {
      if (key.startsWith('xmlns')) tag = withAttribute(tag, key, `${attributes[key]}`);
    }
    return tag;
  };
  const { written, declaration } = scope.enter(declare(newTag('x'))).spell(name, false);
  const tag = declare(newTag(written));
  return declaration ? withAttribute(tag, ...declaration) : tag;
}

/** By their usual names, without the namespace declarations. */
export function sortedAttributes(tag: StartTag, scope: Scope): Record<string, string> {
  if (tag.sorted) return { ...tag.sorted };
  const attributes = pairs(tag.attributes)
    .filter(([name]) => name !== 'xmlns' && !name.startsWith('xmlns:'))
    .map(([name, value]) => [name.includes(':') ? scope.usualName(name) : name, value] as const);
  const sorted = Object.fromEntries(attributes.sort(([left], [right]) => (left < right ? -1 : 1)));
  if (!tag.hasPrefixedAttributes) tag.sorted = { ...sorted };
  return sorted;
}

export function pairs(flat: readonly string[]): [name: string, value: string][] {
  const result: [string, string][] = [];
  for (let index = 0; index < flat.length; index += 2) {
    result.push([flat[index] ?? '', flat[index + 1] ?? '']);
  }
  return result;
}
