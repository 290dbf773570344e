// Finds the file for one style of a font, and wraps it. It serves a whole batch, so each is read and wrapped once.
import { readFileSync } from 'node:fs';
import { memoized } from '../../lib/memoize.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { styleIndex } from '../../lib/typography/metrics/face.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { readTrueType, type Obstacle, type TrueType } from './true-type.js';
import { asEot, obfuscated } from './wrappers.js';

export class Embeddable {
  private eotBytes: Buffer | undefined;
  private wordForm: ReturnType<typeof obfuscated> | undefined;

  constructor(private readonly font: TrueType) {}

  get eot(): Buffer {
    return (this.eotBytes ??= asEot(this.font));
  }

  get obfuscated(): ReturnType<typeof obfuscated> {
    return (this.wordForm ??= obfuscated(this.font));
  }
}

export interface Family {
  /** By `styleIndex`. */
  readonly styles: readonly (Embeddable | Obstacle | undefined)[];
  /** What is wrong with a file that goes by the name, and whose style is not known. */
  readonly obstacle: Obstacle | undefined;
}

export class FontShelf {
  readonly familyOf = memoized((name) => this.find(name));
  private readonly read = memoized((path): TrueType | Obstacle => {
    try {
      return readTrueType(readFileSync(path));
    } catch {
      return 'damaged';
    }
  });

  constructor(private readonly fonts: FontLibrary) {}

  /** Office knows four styles to a name. "Montserrat SemiBold" is a name of its own. */
  private find(name: string): Family {
    const styles: (Embeddable | Obstacle | undefined)[] = [];
    let obstacle: Obstacle | undefined;
    for (const { path } of this.fonts.filesNamed(name)) {
      const font = this.read(path);
      if (typeof font === 'string' || font.obstacle === 'variable') {
        obstacle ??= typeof font === 'string' ? font : font.obstacle;
      } else if (font.families.some((family) => fontKey(family) === fontKey(name))) {
        const index = styleIndex(font);
        if (typeof styles[index] !== 'object') styles[index] = font.obstacle ?? new Embeddable(font);
      }
    }
    return { styles, obstacle };
  }
}
