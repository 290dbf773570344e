// Where a deck and a document list their embedded fonts.
import { posix } from 'node:path';
import type { Element, ElementData, OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { listedFont } from '../../lib/office/fonts/font-tables.js';
import { dropChild, ensureChild, putChild } from '../../lib/office/schema-order.js';
import { addWordPart, relatedPart } from '../../lib/office/word/parts.js';
import { isOn } from '../../lib/office/word/styles.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import type { Embeddable } from './font-shelf.js';
import { isSubsetEot } from './wrappers.js';

export interface Face {
  readonly name: string;
  /** Its `styleIndex`. */
  readonly style: number;
  readonly font: Embeddable;
}

/** A face that the file embeds already. */
interface Present {
  readonly id: string;
  /** With only the letters in use, it does not serve for editing. */
  readonly isSubset: boolean;
}

/** By `styleIndex`. */
const DECK_FACES = ['p:regular', 'p:bold', 'p:italic', 'p:boldItalic'];
const WORD_FACES = ['w:embedRegular', 'w:embedBold', 'w:embedItalic', 'w:embedBoldItalic'];
const OBFUSCATED_FONT = 'application/vnd.openxmlformats-officedocument.obfuscatedFont';

export class FontList {
  private readonly present = new Map<string, Present>();
  private readonly faceNames: readonly string[];

  static async read(file: OfficeFile, main: PartInfo): Promise<FontList> {
    const list = new FontList(
      file,
      main,
      file.format === 'word' ? relatedPart(file, main, 'fontTable') : main,
    );
    const note = (entry: Element): void => list.note(entry);
    if (list.part) await file.readAhead(list.part, () => ({ 'p:embeddedFont': note, 'w:font': note }));
    return list;
  }

  private constructor(
    private readonly file: OfficeFile,
    private readonly main: PartInfo,
    private readonly part: PartInfo | undefined,
  ) {
    this.faceNames = file.format === 'word' ? WORD_FACES : DECK_FACES;
  }

  find(name: string, style: number): Present | undefined {
    return this.present.get(`${style} ${fontKey(name)}`);
  }

  /** A face takes the place of a subset of itself. */
  add(faces: readonly Face[]): void {
    const { file, main } = this;
    const part = this.part ?? addWordPart(file, main, 'fontTable');
    const entries = faces.map((face) => ({ face, attributes: this.addFontPart(part, face.font) }));
    for (const { name, style } of faces) {
      const subset = this.find(name, style);
      if (subset) file.unrelate(part, subset.id);
    }
    const write = (list: Element, visited: Part): void => {
      for (const { face, attributes } of entries) {
        putChild(this.entryOf(list, face.name), { name: this.faceNames[face.style] ?? '', attributes });
        visited.count();
        visited.tally('embedded', face.name);
      }
    };
    file.edit(part, (visited) => ({
      'w:fonts': (list) => write(list, visited),
      'p:presentation'(presentation) {
        presentation.set('embedTrueTypeFonts', 1);
        // With this, Office would keep only the letters in use when it next saves.
        presentation.set('saveSubsetFonts', undefined);
        write(ensureChild(presentation, 'p:embeddedFontLst'), visited);
      },
    }));
    if (file.format !== 'word') return;
    file.edit(relatedPart(file, main, 'settings') ?? addWordPart(file, main, 'settings'), () => ({
      'w:settings'(settings) {
        putChild(settings, { name: 'w:embedTrueTypeFonts' });
        dropChild(settings, 'w:saveSubsetFonts');
      },
    }));
  }

  private note(entry: Element): void {
    const { file, part } = this;
    this.faceNames.forEach((name, style) => {
      const face = entry.child(name);
      const link = face && part && file.relationships(part).find(({ id }) => id === face.get('r:id'));
      if (!link) return;
      const isSubset =
        file.format === 'word' ? isOn(face, 'w:subsetted', false) : isSubsetEot(file.bytesOf(link.target));
      this.present.set(`${style} ${fontKey(listedFont(entry).name)}`, { id: link.id, isSubset });
    });
  }

  /** Returns the attributes that name it in the list. */
  private addFontPart(list: PartInfo, font: Embeddable): ElementData['attributes'] {
    const { file, main } = this;
    const isWord = file.format === 'word';
    const part = file.addPart({
      name: file.freeName(
        posix.join(posix.dirname(main.name), 'fonts', isWord ? 'font1.odttf' : 'font1.fntdata'),
      ),
      contentType: isWord ? OBFUSCATED_FONT : 'application/x-fontdata',
      bytes: isWord ? font.obfuscated.bytes : font.eot,
      isShared: true,
    });
    return { 'r:id': file.relate(list, part, 'font'), ...(isWord && { 'w:fontKey': font.obfuscated.key }) };
  }

  private entryOf(list: Element, name: string): Element {
    const known = list.children().find((entry) => fontKey(listedFont(entry).name) === fontKey(name));
    if (known) return known;
    list.append(
      list.name === 'w:fonts'
        ? { name: 'w:font', attributes: { 'w:name': name } }
        : { name: 'p:embeddedFont', children: [{ name: 'p:font', attributes: { typeface: name } }] },
    );
    return this.entryOf(list, name);
  }
}
