import type { Font } from 'fontkit';
import { editDistance, nearest } from '../../wording/nearest.js';
import { fontKey } from '../fonts/names.js';
import type { Face, FaceStyle, FontFile } from './face.js';
import { findFontFiles, type OnProblem } from './find-font-files.js';
import { distanceOf, faceOf, fontsIn } from './font-file.js';
import { sfntNames } from './name-table.js';

const MOST_SLIPS = 2;

interface FontIndex {
  /** By `fontKey`. Each `name` is as the font spells it. */
  readonly files: Map<string, (FontFile & { readonly name: string })[]>;
  readonly unreadable: Parameters<OnProblem>[];
}

/** The fonts below some folders, indexed when one is first asked for. */
export class FontFolders {
  private scanned: FontIndex | undefined;

  constructor(private readonly folders: readonly string[]) {}

  private get index(): FontIndex {
    return (this.scanned ??= this.scan());
  }

  /** The name here that `key` is most likely a slip for. */
  nearestName(key: string): string | undefined {
    const bare = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '');
    const found = nearest(key, this.index.files.keys());
    const isClose =
      found !== undefined &&
      (editDistance(bare(key), bare(found)) <= MOST_SLIPS || found.startsWith(`${key} `));
    return isClose ? this.index.files.get(found)?.[0]?.name : undefined;
  }

  /** Tells of the folders and files that could not be indexed. */
  listUnreadable(onProblem: OnProblem): void {
    for (const problem of this.index.unreadable) onProblem(...problem);
  }

  filesNamed(key: string): readonly FontFile[] {
    return this.index.files.get(key) ?? [];
  }

  face(key: string, style: FaceStyle, onProblem: OnProblem): Face | undefined {
    let best: { font: Font; path: string; distance: number } | undefined;
    for (const { path, index } of this.filesNamed(key)) {
      try {
        const font = fontsIn(path)[index];
        const distance = font ? distanceOf(font, style) : Infinity;
        if (font && distance < (best?.distance ?? Infinity)) best = { font, path, distance };
        if (distance === 0) break;
      } catch (error) {
        onProblem(path, error);
      }
    }
    return best && faceOf(best.font, style, onProblem.bind(undefined, best.path));
  }

  private scan(): FontIndex {
    const { files, unreadable }: FontIndex = { files: new Map(), unreadable: [] };
    const onProblem: OnProblem = (...problem) => unreadable.push(problem);
    for (const path of this.folders.flatMap((folder) => findFontFiles(folder, onProblem))) {
      try {
        for (const [index, names] of (sfntNames(path) ?? fontsIn(path).map(namesOf)).entries()) {
          for (const [key, name] of new Map(names.map((each) => [fontKey(each), each]))) {
            files.set(key, [...(files.get(key) ?? []), { name, path, index }]);
          }
        }
      } catch (error) {
        onProblem(path, error);
      }
    }
    return { files, unreadable };
  }
}

function namesOf(font: Font): string[] {
  return [font.familyName, font.fullName, font.getName('preferredFamily')].filter((name) => name !== null);
}
