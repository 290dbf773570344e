import { DeckpipeError, inPart } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { limitExceeded, type Limits } from '../limits.js';
import { readAttributeLists, type Attributes } from '../xml/attribute-lists.js';
import { Rewriter } from '../xml/rewriter.js';
import type { Handlers, NamedVisitor } from '../xml/visitor.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateWhole } from '../zip/inflate.js';
import { kindOfContentType, type Format, type PartKind } from './part-kinds.js';
import {
  CONTENT_TYPES,
  extensionOf,
  partKey,
  relationshipsNameOf,
  resolveTarget,
  sourceOfRelationships,
} from './part-names.js';
import { isGenericType, kindOfRelationship } from './untyped-parts.js';

export interface PartInfo {
  /** The entry's name in the zip; '' for bare XML. */
  readonly name: string;
  readonly contentType: string;
  /** Undefined for a part that holds no text, such as a picture. */
  readonly kind: PartKind | undefined;
}

export interface Relationship {
  readonly id: string;
  readonly type: string;
  readonly target: PartInfo;
}

export interface StoredPart extends PartInfo {
  readonly entry: ZipEntry;
}

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** A part may be stored as "name/[0].piece" to "name/[n].last.piece". Office never does that. */
const PIECE = /\/\[\d+\](\.last)?\.piece$/;
const MAIN_FORMATS: Partial<Record<PartKind, Format>> = {
  presentation: 'powerpoint',
  document: 'word',
  workbook: 'excel',
};

/** The parts of a zip and how they relate, as the Open Packaging Conventions have it. */
export class OfficePackage {
  readonly parts: StoredPart[] = [];
  /** The presentation, document or workbook; in a .thmx file, the theme. */
  readonly main: StoredPart;
  readonly format: Format;
  readonly strict: boolean;
  private readonly relationshipLists = new Map<string, readonly Relationship[]>();
  private readonly byKey = new Map<string, Writable<StoredPart>>();

  constructor(
    readonly source: ByteSource,
    entries: readonly ZipEntry[],
    private readonly limits: Limits,
  ) {
    for (const entry of entries) this.add(entry);
    const untyped = this.readContentTypes();
    const entrance = this.relationships('').find(({ type }) => type.endsWith('/officeDocument'));
    this.strict = entrance?.type.startsWith('http://purl.oclc.org/') ?? false;
    this.main = this.findMain(entrance?.target);
    this.format = (this.main.kind && MAIN_FORMATS[this.main.kind]) ?? 'powerpoint';
    this.classify(untyped);
  }

  /** The inflated size of all the parts that may be parsed. */
  get xmlSize(): number {
    return this.parts.reduce((sum, { kind, entry }) => sum + (kind === undefined ? 0 : entry.size), 0);
  }

  find(name: string): StoredPart | undefined {
    return this.byKey.get(partKey(name));
  }

  /** Those that lead to a part of this package. */
  relationships(source: string): readonly Relationship[] {
    let found = this.relationshipLists.get(source);
    if (!found) this.relationshipLists.set(source, (found = this.readRelationships(source)));
    return found;
  }

  private readRelationships(source: string): Relationship[] {
    const found: Relationship[] = [];
    const part = this.find(relationshipsNameOf(source));
    if (!part) return found;
    this.readList(part, (name, attribute) => {
      if (name !== 'rel:Relationship' || attribute('TargetMode') === 'External') return;
      const target = this.find(resolveTarget(source, attribute('Target') ?? ''));
      if (target) found.push({ id: attribute('Id') ?? '', type: attribute('Type') ?? '', target });
    });
    return found;
  }

  related(source: PartInfo, kind: PartKind): PartInfo | undefined {
    return this.relationships(source.name).find(({ target }) => target.kind === kind)?.target;
  }

  bytesOf(part: PartInfo): Buffer | undefined {
    const entry = this.find(part.name)?.entry;
    try {
      return entry && entry.size <= this.limits.lookupBytes ? inflateWhole(this.source, entry) : undefined;
    } catch (error) {
      // What is only copied may be damaged, and is no reason to refuse the file.
      if (error instanceof DeckpipeError && error.code !== 'READ_FAILED') return undefined;
      throw error;
    }
  }

  /** Reads, at once, a part that others depend on. Give plain handlers, or visitors that take turns. */
  lookUp(part: PartInfo, readers: Handlers | NamedVisitor[]): void {
    const visitors = Array.isArray(readers) ? readers : [{ name: 'lookup', visitor: readers }];
    this.readWhole(part, (bytes) => new Rewriter(visitors, this.limits).read(bytes, true));
  }

