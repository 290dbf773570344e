import type { OfficeFile } from '../../lib/index.js';
import { fontKey } from '../shared/font-classes.js';
import { fontPlaces } from './font-places.js';
import { isScriptFont, isThemeLink } from './font-use.js';
import type { Renamer } from './renamer.js';

/** What the run leaves of each font: the lists that describe a file's fonts are kept true to this. */
export class Outcomes {
  /** For each old name, the names that its uses end up with. A theme link leaves none. */
  private readonly successors = new Map<string, Set<string>>();
  private readonly surviving = new Set<string>();
  private surveyed = false;

  constructor(private readonly renamer: Renamer) {}

  /** Reads the whole file once more. Without it, a font is taken to fare alike in all its places. */
  async survey(file: OfficeFile): Promise<void> {
    if (this.surveyed) return;
    this.surveyed = true;
    for (const info of file.parts.filter(({ kind }) => kind !== undefined)) {
      const selected = file.isSelected(info);
      await file.read(info, (part) =>
        fontPlaces(part, (use) => {
          // The theme's per-script fonts are no reason to list a font as used.
          if (isScriptFont(use)) return undefined;
          this.record(use.name, (selected ? this.renamer.decide(use, part).target : undefined) ?? use.name);
          return undefined;
        }),
      );
    }
  }

  /** The names that take the place of `name` in a list, with `name` itself if it is still in use. */
  successorsOf(name: string): string[] {
    const key = fontKey(name);
    const seen = this.successors.get(key);
    if (seen) {
      return [...new Set([...seen].map((successor) => (fontKey(successor) === key ? name : successor)))];
    }
    const verdict = this.renamer.rules.judge({ name, slot: 'latin', hint: this.renamer.hints.get(key) });
    // A font that is listed but used nowhere goes if a rule names it; "*" is not meant for those.
    if (typeof verdict !== 'object' || verdict.key === '*') return [name];
    return isThemeLink(verdict.to) ? [] : [verdict.to];
  }

  /** Whether the font was replaced, and no text anywhere has it afterwards. Needs the survey. */
  isGone(name: string): boolean {
    return (
      !this.surviving.has(fontKey(name)) &&
      !this.successorsOf(name).some((successor) => fontKey(successor) === fontKey(name))
    );
  }

  private record(name: string, outcome: string): void {
    const names = this.successors.get(fontKey(name)) ?? new Set();
    this.successors.set(fontKey(name), names);
    if (isThemeLink(outcome)) return;
    names.add(outcome);
    this.surviving.add(fontKey(outcome));
  }
}
