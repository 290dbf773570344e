// Says which pictures may still show the old logo: once for each, where it is first seen.
import { finding } from '../../lib/findings/finding.js';
import type { Part, PartInfo } from '../../lib/index.js';
import { isTemplatePart } from '../../lib/office/pictures/uses.js';
import type { Verdict } from './matcher.js';

interface Left {
  readonly part: Part;
  /** One, but for the vector drawings, which are named together. */
  readonly names: Set<string>;
  readonly verdict: Verdict;
  places: number;
}

export class LeftPictures {
  private readonly left = new Map<string, Left>();
  private readonly linked = new Map<string, { part: Part; places: number }>();

  /** A link is never followed, so any linked picture may be the old logo. */
  noteLinked(part: Part, address: string): void {
    const known = this.linked.get(address) ?? { part, places: 0 };
    this.linked.set(address, { part: known.part, places: known.places + 1 });
  }

  /** A `copy` is one that cannot be replaced where it is. */
  note(part: Part, picture: PartInfo, verdict: Verdict, places = 1): void {
    const { kind } = verdict;
    // Slides are full of vector drawings that are no logo.
    if (kind === 'other' || kind === 'new' || (kind === 'vector' && !isTemplatePart(part))) return;
    const key = kind === 'vector' ? kind : `${kind} ${picture.name}`;
    const left = this.left.get(key) ?? { part, names: new Set(), verdict, places: 0 };
    left.names.add(picture.name);
    left.places += places;
    this.left.set(key, left);
  }

  warn(): void {
    for (const { part, names, verdict, places } of this.left.values()) {
      const pictures = [...names];
      const [picture = ''] = pictures;
      if (verdict.kind === 'near-miss') {
        part.tally('nearMisses', { digest: verdict.hash.slice(0, 12), part: picture }, places);
        part.warn(finding('picture-left/near-miss', { picture, places, rule: verdict.rule.label }));
      } else if (verdict.kind === 'copy') {
        part.warn(finding('picture-left/preview', { picture, places, rule: verdict.rule.label }));
      } else if (verdict.kind === 'unread') {
        part.warn(finding('picture-unread/unreadable', { picture, places, cause: verdict.reason }));
      } else {
        part.warn(finding('picture-unread/vector', { pictures }));
      }
    }
    for (const [picture, { part, places }] of this.linked) {
      part.warn(finding('picture-unread/linked', { picture, places }));
    }
  }
}
