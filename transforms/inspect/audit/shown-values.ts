// A file names many fonts, colours and words that nobody sees: in unused styles, idle slots and stale strings.
import type { OfficeFile, PartInfo, Visitor } from '../../../lib/index.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import { surveyDrawingText } from '../drawing-text.js';
import type { Page } from '../pages.js';
import { textSurveyFor } from '../survey.js';
import { Tallies, type Group, type Sighting } from '../tallies.js';
import { readCellValues, type WordSearch } from './cell-values.js';
import type { Change } from './change.js';
import { colorsOfUsedStyles } from './word-styles.js';

const ofBullet = (key: string): string => `bullet:${key}`;

/** Keeps the fonts that a part's text shows in, and reports nothing. */
class FontsInUse extends Tallies {
  readonly fonts = new Set<string>();

  override note(group: Group, name = '', more?: Pick<Sighting, 'slot'>): void {
    if (group === 'used') this.fonts.add(more?.slot === 'bullet' ? ofBullet(fontKey(name)) : fontKey(name));
  }
}

/** These hold no text, or none of one page alone. A sheet's cells are read with their formats. */
const WITHOUT_TEXT = ['themes', 'presentation', 'workbook', 'styles', 'strings', 'sheets', 'settings'];
/** Text in other parts takes its font from these. */
const INHERITED = [
  'layouts',
  'masters',
  'themes',
  'presentation',
  'styles',
  'numbering',
  'strings',
  'sheets',
];

/** Each part is read when it is first asked about. */
export class ShownValues {
  private readonly fonts = new Map<PartInfo, ReadonlySet<string>>();
  private textSurvey: Promise<((tallies: Tallies) => Visitor) | undefined> | undefined;
  private cellValues: ReturnType<typeof readCellValues> | undefined;
  private styleColors: Promise<ReadonlySet<string>> | undefined;

  constructor(
    private readonly file: OfficeFile,
    private readonly pages: readonly Page[],
    private readonly oldWordsIn: WordSearch,
  ) {}

  /** Whether a page that draws on the part shows what the change is about. Undefined if the part itself is what shows. */
  async isOn(
    page: Page,
    part: PartInfo,
    { finding, value, sparesBullets }: Change,
  ): Promise<boolean | undefined> {
    const { file } = this;
    if (value === undefined) return undefined;
    const isFont = finding.code === 'off-brand-font';
    if (file.format === 'excel' && (isFont || part.kind === 'styles' || part.kind === 'strings')) {
      this.cellValues ??= readCellValues(file, this.pages, this.oldWordsIn);
      if (INHERITED.includes(part.kind ?? '') && (await this.cellValues).get(page)?.has(value)) return true;
      if (part.kind === 'styles' || part.kind === 'strings') return false;
    }
    if (isFont) {
      const keys = sparesBullets ? [value] : [value, ofBullet(value)];
      return this.showsFont(INHERITED.includes(part.kind ?? '') ? page.parts : [part], keys);
    }
    if (part.kind !== 'styles' || finding.code !== 'off-brand-color') return undefined;
    return (await (this.styleColors ??= colorsOfUsedStyles(file))).has(value);
  }

  private async showsFont(parts: Iterable<PartInfo>, keys: readonly string[]): Promise<boolean> {
    for (const part of parts) {
      if (part.kind === undefined || WITHOUT_TEXT.includes(part.kind)) continue;
      const fonts = this.fonts.get(part) ?? (await this.readFonts(part));
      if (keys.some((key) => fonts.has(key))) return true;
    }
    return false;
  }

  private async readFonts(info: PartInfo): Promise<ReadonlySet<string>> {
    const surveyText = await (this.textSurvey ??= textSurveyFor(this.file));
    let fonts = new Set<string>();
    await this.file.read(info, (part) => {
      const tallies = new FontsInUse(part);
      ({ fonts } = tallies);
      return { ...surveyDrawingText(tallies), ...surveyText?.(tallies) };
    });
    this.fonts.set(info, fonts);
    return fonts;
  }
}
