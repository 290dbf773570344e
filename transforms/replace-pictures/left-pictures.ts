// Says which pictures may still show the old logo: once for each, where it is first seen.
import type { Part, PartInfo } from '../../lib/index.js';
import { isTemplatePart } from '../../lib/office/pictures/uses.js';
import type { Verdict } from './matcher.js';

interface Left {
  readonly part: Part;
  readonly picture: PartInfo;
  readonly verdict: Verdict;
  places: number;
}

export class LeftPictures {
  private readonly left = new Map<string, Left>();

  /** A `copy` is one that cannot be replaced where it is. */
  note(part: Part, picture: PartInfo, verdict: Verdict, places = 1): void {
    const { kind } = verdict;
    // Slides are full of vector drawings that are no logo.
    if (kind === 'other' || kind === 'new' || (kind === 'vector' && !isTemplatePart(part))) return;
    const key = `${kind} ${picture.name}`;
    const left = this.left.get(key) ?? { part, picture, verdict, places: 0 };
    left.places += places;
    this.left.set(key, left);
  }

  warn(): void {
    for (const { part, picture, verdict, places } of this.left.values()) {
      const name = places > 1 ? `${picture.name}, shown in ${places} places,` : picture.name;
      if (verdict.kind === 'near-miss') {
        part.tally('nearMisses', picture.name, places);
        part.warn('picture-left', `${name} resembles ${verdict.rule.label} but differs, and was left. If it should go too, save it as a picture and give it a rule`);
      } else if (verdict.kind === 'copy') {
        part.warn('picture-left', `${name} is a copy of ${verdict.rule.label}, but belongs to an embedded object, a video or the like, and was left. Change it in Office`);
      } else {
        const reason = verdict.kind === 'unread' ? verdict.reason : 'it is a vector drawing';
        part.warn('picture-unread', `${name} was not compared by its look, as ${reason}. If it is the old logo, give its own file a rule`);
      }
    }
  }
}
