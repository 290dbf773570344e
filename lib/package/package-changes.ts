import type { Handlers } from '../xml/visitor.js';
import type { OfficePackage, PartInfo } from './office-package.js';
import {
  CONTENT_TYPES,
  extensionOf,
  partKey,
  relationshipsNameOf,
  resolveTarget,
  sourceOfRelationships,
} from './part-names.js';

export interface NewPart {
  readonly name: string;
  readonly contentType: string;
  readonly xml: string;
  /** The part that points to it, and the URI of that relationship's type. */
  readonly from: PartInfo;
  readonly relationshipType: string;
}

const RELATIONSHIPS_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/package/2006/relationships';

/** Parts added, replaced and removed, and the edits that keep the content types and relationships true to them. */
export class PackageChanges {
  private readonly removed = new Set<PartInfo>();
  private readonly added: (NewPart & PartInfo)[] = [];
  private readonly replaced = new Map<PartInfo, Buffer>();

  constructor(private readonly contents: OfficePackage) {}

  /** Whether a part is added or removed. */
  get any(): boolean {
    return this.removed.size > 0 || this.added.length > 0;
  }

  remove(part: PartInfo): void {
    const relationships = this.contents.find(relationshipsNameOf(part.name));
    this.removed.add(part);
    if (relationships) this.removed.add(relationships);
  }

  add(part: NewPart): PartInfo {
    if (
      this.contents.find(part.name) ??
      this.added.some(({ name }) => partKey(name) === partKey(part.name))
    ) {
      throw new Error(`the file already has a part ${part.name}`);
    }
    const added = { ...part, kind: undefined };
    this.added.push(added);
    return added;
  }

  replace(part: PartInfo, bytes: Buffer): void {
    if (part.kind !== undefined) throw new Error(`${part.name} is rewritten; give handlers for it instead`);
    this.replaced.set(part, bytes);
  }

  replacementOf(part: PartInfo): Buffer | undefined {
    return this.replaced.get(part);
  }

  isRemoved(part: PartInfo): boolean {
    return this.removed.has(part);
  }

  /** The new parts, and a list of relationships for each part that points to one and had none. */
  newEntries(): (PartInfo & { xml: string })[] {
    const lists = [...new Set(this.added.map(({ from }) => relationshipsNameOf(from.name)))];
    const xml = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<Relationships xmlns="${RELATIONSHIPS}"/>`;
    return [
      ...this.added,
      ...lists
        .filter((name) => !this.contents.find(name))
        .map((name) => ({ name, contentType: RELATIONSHIPS_TYPE, kind: undefined, xml })),
    ];
  }

  visitorFor(name: string): Handlers | undefined {
    if (!this.any) return undefined;
    if (partKey(name) === partKey(CONTENT_TYPES)) return this.contentTypesVisitor();
    const source = sourceOfRelationships(name);
    return source === undefined ? undefined : this.relationshipsVisitor(source);
  }

  private isGone(name: string): boolean {
    const part = this.contents.find(name);
    return part !== undefined && this.removed.has(part);
  }

  private contentTypesVisitor(): Handlers {
    const unused = new Set([...this.removed].map(({ name }) => extensionOf(name)));
    for (const part of this.contents.parts) {
      if (!this.removed.has(part)) unused.delete(extensionOf(part.name));
    }
    let listsHaveDefault = false;
    return {
      'ct:Default': (element) => {
        const extension = element.get('Extension')?.toLowerCase() ?? '';
        listsHaveDefault ||= extension === 'rels';
        if (unused.has(extension)) element.remove();
      },
      'ct:Override': (element) => this.isGone(element.get('PartName') ?? '') && element.remove(),
      'ct:Types': {
        end: (types) => {
          for (const { name, contentType } of listsHaveDefault ? this.added : this.newEntries()) {
            types.append({
              name: 'ct:Override',
              attributes: { PartName: `/${name}`, ContentType: contentType },
            });
          }
        },
      },
    };
  }

  private relationshipsVisitor(source: string): Handlers {
    const ids = new Set<string | undefined>();
    return {
      'rel:Relationship': (element) => {
        ids.add(element.get('Id'));
        const internal = element.get('TargetMode') !== 'External';
        if (internal && this.isGone(resolveTarget(source, element.get('Target') ?? ''))) element.remove();
      },
      'rel:Relationships': {
        end: (list) => {
          for (const { name, from, relationshipType } of this.added) {
            if (partKey(from.name) !== partKey(source)) continue;
            let number = 1;
            while (ids.has(`rId${number}`)) number++;
            ids.add(`rId${number}`);
            list.append({
              name: 'rel:Relationship',
              attributes: { Id: `rId${number}`, Type: relationshipType, Target: `/${name}` },
            });
          }
        },
      },
    };
  }
}
