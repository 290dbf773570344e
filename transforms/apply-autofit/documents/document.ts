// The small tables of a document that every paragraph needs.
import type { OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { Cascade, emptyStyleSheet, styleSheetReader } from '../../../lib/office/word/layout/cascade.js';
import { twipsIn } from '../../../lib/office/word/layout/formats.js';
import { listsReader, type Lists } from '../../../lib/office/word/layout/lists.js';
import { relatedPart } from '../../../lib/office/word/parts.js';
import { inheritanceOf, type Versions } from '../versions.js';

export interface Tables {
  readonly cascade: Cascade;
  readonly lists: Lists;
  readonly inherited: Part['inherited'];
}

export interface Document extends Versions<Tables> {
  /** How far apart the default tab stops are. */
  readonly tabSize: number;
}

const USUAL_TAB_SIZE = 36;

export async function readDocument(file: OfficeFile, main: PartInfo): Promise<Document> {
  const inherited = await inheritanceOf(file, main);
  async function readTables(version: keyof Versions<Tables>): Promise<Tables> {
    const read = async (type: string, visitor: Visitor): Promise<void> => {
      const part = relatedPart(version === 'old' ? file.asRead : file, main, type);
      if (part) {
        await (version === 'old'
          ? file.asRead.read(part, () => visitor)
          : file.readAhead(part, () => visitor));
      }
    };
    const sheet = emptyStyleSheet();
    const lists: Lists = new Map();
    await read('styles', styleSheetReader(sheet));
    await read('numbering', listsReader(lists));
    return { cascade: new Cascade(sheet), lists, inherited: inherited[version] };
  }
  return {
    old: await readTables('old'),
    now: await readTables('now'),
    tabSize: await readTabSize(file, main),
  };
}

async function readTabSize(file: OfficeFile, main: PartInfo): Promise<number> {
  const settings = relatedPart(file, main, 'settings');
  let size: number | undefined;
  if (settings) {
    await file.read(settings, () => ({ 'w:defaultTabStop': (stop) => (size = twipsIn(stop, 'w:val')) }));
  }
  return size ?? USUAL_TAB_SIZE;
}
