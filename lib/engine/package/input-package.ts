import { DeckpipeError } from '../../errors.js';
import { limitExceeded, type Limits } from '../../limits.js';
import type { ByteSource } from '../io/byte-source.js';
import type { ZipEntry } from '../zip/entry.js';
import { Package } from './package.js';
import { kindOfContentType, type Format, type PartKind } from './part-kinds.js';
import { CONTENT_TYPES, extensionOf, partKey, sourceOfRelationships } from './part-names.js';
import type { PartInfo, Relationship, StoredPart } from './part.js';
import { isGenericType, kindOfRelationship } from './untyped-parts.js';

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** A part may be stored as "name/[0].piece" to "name/[n].last.piece". Office never does that. */
const PIECE = /\/\[\d+\](\.last)?\.piece$/;
const MAIN_FORMATS: Partial<Record<PartKind, Format>> = {
  presentation: 'powerpoint',
  document: 'word',
  workbook: 'excel',
};

/** A package as its zip has it. */
export class InputPackage extends Package {
  readonly parts: StoredPart[] = [];
  readonly main: StoredPart;
  readonly format: Format;
  readonly strict: boolean;
  private readonly relationshipLists = new Map<string, readonly Relationship[]>();
  private readonly byKey = new Map<string, Writable<StoredPart>>();

  constructor(source: ByteSource, entries: readonly ZipEntry[], limits: Limits) {
    super(limits);
    for (const entry of entries) this.add(source, entry);
    const untyped = this.readContentTypes();
    const entrance = this.relationships('').find(({ type }) => type.endsWith('/officeDocument'));
    this.strict = entrance?.type.startsWith('http://purl.oclc.org/') ?? false;
    this.main = this.findMain(entrance?.target);
    this.format = (this.main.kind && MAIN_FORMATS[this.main.kind]) ?? 'powerpoint';
    this.classify(untyped);
    if (this.xmlSize > limits.inflatedBytes) throw limitExceeded(limits, 'inflatedBytes');
  }

  /** The inflated size of all the parts that may be parsed. */
  get xmlSize(): number {
    return this.parts.reduce((sum, { kind, entry }) => sum + (kind === undefined ? 0 : entry.size), 0);
  }

  find(name: string): StoredPart | undefined {
    return this.byKey.get(partKey(name));
  }

  relationships(source: string): readonly Relationship[] {
    let found = this.relationshipLists.get(source);
    if (!found) this.relationshipLists.set(source, (found = this.resolve(this.storedLinks(source))));
    return found;
  }

  private add(source: ByteSource, entry: ZipEntry): void {
    const part = { name: entry.name, contentType: '', kind: undefined, source, entry };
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
