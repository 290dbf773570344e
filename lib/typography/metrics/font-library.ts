import { messageOf, systemReasonOf } from '../../errors.js';
import { memoized } from '../../memoize.js';
import { fontKey } from '../fonts/names.js';
import { builtInFace, builtInFamily } from './built-in-faces.js';
import { estimatedFace } from './estimated-faces.js';
import { styleIndex, type Face, type FaceStyle, type FontFile } from './face.js';
import { findFontFiles, systemFontFolders, type OnProblem } from './find-font-files.js';
import { FontFolders } from './font-folders.js';

export interface FoundFace extends Face {
  readonly name: string;
  /** For a font that is estimated: one in the user's folders with nearly its name. */
  readonly suggestion: string | undefined;
  /** What could not be read on the way to it, in words. */
  readonly problems: ReadonlyMap<string, string>;
}

export type Faces = Pick<FontLibrary, 'face'>;

/** Finds a font's measures: in the user's folders, then built in, then installed, then by estimate. */
export class FontLibrary {
  private readonly given: FontFolders;
  private readonly installed: FontFolders;
  /** By name, and then by `styleIndex`. */
  private readonly faces = memoized((): FoundFace[] => []);
  private paths: string[] | undefined;

  constructor(
    private readonly folders: readonly string[],
    useInstalled: boolean,
  ) {
    this.given = new FontFolders(folders);
    this.installed = new FontFolders(useInstalled ? systemFontFolders() : []);
  }

  /** Of the font files in the user's folders. */
  get givenPaths(): readonly string[] {
    return (this.paths ??= this.folders.flatMap((folder) => findFontFiles(folder, () => undefined)));
  }

  face(name: string, style: FaceStyle): FoundFace {
    return (this.faces(name)[styleIndex(style)] ??= this.find(name, style));
  }

  /** Every file that goes by this name, in any style: first those in the user's folders. */
  *filesNamed(name: string): Generator<FontFile> {
    yield* this.given.filesNamed(fontKey(name));
    yield* this.installed.filesNamed(fontKey(name));
  }

  private find(name: string, style: FaceStyle): FoundFace {
    const key = fontKey(name);
    const problems = new Map<string, string>();
    const onProblem: OnProblem = (path, error) => problems.set(path, reasonOf(error));
    const family = builtInFamily(key);
    this.given.listUnreadable(onProblem);
    const face =
      this.given.face(key, style, onProblem) ??
      (family && builtInFace(family, style)) ??
      this.installed.face(key, style, onProblem);
    // What is wrong among the system's fonts matters only if it may have hidden this one.
    if (!face) this.installed.listUnreadable(onProblem);
    const suggestion = face ? undefined : this.given.nearestName(key);
    return { name, suggestion, problems, ...(face ?? estimatedFace(key, style)) };
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof RangeError || error instanceof TypeError) return 'the font file is damaged';
  return systemReasonOf(error) ?? messageOf(error).replace(/\n.*/s, '');
}
