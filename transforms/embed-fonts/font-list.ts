// Where a deck and a document list their embedded fonts.
import { posix } from 'node:path';
import type { Element, ElementData, OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { faceElementsOf, fontListOf, type EmbeddedFace } from '../../lib/office/fonts/embedded-faces.js';
import { listedFont } from '../../lib/office/fonts/font-tables.js';
import { dropChild, ensureChild, putChild } from '../../lib/office/schema-order.js';
import { addWordPart, relatedPart } from '../../lib/office/word/parts.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import type { Embeddable } from './font-shelf.js';

export interface Face {
  readonly name: string;
  /** Its `styleIndex`. */
  readonly style: number;
  readonly font: Embeddable;
}

const OBFUSCATED_FONT = 'application/vnd.openxmlformats-officedocument.obfuscatedFont';

export class FontList {
  constructor(
    private readonly file: OfficeFile,
    private readonly main: PartInfo,
    private readonly present: readonly EmbeddedFace[],
  ) {}

  find(name: string, style: number): EmbeddedFace | undefined {
    return this.present.find((face) => face.style === style && fontKey(face.name) === fontKey(name));
  }

  /** A face takes the place of a subset of itself. */
  add(faces: readonly Face[]): void {
    const { file, main } = this;
    const part = fontListOf(file) ?? addWordPart(file, main, 'fontTable');
    const entries = faces.map((face) => ({ face, attributes: this.addFontPart(part, face.font) }));
    for (const { name, style } of faces) {
      const subset = this.find(name, style);
      if (subset) file.unrelate(part, subset.id);
    }
    const write = (list: Element, visited: Part): void => {
      for (const { face, attributes } of entries) {
        putChild(this.entryOf(list, face.name), { name: faceElementsOf(file)[face.style] ?? '', attributes });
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
