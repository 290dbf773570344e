import type { Counted } from '../../lib/findings/records.js';
import type { ErrorCode, FileResult, Report, Warning } from '../../lib/index.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import type { OffBrand, Score } from './audit/score.js';
import type { PictureGroup } from './pictures.js';
import { SURVEY, type Group, type Sighting } from './tallies.js';

/** In one file, places such as `slide 3` or `layout "Title"`; over several files, their paths. */
type Where = string[];

export interface Inspection {
  /** How many files were read. */
  files: number;
  /** Those that visible text uses come first, the most used at the top. */
  fonts: {
    name: string;
    /** The ways in which the name is written, such as `Arial` and `ARIAL`. */
    spellings: string[];
    /** `latin`, `ea`, `cs`, `sym`, `bullet`, or `script` for the theme's per-script list. */
    slot: string;
    /** Runs, cells and bullets that show in it, through styles and the theme. 0 if it is only named. */
    used: number;
    /** Times that the XML names it. */
    named: number;
    embedded: boolean;
    /** Where it is used, or else where it is named. */
    where: Where;
  }[];
  /** The heading and body fonts of the files' main themes, the commonest first. */
  themeFonts: { role: string; name: string; files: number }[];
  /** The most used first, and last those that only the theme has. */
  colors: {
    hex: string;
    /** Times that it is stated, or linked to through the theme. */
    count: number;
    /** Of those, the times that it is stated, which no change of the theme reaches. */
    typed: number;
    /** The theme's slots that have it, such as `accent1`. */
    theme: string[];
    where: Where;
  }[];
  /** Grouped by look. Those on templates come first, and then those in the most files. */
  pictures: PictureGroup[];
  /** Levels count from 1. */
  bullets: { level: number; marker: string; font: string; count: number; where: Where }[];
  typedLists: { count: number; where: Where };
  languages: { tag: string; count: number }[];
  proofingMarks: { mark: string; count: number }[];
  /** What is wrong with the files as they stand, the most severe first. */
  faults: (Warning & { file?: string })[];
  /** With a brand, from 0 to 100: the share of all slides, documents and sheets that is on brand. */
  score?: number;
  /** With a brand: the same for each file. */
  scores?: (Score & { file?: string })[];
  /** With a brand: all that is off it, file by file. */
  offBrand?: OffBrand[];
  failures: { file: string; code: ErrorCode; message: string }[];
  warnings: Warning[];
}

export type Findings = Pick<Inspection, 'faults' | 'score' | 'scores' | 'offBrand'>;

type FileSurvey = Pick<Report, 'records'> & Partial<Pick<FileResult, 'input' | 'error'>>;

interface Sum extends Readonly<Sighting> {
  count: number;
  readonly spellings: Set<string>;
  readonly places: Set<string>;
  readonly files: Set<string>;
}