  private readList(part: PartInfo, onElement: (name: string, attribute: Attributes) => void): void {
    this.readWhole(part, (bytes) => readAttributeLists(bytes, this.limits, onElement));
  }

  private readWhole(part: PartInfo, read: (bytes: Buffer) => void): void {
    const entry = this.find(part.name)?.entry;
    if (!entry || entry.size === 0) return;
    if (entry.size > this.limits.lookupBytes) throw limitExceeded(this.limits, 'lookupBytes', part.name);
    const bytes = inflateWhole(this.source, entry);
    try {
      read(bytes);
    } catch (error) {
      throw inPart(error, part.name);
    }
  }

  private add(entry: ZipEntry): void {
    const part = { name: entry.name, contentType: '', kind: undefined, entry };
    this.parts.push(part);
    if (entry.name.endsWith('/')) return;
    const key = partKey(entry.name);
    if (key.endsWith('.piece') && PIECE.test(key)) {
      const message = 'the part is stored in interleaved pieces. Save the file again in Office.';
      throw new DeckpipeError('UNSUPPORTED', message, { part: entry.name.replace(/\/[^/]*$/, '') });
    }
    if (this.byKey.has(key)) {
      const message =
        'the zip holds this entry twice, so it is unclear which one counts. Save the file again in Office.';
      throw new DeckpipeError('DUPLICATE_ENTRY', message, { part: entry.name });
    }
    this.byKey.set(key, part);
  }

  /** Returns the parts whose type says nothing. */
  private readContentTypes(): Writable<StoredPart>[] {
    const list = this.find(CONTENT_TYPES);
    if (!list) throw this.refusal();
    const defaults = new Map<string, string>();
    this.readList(list, (name, attribute) => {
      const contentType = attribute('ContentType') ?? '';
      if (name === 'ct:Default') defaults.set(attribute('Extension')?.toLowerCase() ?? '', contentType);
      const part = name === 'ct:Override' && this.byKey.get(partKey(attribute('PartName') ?? ''));
      if (part) part.contentType = contentType;
    });
    // Parts of one type share one string, and so let go of the tags that theirs were cut from.
    const types = new Map<string, Pick<PartInfo, 'contentType' | 'kind'> & { isGeneric: boolean }>();
    const untyped: Writable<StoredPart>[] = [];
    this.byKey.forEach((part, key) => {
      if (part === list) return;
      const contentType = part.contentType || (defaults.get(extensionOf(part.name)) ?? '');
      let type = types.get(contentType);
      if (!type) {
        type = { contentType, kind: kindOfContentType(contentType), isGeneric: isGenericType(contentType) };
        types.set(contentType, type);
      }
      part.contentType = type.contentType;
      part.kind = type.kind;
      if (type.isGeneric && sourceOfRelationships(key) === undefined) untyped.push(part);
    });
    return untyped;
  }

  /** Follows relationships, the nearest first, only for as long as some part's type says nothing. */
  private classify(parts: readonly Writable<StoredPart>[]): void {
    const untyped = new Map<PartInfo, Writable<StoredPart>>(parts.map((part) => [part, part]));
    const sources = new Set(['', this.main.name]);
    for (const source of sources) {
      if (untyped.size === 0) return;
      for (const { type, target } of this.relationships(source)) {
        const part = untyped.get(target);
        if (part) part.kind = kindOfRelationship(type);
        untyped.delete(target);
        if (target.kind !== undefined) sources.add(target.name);
      }
    }
  }

  private findMain(named: PartInfo | undefined): StoredPart {
    const isThemeManager = ({ contentType }: PartInfo): boolean => /\.themeManager\+xml$/i.test(contentType);
    const isMain = ({ kind }: PartInfo): boolean => kind !== undefined && kind in MAIN_FORMATS;
    const main =
      this.parts.find((part) => part === named && isMain(part)) ??
      this.parts.find(isMain) ??
      (this.parts.some(isThemeManager) ? this.parts.find(({ kind }) => kind === 'themes') : undefined);
    if (!main) throw this.refusal();
    return main;
  }

  private refusal(): DeckpipeError {
    if (this.find('mimetype') && this.find('content.xml')) {
      return new DeckpipeError('OPEN_DOCUMENT', 'an OpenDocument file. Save it as .pptx, .docx or .xlsx.');
    }
    if (this.parts.some((part) => /\.sheet\.binary\./i.test(part.contentType))) {
      return new DeckpipeError('UNSUPPORTED', 'a binary workbook (.xlsb). Save it as .xlsx or .xlsm.');
    }
    return new DeckpipeError(
      'NOT_OFFICE',
      'a zip, but no presentation, document or workbook. If it holds such files, unpack it first.',
    );
  }
}
