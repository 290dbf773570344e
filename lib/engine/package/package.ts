import { DeckpipeError, inPart } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import { readAttributeLists, type Attributes } from '../xml/attribute-lists.js';
import { Rewriter } from '../xml/rewriter.js';
import type { Handlers, NamedVisitor } from '../xml/visitor.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateWhole } from '../zip/inflate.js';
import { linkFrom, type Link } from './links.js';
import type { Format, PartKind } from './part-kinds.js';
import { relationshipsNameOf } from './part-names.js';
import type { PartContent, PartInfo, Relationship, StoredPart } from './part.js';

/** The input and its edited graph share these. */
const parsedLists = new WeakMap<ZipEntry, readonly Link[]>();

/** Parts and their relationships, as the Open Packaging Conventions have them. No part is loaded until it is read. */
export abstract class Package {
  abstract readonly parts: readonly StoredPart[];
  /** The presentation, document or workbook; in a .thmx file, the theme. */
  abstract readonly main: StoredPart;
  abstract readonly format: Format;
  abstract readonly strict: boolean;

  constructor(readonly limits: Limits) {}

  abstract find(name: string): StoredPart | undefined;

  /** Those that lead to a part of this package. The package itself has the name ''. */
  abstract relationships(source: string): readonly Relationship[];

  contentOf(part: PartInfo): PartContent | undefined {
    return this.find(part.name);
  }

  related(source: PartInfo, kind: PartKind): PartInfo | undefined {
    return this.relationships(source.name).find(({ target }) => target.kind === kind)?.target;
  }

  /** The part, and all that its relationships lead to, the nearest first. */
  reachedFrom(start: PartInfo): Set<PartInfo> {
    const reached = new Set([start]);
    for (const { name } of reached) for (const { target } of this.relationships(name)) reached.add(target);
    return reached;
  }

  bytesOf(part: PartInfo): Buffer | undefined {
    const content = this.contentOf(part);
    if (!content || content.entry.size > this.limits.lookupBytes) return undefined;
    try {
      return inflateWhole(content.source, content.entry);
    } catch (error) {
      // A part that is only copied may be damaged, and is no reason to refuse the file.
      if (error instanceof DeckpipeError && error.code !== 'READ_FAILED') return undefined;
      throw error;
    }
  }

  /** Reads, at once, a part that others depend on. Give plain handlers, or visitors that take turns. */
  lookUp(part: PartInfo, readers: Handlers | NamedVisitor[]): void {
    const visitors = Array.isArray(readers) ? readers : [{ name: 'lookup', visitor: readers }];
    this.readWhole(part, (bytes) => new Rewriter(visitors, this.limits).read(bytes, true));
  }

  /** As the part's list of relationships is stored. */
  storedLinks(source: string): readonly Link[] {
    const list = this.find(relationshipsNameOf(source));
    const entry = list && this.contentOf(list)?.entry;
    if (!list || !entry) return [];
    const known = parsedLists.get(entry);
    if (known) return known;
    const links: Link[] = [];
    this.readList(list, (name, attribute) => {
      if (name === 'rel:Relationship') links.push(linkFrom(source, attribute));
    });
    parsedLists.set(entry, links);
    return links;
  }

  /** All of a part's relationships, those that lead outside the package or nowhere too. */
  links(source: string): readonly Link[] {
    return this.storedLinks(source);
  }

  protected resolve(links: readonly Link[]): Relationship[] {
    const found: Relationship[] = [];
    for (const { id, type, targetName } of links) {
      const target = targetName === undefined ? undefined : this.find(targetName);
      if (target) found.push({ id, type, target });
    }
    return found;
  }

  protected readList(part: PartInfo, onElement: (name: string, attribute: Attributes) => void): void {
    this.readWhole(part, (bytes) => readAttributeLists(bytes, this.limits, onElement));
  }

  private readWhole(part: PartInfo, read: (bytes: Buffer) => void): void {
    const content = this.contentOf(part);
    if (!content || content.entry.size === 0) return;
    if (content.entry.size > this.limits.lookupBytes) {
      throw limitExceeded(this.limits, 'lookupBytes', part.name);
    }
    const bytes = inflateWhole(content.source, content.entry);
    try {
      read(bytes);
    } catch (error) {
      throw inPart(error, part.name);
    }
  }
}
