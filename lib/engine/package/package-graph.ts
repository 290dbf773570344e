import type { Element } from '../xml/element.js';
import type { NamedVisitor } from '../xml/visitor.js';
import { newEntryHeader } from '../zip/entry.js';
import type { InputPackage } from './input-package.js';
import { EMPTY_LIST, linkFrom, LinkList, LIST_TYPE, relationshipUri, type Link } from './links.js';
import { Package } from './package.js';
import { kindOfContentType, type Format } from './part-kinds.js';
import {
  freeName,
  isList,
  newPartName,
  partKey,
  relationshipsNameOf,
  sourceOfRelationships,
} from './part-names.js';
import {
  contentInMemory,
  ROOT_PART,
  sharedContent,
  type PartContent,
  type PartInfo,
  type Referrer,
  type Relationship,
  type StoredPart,
} from './part.js';

/**
 * A package with edits laid over its input, which stays as it was read. Parts are known by name, so a copy of a
 * `PartInfo` serves as well as the object itself. bookkeeping.ts makes the result sound once all edits are in.
 */
export class PackageGraph extends Package {
  /** Goes up with each edit of the graph, for whoever keeps tables of it. */
  version = 0;
  readonly format: Format;
  readonly strict: boolean;
  /** Like the tables below, by `partKey`: the parts that are new, or have a new content type. */
  readonly changedParts = new Map<string, StoredPart>();
  readonly removedParts = new Map<string, PartInfo>();
  private readonly newContents = new Map<string, PartContent>();
  private readonly linkLists = new Map<string, LinkList>();
  private readonly resolved = new Map<string, readonly Relationship[]>();
  private currentParts: readonly StoredPart[] | undefined;

  constructor(readonly input: InputPackage) {
    super(input.limits);
    ({ format: this.format, strict: this.strict, parts: this.currentParts } = input);
  }

  /** In the order of the zip: the input's, then the new parts, then their lists of relationships. */
  get parts(): readonly StoredPart[] {
    if (this.currentParts) return this.currentParts;
    const added = [...this.changedParts.values()].filter((part) => this.isNew(part));
    const kept = this.input.parts
      .filter(({ name }) => !this.removedParts.has(partKey(name)))
      .map((part) => this.find(part.name) ?? part);
    return (this.currentParts = kept.concat(
      added.filter((part) => !isList(part)),
      added.filter(isList),
    ));
  }

  get main(): StoredPart {
    return this.find(this.input.main.name) ?? this.input.main;
  }

  /** Any other edit shows as a change of some part's bytes. */
  get hasLostParts(): boolean {
    return [...this.removedParts.values()].some((part) => this.input.find(part.name) !== undefined);
  }

  find(name: string): StoredPart | undefined {
    if (this.version === 0) return this.input.find(name);
    const key = partKey(name);
    return this.removedParts.has(key) ? undefined : (this.changedParts.get(key) ?? this.input.find(name));
  }

  override contentOf(part: PartInfo): PartContent | undefined {
    return this.replacementOf(part) ?? this.find(part.name);
  }

  replacementOf({ name }: PartInfo): PartContent | undefined {
    return this.newContents.size > 0 ? this.newContents.get(partKey(name)) : undefined;
  }

  isNew({ name }: PartInfo): boolean {
    return this.version > 0 && this.changedParts.has(partKey(name)) && !this.input.find(name);
  }

  relationships(source: string): readonly Relationship[] {
    if (this.version === 0) return this.input.relationships(source);
    let found = this.resolved.get(source);
    if (!found) this.resolved.set(source, (found = this.resolve(this.linksOf(source).links)));
    return found;
  }

  override links(source: string): readonly Link[] {
    return this.linksOf(source).links;
  }

  /** Reads every list of relationships, the first time. */
  referrers(part: PartInfo): Referrer[] {
    const wanted = this.find(part.name);
    return [ROOT_PART, ...this.parts].flatMap((source) =>
      this.relationships(source.name).flatMap(({ id, type, target }) =>
        target === wanted ? { source, id, type } : [],
      ),
    );
  }

  linksOf(source: string): LinkList {
    const key = partKey(source);
    let list = this.linkLists.get(key);
    if (!list) this.linkLists.set(key, (list = new LinkList(this.storedLinks(source))));
    return list;
  }

  freeName(wanted: string): string {
    return freeName(
      newPartName(wanted),
      (name) => this.isTaken(name) || this.isTaken(relationshipsNameOf(name)),
    );
  }

