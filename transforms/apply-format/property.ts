import type { Dialect, Element, ElementData } from '../../lib/index.js';
import { dropChild, ensureChild, putChild, setAttributes } from '../../lib/office/schema-order.js';
import type { Cascade } from '../../lib/office/word/cascade.js';
import type { WordPalette } from '../../lib/office/word/colors.js';
import type { Scaling } from './scale-sizes.js';
import type { WordOverrides } from './word-overrides.js';

export const TARGETS = ['body', 'paragraph', 'run', 'cell'] as const;
export type Target = (typeof TARGETS)[number];

/** How users write one sort of value. */
export interface ValueType<Value> {
  readonly help: string;
  parse(text: string): Value | undefined;
}

/** What the spelling of a value can depend on. */
export interface FileContext extends Dialect {
  /** Whether the check of the result will tell of smaller text. */
  readonly isChecked: boolean;
  readonly wordPalette: WordPalette;
  readonly cascade: Cascade;
  readonly wordOverrides: WordOverrides;
  readonly scaling: Scaling | undefined;
}

/** Where a property lives in one format. Both methods return whether anything changed. */
export interface Place<Value> {
  /** Its name in the XML, which users may give too. */
  readonly xmlName: string;
  write(properties: Element, value: Value, file: FileContext): boolean;
  clear(properties: Element): boolean;
}

export interface Property<Value = unknown> {
  readonly name: string;
  /** Undefined for one that can only be cleared. */
  readonly type: ValueType<Value> | undefined;
  readonly drawing: Place<Value> | undefined;
  readonly word: Place<Value> | undefined;
  /** Structure rather than look: `*` does not clear it. */
  readonly byNameOnly?: boolean;
}

type Attributes = NonNullable<ElementData['attributes']>;

export function property<Value>(
  name: string,
  type: ValueType<Value>,
  drawing: Place<Value> | undefined,
  word?: Place<Value>,
): Property {
  return { name, type, drawing, word };
}

/** An attribute of the properties element itself. */
export function attribute<Value>(
  name: string,
  spell: (value: Value, file: FileContext) => string | number,
): Place<Value> {
  return {
    xmlName: name,
    write: (properties, value, file) => properties.set(name, spell(value, file)),
    clear: (properties) => properties.set(name, undefined),
  };
}

/** A child that is written whole, and replaces its alternatives. `path` may lead through a container. */
export function child<Value>(
  path: string,
  build: (value: Value, file: FileContext) => Partial<ElementData> | undefined,
): Place<Value> {
  const [name = '', container] = path.split('/').reverse();
  function clear(properties: Element): boolean {
    const parent = container ? properties.child(container) : properties;
    const cleared = dropChild(parent, name);
    if (cleared && container && parent?.children().length === 0) parent.remove();
    return cleared;
  }
  return {
    xmlName: name.slice(2),
    write(properties, value, file) {
      const data = build(value, file);
      return data
        ? putChild(container ? ensureChild(properties, container) : properties, { name, ...data })
        : clear(properties);
    },
    clear,
  };
}

/** Word's usual child, with its value in `w:val`. */
export function valued<Value>(
  name: string,
  spell: (value: Value, file: FileContext) => string | number | undefined,
): Place<Value> {
  return child(name, (value, file) => ({ attributes: { 'w:val': spell(value, file) } }));
}

/** Some of the attributes of a child that other properties share. Those of `owned` that are not built are removed. */
export function shared<Value>(
  name: string,
  owned: string[],
  build: (value: Value, file: FileContext) => Attributes,
): Place<Value> {
  const none = Object.fromEntries(owned.map((each) => [each, undefined]));
  return {
    xmlName: name.slice(2),
    write(properties, value, file) {
      const { parent } = properties;
      const inherited = owned.filter((each) => parent && file.wordOverrides.mayInherit(parent, name, each));
      const off = Object.fromEntries(inherited.map((each) => [each, 0]));
      return setAttributes(ensureChild(properties, name), { ...none, ...off, ...build(value, file) });
    },
    clear(properties) {
      const element = properties.child(name);
      if (!element || !setAttributes(element, none)) return false;
      if (Object.keys(element.toJSON().attributes ?? {}).length === 0) element.remove();
      return true;
    },
  };
}

export function together<Value>(...places: Place<Value>[]): Place<Value> {
  return {
    xmlName: places[0]?.xmlName ?? '',
    write: (properties, value, file) =>
      places.map((place) => place.write(properties, value, file)).includes(true),
    clear: (properties) => places.map((place) => place.clear(properties)).includes(true),
  };
}
