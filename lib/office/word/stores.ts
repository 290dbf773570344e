// Where a bound content control or a field gets its value from.
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { isMachineProperty } from '../machine-properties.js';
import { relatedPart, wordPart } from './parts.js';

export interface Source {
  readonly key: string;
  /** The id of a custom XML part, or one of the four below. */
  readonly store: string;
  /** The names that the part's root element may have. */
  readonly roots: readonly string[];
  readonly attribute?: string | undefined;
  /** Values that stand for an entry of a list, and are never shown. */
  readonly codes?: readonly string[];
  /** False for a path of more than names and positions, which `find` cannot follow. */
  readonly isUnderstood?: boolean;
  find(root: Element): Element | undefined;
}

const OPEN_XML = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
/** The first two ids are Word's own. */
const CORE = {
  store: '{6C3C8BC8-F283-45AE-878A-BAB7291924A1}',
  roots: [`{${OPEN_XML}/package/2006/metadata/core-properties}coreProperties`],
};
const EXTENDED = { store: '{6668398D-A668-4E3E-A5EB-62B293D839F1}', roots: ['ep:Properties'] };
const CUSTOM = {
  store: 'custom properties',
  roots: [
    `{${OPEN_XML}/officeDocument/2006/custom-properties}Properties`,
    `{${STRICT}/officeDocument/customProperties}Properties`,
  ],
};
const VARIABLES = { store: 'variables', roots: ['w:settings'] };
const ITEM_NAMESPACES = [`${OPEN_XML}/officeDocument/2006/customXml`, `${STRICT}/officeDocument/customXml`];

/** By the name that a field gives it. */
const BUILT_IN_PROPERTIES = new Map<string, [store: typeof CORE, element: string]>([
  ['TITLE', [CORE, 'title']],
  ['SUBJECT', [CORE, 'subject']],
  ['AUTHOR', [CORE, 'creator']],
  ['KEYWORDS', [CORE, 'keywords']],
  ['COMMENTS', [CORE, 'description']],
  ['CATEGORY', [CORE, 'category']],
  ['COMPANY', [EXTENDED, 'Company']],
  ['MANAGER', [EXTENDED, 'Manager']],
]);
/** A step of the paths that Word writes: `ns0:client[2]`. */
const STEP = /^(?:([\w.-]+):)?([\p{L}\p{N}_.-]+)(?:\[(\d+)\])?$/u;

const localNameOf = ({ name }: Element): string => name.replace(/^.*[}:]/, '');
const childCalled = (parent: Element | undefined, name: string, position = 1): Element | undefined =>
  parent?.children().filter((child) => localNameOf(child) === name)[position - 1];

export function sourceOfField([type = '', argument = '']: readonly string[]): Source | undefined {
  const name = (['DOCPROPERTY', 'DOCVARIABLE', 'INFO'].includes(type) ? argument : type).toUpperCase();
  const named = (list: Element | undefined, attribute: string): Element | undefined =>
    list?.children().find((child) => child.get(attribute)?.toUpperCase() === name);
  const key = `${type} ${name}`;
  if (type === 'DOCVARIABLE') {
    return {
      ...VARIABLES,
      key,
      attribute: 'w:val',
      find: (root) => named(root.child('w:docVars'), 'w:name'),
    };
  }
  const [store, element = ''] = BUILT_IN_PROPERTIES.get(name) ?? [];
  if (store) return { ...store, key, find: (root) => childCalled(root, element) };
  if (type !== 'DOCPROPERTY') return undefined;
  // A number or a date must stay one, and a program's data as it is.
  const textOf = (property?: Element): Element | undefined =>
    property
      ?.children()
      .find(
        (value) => value.name.endsWith('str') && !isMachineProperty(property.get('name') ?? '', value.text),
      );
  return { ...CUSTOM, key, find: (root) => textOf(named(root, 'name')) };
}

/** A control that is still empty shows a prompt, which is ordinary text. */
export function bindingOf(properties: Element | undefined): Element | undefined {
  if (!properties || properties.child('w:showingPlcHdr')) return undefined;
  return properties.children().find(({ name }) => name.endsWith('dataBinding'));
}

export const holdsText = (properties: Element): boolean =>
  properties.children().every((child) => !/^(picture|date|checkbox)$/.test(localNameOf(child)));

/** `binding` is a `w:dataBinding`. */
export function sourceOfBinding(binding: Element): Source {
  const [store = '', path = '', mappings = ''] = ['w:storeItemID', 'w:xpath', 'w:prefixMappings'].map(
    (name) => binding.get(name),
  );
  const [, elementPath = '', attribute] = /^\/(.*?)(?:\/@([\w.-]+))?$/.exec(path) ?? [];
  const [rootStep, ...steps] = elementPath.split('/').map((step) => STEP.exec(step) ?? ([] as string[]));
  const [, prefix, rootName = ''] = rootStep ?? [];
  const namespace = [...mappings.matchAll(/xmlns:([\w.-]+)=(['"])(.*?)\2/g)].find(
    ([, name]) => name === prefix,
  )?.[3];
  const builtIn = [CORE, EXTENDED].find((known) => known.store === store.toUpperCase());
  return {
    key: `${store} ${path}`,
    store: store.toUpperCase(),
    roots: builtIn?.roots ?? [namespace ? `{${namespace}}${rootName}` : rootName],
    attribute,
    isUnderstood: [rootStep, ...steps].every((step) => step?.length),
    find: (root) =>
      steps.reduce<Element | undefined>(
        (parent, [, , name = '', position = '1']) => childCalled(parent, name, Number(position)),
        root,
      ),
  };
}

/** The element that has the value, as its text or as the source's attribute. `root` is that of a store. */
export function holderOfValue(root: Element, source: Source): Element | undefined {
  const element = source.roots.includes(root.name) ? source.find(root) : undefined;
  if (source.attribute === undefined) return element?.children().length === 0 ? element : undefined;
  return element?.get(source.attribute) === undefined ? undefined : element;
}

/** A control with rich text keeps a whole document as its value. */
export const isRichText = (value: string): boolean => value.startsWith('<?xml');

/** The parts of a document that hold such values. */
export class Stores {
  private readonly byId = new Map<string | undefined, PartInfo | undefined>();
  private readonly items: PartInfo[] = [];

  static async read(file: OfficeFile): Promise<Stores> {
    const stores = new Stores();
    const ofType = (type: string): PartInfo | undefined =>
      file.parts.find(({ contentType }) => contentType.includes(type));
    stores.byId
      .set(CORE.store, ofType('core-properties'))
      .set(EXTENDED.store, ofType('extended-properties'))
      .set(CUSTOM.store, ofType('custom-properties'))
      .set(VARIABLES.store, wordPart(file, 'settings'));
    for (const { type, target: item } of file.main ? file.relationships(file.main) : []) {
      if (!type.endsWith('/customXml')) continue;
      stores.items.push(item);
      const properties = relatedPart(file, item, 'customXmlProps');
      const start = (element: Element): unknown =>
        ITEM_NAMESPACES.map((uri) => stores.byId.set(element.get(`{${uri}}itemID`)?.toUpperCase(), item));
      const handlers = ITEM_NAMESPACES.map((uri) => [`{${uri}}datastoreItem`, { start }] as const);
      if (properties) await file.read(properties, () => Object.fromEntries(handlers));
    }
    return stores;
  }

  /** If no part has the id, Word tries them all. */
  partsOf({ store }: Source): readonly PartInfo[] {
    return this.byId.has(store) ? [this.byId.get(store) ?? []].flat() : this.items;
  }
}
