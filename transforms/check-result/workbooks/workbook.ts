// The tables of one version of a workbook, which its cells refer to.
import { asEdited } from '../../../lib/authoring/as-edited.js';
import { visitedPart } from '../../../lib/authoring/surveys.js';
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import type { Inheritance, OfficeFile, PackageReader, PartInfo, Visitor } from '../../../lib/index.js';
import { lowContrastOf } from '../../../lib/office/color/readable.js';
import { plainFillOf, shownExcelColor, textColorOf } from '../../../lib/office/excel/colors.js';
import { alignmentOf, type Alignment } from '../../../lib/office/excel/layout/cell-room.js';
import { BARE_LOOK, lookOfFont } from '../../../lib/office/excel/layout/fonts.js';
import { isGeneral } from '../../../lib/office/excel/layout/number-formats.js';
import { HeldStrings, richTextOf, type RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { stringsPartOf } from '../../../lib/office/excel/shared-strings.js';
import {
  cellFormatsOf,
  readWorkbookStyles,
  workbookStylesOf,
  type WorkbookStyles,
} from '../../../lib/office/excel/styles.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';

export interface CellStyle extends Alignment {
  readonly look: Look;
  readonly numberFormat: number;
  readonly isGeneral: boolean;
  /** Whether its number format shows nothing at all, not even text. */
  readonly isBlanked: boolean;
  /** Set if its text is hard to read on its fill. */
  readonly lowContrast: Contrast | undefined;
}

export class Workbook {
  readonly styles: readonly CellStyle[];
  readonly numberFormats: ReadonlyMap<number, string>;
  /** The first font, which is that of the Normal style. */
  readonly normal: Look;
  readonly strings = new HeldStrings<RichText>();
  private reading: Promise<void> | undefined;

  /** Its strings come in with their own rewrite, which is made ahead of the sheets'. */
  static async ofResult(file: OfficeFile, main: PartInfo): Promise<Workbook> {
    const edited = asEdited(file);
    const workbook = new Workbook(await readWorkbookStyles(edited), await inheritanceOf(edited, main));
    const part = stringsPartOf(file);
    if (part) {
      file.readInPassing(
        [part],
        () => workbook.stringReader(),
        () => undefined,
      );
    }
    return workbook;
  }

  /** `source` is a package that no transform changes. Its strings come in with `readStrings`. */
  static async stored(source: PackageReader, main: PartInfo): Promise<Workbook> {
    return new Workbook(await workbookStylesOf(source), await inheritanceOf(source, main));
  }

  private constructor(
    stated: WorkbookStyles,
    readonly inherited: Inheritance,
  ) {
    const { fonts, fills, palette } = stated;
    this.normal = fonts[0] ? lookOfFont(fonts[0].element, inherited) : BARE_LOOK;
    this.numberFormats = stated.numberFormats;
    const looks = fonts.map(({ element }) => lookOfFont(element, inherited, this.normal));
    const inks = fonts.map(({ element }) => shownExcelColor(textColorOf(element), palette, inherited));
    const grounds = fills.map((fill) => shownExcelColor(plainFillOf(fill), palette, inherited));
    this.styles = cellFormatsOf(stated).map(({ font, fill, numberFormat, alignment }) => ({
      ...alignmentOf(alignment),
      look: looks[font] ?? this.normal,
      numberFormat,
      isGeneral: isGeneral(numberFormat, stated.numberFormats),
      isBlanked: stated.numberFormats.get(numberFormat) === ';;;',
      lowContrast: lowContrastOf(inks[font], grounds[fill]),
    }));
  }

  /** They are read once, however often it is called. */
  async readStrings(source: PackageReader): Promise<void> {
    const part = stringsPartOf(source);
    if (part) await (this.reading ??= source.read(part, () => this.stringReader()));
  }

  private stringReader(): Visitor {
    const { strings, inherited, normal } = this;
    return {
      'x:si'(item) {
        if (strings.isFull) return;
        const text = richTextOf(item, inherited, normal);
        strings.add(text, text);
      },
    };
  }
}

async function inheritanceOf(source: PackageReader, main: PartInfo): Promise<Inheritance> {
  const visited = await visitedPart(source, main);
  if (!visited) throw new Error(`${main.name} is not in the package`);
  return visited.inherited;
}
