// The entries of a part's list of relationships, and what a run changes in that list.
import type { Attributes } from '../xml/attribute-lists.js';
import type { Handlers } from '../xml/visitor.js';
import { resolveTarget, targetFor } from './part-names.js';

/** A relationship as it is written, whether or not it leads to a part. */
export interface Link {
  readonly id: string;
  readonly type: string;
  /** The name of a part. Undefined for an address outside the package. */
  readonly targetName: string | undefined;
  /** That address. */
  readonly address?: string | undefined;
}

const NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/relationships';
const TRANSITIONAL_TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STRICT_TYPES = 'http://purl.oclc.org/ooxml/officeDocument/relationships';

export const LIST_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';
export const EMPTY_LIST = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<Relationships xmlns="${NAMESPACE}"/>`;

export function linkFrom(source: string, attribute: Attributes): Link {
  const [isExternal, target] = [attribute('TargetMode') === 'External', attribute('Target') ?? ''];
  return {
    id: attribute('Id') ?? '',
    type: attribute('Type') ?? '',
    targetName: isExternal ? undefined : resolveTarget(source, target),
    address: isExternal ? target : undefined,
  };
}

/** A short name, such as `image`, stands for the standard's URI in the file's flavour. */
export function relationshipUri(type: string, strict: boolean): string {
  return type.includes(':') ? type : `${strict ? STRICT_TYPES : TRANSITIONAL_TYPES}/${type}`;
}

/** One part's relationships. Only the entries that change are written anew. */
export class LinkList {
  private readonly added: Link[] = [];
  private readonly newTargets = new Map<string, string>();
  private readonly removed = new Set<string>();
  /** Ids are never used again, so that XML which still names an old one cannot come to mean another part. */
  private readonly usedIds: Set<string>;
  private base: readonly Link[];
  private lastNumber = 0;

  constructor(private readonly stored: readonly Link[]) {
    this.base = stored;
    this.usedIds = new Set(stored.map(({ id }) => id));
  }

  get links(): Link[] {
    return [...this.base, ...this.added]
      .filter(({ id }) => !this.removed.has(id))
      .map((link) => {
        const targetName = this.newTargets.get(link.id);
        return targetName === undefined ? link : { id: link.id, type: link.type, targetName };
      });
  }

  get isEdited(): boolean {
    return this.added.length + this.newTargets.size + this.removed.size > 0;
  }

  /** The ids that the stored list has and this one lacks. */
  get lostIds(): Set<string> {
    const lost = new Set(this.stored.map(({ id }) => id));
    for (const { id } of this.links) lost.delete(id);
    return lost;
  }

  /** For a list that a transform's own handlers edit: what they make of it. Returns whether that differs. */
  rebase(links: readonly Link[]): boolean {
    const differs = JSON.stringify(links) !== JSON.stringify(this.base);
    this.base = links;
    for (const { id } of links) this.usedIds.add(id);
    return differs;
  }

  add(type: string, targetName: string): string {
    while (this.usedIds.has(`rId${++this.lastNumber}`));
    const id = `rId${this.lastNumber}`;
    this.added.push({ id, type, targetName });
    return id;
  }

  retarget(id: string, targetName: string): void {
    this.newTargets.set(id, targetName);
  }

  remove(id: string): void {
    this.removed.add(id);
  }

  handlers(): Handlers {
    return {
      'rel:Relationship': (entry) => {
        const id = entry.get('Id') ?? '';
        const targetName = this.newTargets.get(id);
        if (this.removed.has(id)) entry.remove();
        if (targetName === undefined) return;
        entry.set('Target', targetFor(targetName));
        entry.set('TargetMode', undefined);
      },
      'rel:Relationships': {
        end: (list) => {
          const addedIds = new Set(this.added.map(({ id }) => id));
          const entries = this.links
            .filter(({ id }) => addedIds.has(id))
            .map(({ id, type, targetName = '' }) => ({
              name: 'rel:Relationship',
              attributes: { Id: id, Type: type, Target: targetFor(targetName) },
            }));
          if (entries.length > 0) list.append(...entries);
        },
      },
    };
  }
}