/** Made when first needed, as it loads ICU's data. */
let collator: Intl.Collator | undefined;
const byPlace = (left: string, right: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(left, right);

/** Adds up the surveys of files. */
export class Summary {
  private readonly sums = new Map<string, Map<string, Sum>>();
  private readonly failures: Inspection['failures'] = [];
  private readonly themeFonts = new Map<string, Inspection['themeFonts'][number]>();
  private files = 0;

  add({ records, input, error }: FileSurvey): void {
    if (error) {
      this.failures.push({ file: input ?? '', code: error.code, message: error.message });
      return;
    }
    this.files++;
    for (const { role, old: name } of records.noteTheme?.fonts ?? []) {
      const id = `${role} ${name}`;
      this.themeFonts.set(id, { role, name, files: (this.themeFonts.get(id)?.files ?? 0) + 1 });
    }
    for (const [group, sightings] of Object.entries(records[SURVEY] ?? {})) {
      for (const { place, count, ...sighting } of sightings as Counted<Sighting & { place: string }>) {
        const sum = this.sumOf(group, sighting);
        sum.count += count;
        sum.spellings.add(sighting.name);
        if (this.files === 1) sum.places.add(place);
        sum.files.add(input ?? '');
      }
    }
  }

  result(findings: Findings, warnings: Warning[], pictures: PictureGroup[] = []): Inspection {
    const [typed] = this.list('typed');
    return {
      files: this.files,
      fonts: this.fonts(),
      themeFonts: [...this.themeFonts.values()].sort((one, other) => other.files - one.files),
      colors: this.colors(),
      pictures,
      bullets: this.list('bullets')
        .map((sum) => ({
          level: sum.level ?? 1,
          marker: sum.name,
          font: sum.font ?? '',
          count: sum.count,
          where: this.whereOf(sum),
        }))
        .sort((left, right) => left.level - right.level),
      typedLists: { count: typed?.count ?? 0, where: this.whereOf(typed) },
      languages: this.list('languages').map(({ name, count }) => ({ tag: name, count })),
      proofingMarks: this.list('proofing').map(({ name, count }) => ({ mark: name, count })),
      ...findings,
      failures: this.failures,
      warnings,
    };
  }

  private fonts(): Inspection['fonts'] {
    const embedded = this.list('embedded');
    const [used, named] = [this.sums.get('used'), this.sums.get('named')];
    const fonts = [...new Map([...(named ?? []), ...(used ?? [])])].map(([id, sum]) => ({
      name: sum.name,
      spellings: [...new Set([...sum.spellings, ...(named?.get(id)?.spellings ?? [])])],
      slot: sum.slot ?? '',
      used: used?.get(id)?.count ?? 0,
      named: named?.get(id)?.count ?? 0,
      embedded: embedded.some((other) => isSameFont(other, sum)),
      where: this.whereOf(sum),
    }));
    const unused = embedded.filter((sum) => !fonts.some((font) => isSameFont(font, sum)));
    return [
      ...fonts,
      ...unused.map((sum) => ({
        name: sum.name,
        spellings: [...sum.spellings],
        slot: 'latin',
        used: 0,
        named: sum.count,
        embedded: true,
        where: this.whereOf(sum),
      })),
    ].sort(
      (left, right) => right.used - left.used || right.named - left.named || byPlace(left.name, right.name),
    );
  }

  private colors(): Inspection['colors'] {
    const colors = new Map<string, Inspection['colors'][number]>();
    for (const group of ['typedColors', 'linkedColors', 'themeColors'] as const) {
      for (const sum of this.list(group)) {
        const { name: hex, slot } = sum;
        const color = colors.get(hex) ?? { hex, count: 0, typed: 0, theme: [], where: [] };
        colors.set(hex, color);
        if (slot === undefined) color.count += sum.count;
        else color.theme.push(slot);
        if (group === 'typedColors') color.typed = sum.count;
        if (slot === undefined || color.count === 0) {
          color.where = [...new Set([...color.where, ...this.whereOf(sum)])].sort(byPlace);
        }
      }
    }
    return [...colors.values()].sort((left, right) => right.count - left.count);
  }

  private whereOf(sum: Sum | undefined): Where {
    return [...((this.files > 1 ? sum?.files : sum?.places) ?? [])].sort(byPlace);
  }

  private list(group: Group): Sum[] {
    return [...(this.sums.get(group)?.values() ?? [])].sort((left, right) => right.count - left.count);
  }

  private sumOf(group: string, sighting: Sighting): Sum {
    const sums = this.sums.get(group) ?? new Map<string, Sum>();
    // Font names match in any case; bullet characters do not.
    const json = JSON.stringify(sighting);
    const id = group === 'bullets' ? json : fontKey(json);
    const sum: Sum = sums.get(id) ?? {
      ...sighting,
      count: 0,
      spellings: new Set(),
      places: new Set(),
      files: new Set(),
    };
    this.sums.set(group, sums.set(id, sum));
    return sum;
  }
}

const isSameFont = (one: Sighting, other: Sighting): boolean => fontKey(one.name) === fontKey(other.name);
