import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const FONT_FILE = /\.(tt[fc]|ot[fc]|woff2?)$/i;

/** Notes that something could not be read. */
export type OnProblem = (path: string, error: unknown) => void;

export function systemFontFolders(): string[] {
  const {
    WINDIR = 'C:\\Windows',
    LOCALAPPDATA = '',
    XDG_DATA_HOME = join(homedir(), '.local/share'),
  } = process.env;
  if (process.platform === 'win32') {
    const microsoft = join(LOCALAPPDATA, 'Microsoft');
    return [
      join(WINDIR, 'Fonts'),
      join(microsoft, 'Windows/Fonts'),
      join(microsoft, 'FontCache/4/CloudFonts'),
    ];
  }
  if (process.platform === 'darwin') {
    const office = '/Applications/Microsoft PowerPoint.app/Contents/Resources/DFonts';
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts'), office];
  }
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(XDG_DATA_HOME, 'fonts'),
    join(homedir(), '.fonts'),
  ];
}

/** The font files below a folder, in a stable order. Links are followed, as font managers make many. */
export function findFontFiles(path: string, onProblem: OnProblem, visited = new Set<string>()): string[] {
  try {
    // Few systems have all the usual folders, and a link may lead nowhere.
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return FONT_FILE.test(path) ? [path] : [];
    const real = realpathSync(path);
    if (visited.has(real)) return [];
    visited.add(real);
    // macOS leaves a "._" file beside each font that it copies to a foreign disk.
    const names = readdirSync(path).filter((name) => !name.startsWith('._'));
    return names.sort().flatMap((name) => findFontFiles(join(path, name), onProblem, visited));
  } catch (error) {
    onProblem(path, error);
    return [];
  }
}
