import { fontKey } from '../../shared/font-classes.js';
import { builtInFace, builtInFamily } from './built-in-faces.js';
import { estimatedFace } from './estimated-faces.js';
import { styleIndex, type Face, type FaceStyle } from './face.js';
import { FontFolders, systemFontFolders } from './font-folders.js';

const REMEMBERED_FONTS = 1000;

/** Finds widths: in the user's folders, then built in, then installed, then by estimate. */
export class FontLibrary {
  private readonly given: FontFolders;
  private readonly installed: FontFolders;
  private readonly faces = new Map<string, Face[]>();

  constructor(folders: readonly string[], useInstalled: boolean) {
    this.given = new FontFolders(folders);
    this.installed = new FontFolders(useInstalled ? systemFontFolders() : []);
  }

  face(name: string, style: FaceStyle): Face {
    let styles = this.faces.get(name);
    if (!styles) {
      if (this.faces.size >= REMEMBERED_FONTS) this.faces.clear();
      this.faces.set(name, (styles = []));
    }
    return (styles[styleIndex(style)] ??= this.find(fontKey(name), style));
  }

  private find(key: string, style: FaceStyle): Face {
    const family = builtInFamily(key);
    return (
      this.given.face(key, style) ??
      (family && builtInFace(family, style)) ??
      this.installed.face(key, style) ??
      estimatedFace(key, style)
    );
  }
}
