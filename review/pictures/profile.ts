// A LibreOffice profile for one run: the user's own is neither read nor changed, and may be in use.
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { findFontFiles } from '../../lib/typography/metrics/find-font-files.js';
import { fontsIn } from '../../lib/typography/metrics/font-file.js';
import { escape } from '../page/markup.js';
import type { Application } from './applications.js';

const SETTINGS: [path: string, name: string, value: string][] = [
  ['Common/Security/Scripting', 'DisableMacrosExecution', 'true'],
  ['Common/Security/Scripting', 'MacroSecurityLevel', '3'],
  ['Common/Security/Scripting', 'DisableActiveContent', 'true'],
  ['Common/Security/Scripting', 'BlockUntrustedRefererLinks', 'true'],
  ['Common/Font/Substitution', 'Replacement', 'true'],
];

/** Where the most common heading font is missing, LibreOffice would pick one a fifth wider. */
const STAND_IN = {
  ReplaceFont: 'Calibri Light',
  SubstituteFont: 'Carlito',
  Always: 'false',
  OnScreenOnly: 'false',
};

/** Returns its folder. */
export async function createProfile(
  scratch: string,
  fontDirs: readonly string[],
  { firstDocument }: Application,
): Promise<string> {
  const folder = join(scratch, 'profile');
  await mkdir(join(folder, 'user/fonts'), { recursive: true });
  await writeFile(join(folder, 'user/registrymodifications.xcu'), settingsXml());
  // Autofit has warned of those that cannot be read.
  const fonts = fontDirs.flatMap((path) => findFontFiles(path, () => undefined));
  const hasFontFolder = process.platform !== 'win32' && process.platform !== 'darwin';
  for (const [index, font] of hasFontFolder ? fonts.entries() : []) {
    await copyFile(font, join(folder, 'user/fonts', `${index}${extname(font)}`)).catch(() => undefined);
  }
  await writeFile(join(scratch, firstDocument.name), documentWith(hasFontFolder ? [] : fonts, firstDocument));
  return folder;
}

function settingsXml(): string {
  const property = (name: string, value: string): string =>
    `<prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop>`;
  const item = (path: string, content: string): string =>
    `<item oor:path="/org.openoffice.Office.${path}">${content}</item>`;
  const pair = Object.entries(STAND_IN).map(([name, value]) => property(name, value));
  return [
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry">',
    ...SETTINGS.map(([path, name, value]) => item(path, property(name, value))),
    item(
      'Common/Font/Substitution/FontPairs',
      `<node oor:name="_0" oor:op="replace">${pair.join('')}</node>`,
    ),
    '</oor:items>',
  ].join('\n');
}

/** On Windows and macOS a profile has no font folder. There, fonts that a document embeds serve those opened after it. */
async function* documentWith(
  fonts: readonly string[],
  { type, content }: Application['firstDocument'],
): AsyncGenerator<string> {
  const odf = 'urn:oasis:names:tc:opendocument:xmlns';
  yield `<?xml version="1.0" encoding="UTF-8"?>
<office:document office:mimetype="application/vnd.oasis.opendocument.${type}" office:version="1.2"
 xmlns:office="${odf}:office:1.0" xmlns:style="${odf}:style:1.0" xmlns:svg="${odf}:svg-compatible:1.0" xmlns:draw="${odf}:drawing:1.0">
<office:font-face-decls>`;
  for (const [index, path] of fonts.entries()) {
    try {
      const family = escape(`'${fontsIn(path)[0]?.familyName ?? ''}'`);
      const data = `<office:binary-data>${await readFile(path, 'base64')}</office:binary-data>`;
      const source = `<svg:font-face-src><svg:font-face-uri>${data}</svg:font-face-uri></svg:font-face-src>`;
      yield `<style:font-face style:name="font${index}" svg:font-family="${family}">${source}</style:font-face>`;
    } catch {
      // A font that cannot be read gets a stand-in.
    }
  }
  yield `</office:font-face-decls><office:body><office:${type}>${content}</office:${type}></office:body></office:document>`;
}