  /** `sharedLevel` is the deflate level for bytes that many files get. */
  add(wanted: string, contentType: string, bytes: Uint8Array, sharedLevel?: number): StoredPart {
    const name = newPartName(wanted);
    const header = newEntryHeader(name);
    const content =
      sharedLevel === undefined
        ? contentInMemory(name, header, bytes)
        : sharedContent(name, header, bytes, sharedLevel);
    return this.insert({ name, contentType, kind: kindOfContentType(contentType), ...content });
  }

  insert(part: StoredPart): StoredPart {
    if (this.isTaken(part.name)) throw new Error(`the file already has a part ${part.name}`);
    this.changedParts.set(partKey(part.name), part);
    this.noteEdit();
    return part;
  }

  replace(given: PartInfo, bytes: Uint8Array): void {
    const part = this.existing(given);
    // Transforms have read such a part ahead, and would apply their plans to other XML.
    if (part.kind !== undefined) throw new Error(`${part.name} is rewritten; give handlers for it instead`);
    const key = partKey(part.name);
    this.newContents.delete(key);
    if (part.entry.size === bytes.length && this.bytesOf(part)?.equals(bytes)) return;
    this.newContents.set(key, contentInMemory(part.name, part.entry, bytes));
    if (isList(part)) this.adoptListEdits(part, []);
  }

  setContentType(given: PartInfo, contentType: string): StoredPart {
    const part = this.existing(given);
    if (part.contentType === contentType) return part;
    const retyped = { ...part, contentType, kind: kindOfContentType(contentType) };
    this.changedParts.set(partKey(part.name), retyped);
    this.noteEdit();
    return retyped;
  }

  remove(part: PartInfo): void {
    if (partKey(part.name) === partKey(this.main.name)) throw new Error('the main part cannot be removed');
    for (const gone of [part, this.find(relationshipsNameOf(part.name))]) {
      if (!gone) continue;
      const key = partKey(gone.name);
      this.removedParts.set(key, gone);
      this.changedParts.delete(key);
      this.newContents.delete(key);
    }
    this.linkLists.delete(partKey(part.name));
    this.noteEdit();
  }

  /** Returns the relationship's id. Parts that are related in this way already stay as they are. */
  relate(source: PartInfo, target: PartInfo, type: string): string {
    const [from, to] = [this.existingSource(source), this.existing(target)];
    const uri = relationshipUri(type, this.strict);
    const known = this.relationships(from.name).find((each) => each.target === to && each.type === uri);
    if (known) return known.id;
    const listName = relationshipsNameOf(from.name);
    const list = this.linksOf(from.name);
    if (!this.find(listName)) {
      const content = contentInMemory(listName, newEntryHeader(listName), Buffer.from(EMPTY_LIST));
      this.insert({ name: listName, contentType: LIST_TYPE, kind: undefined, ...content });
    }
    this.noteEdit();
    return list.add(uri, to.name);
  }

  retarget(source: PartInfo, id: string, target: PartInfo): void {
    const [list, to] = [this.listWith(source, id), this.existing(target)];
    if (this.relationships(source.name).some((each) => each.id === id && each.target === to)) return;
    list.retarget(id, to.name);
    this.noteEdit();
  }

  unrelate(source: PartInfo, id: string): void {
    this.listWith(source, id).remove(id);
    this.noteEdit();
  }

  /** For a list of relationships that transforms edit as XML: the graph follows what their handlers make of it. */
  adoptListEdits(list: PartInfo, visitors: readonly NamedVisitor[]): void {
    const source = sourceOfRelationships(list.name) ?? '';
    const key = partKey(source);
    const known = this.linkLists.get(key) ?? new LinkList(this.input.storedLinks(source));
    const links: Link[] = [];
    const note = (entry: Element): unknown => links.push(linkFrom(source, (name) => entry.get(name)));
    this.lookUp(list, [...visitors, { name: 'lookup', visitor: { 'rel:Relationship': note } }]);
    if (!known.rebase(links)) return;
    this.linkLists.set(key, known);
    this.noteEdit();
  }

  private isTaken(name: string): boolean {
    return this.find(name) !== undefined || this.removedParts.has(partKey(name));
  }

  private existing({ name }: PartInfo): StoredPart {
    const part = this.find(name);
    if (!part) throw new Error(`the file has no part ${name}`);
    return part;
  }

  private existingSource(source: PartInfo): PartInfo {
    return source.name === ROOT_PART.name ? ROOT_PART : this.existing(source);
  }

  private listWith(source: PartInfo, id: string): LinkList {
    const list = this.linksOf(this.existingSource(source).name);
    if (!list.links.some((link) => link.id === id)) {
      throw new Error(`${source.name || 'the package'} has no relationship ${id}`);
    }
    return list;
  }

  private noteEdit(): void {
    this.version++;
    this.resolved.clear();
    this.currentParts = undefined;
  }
}
