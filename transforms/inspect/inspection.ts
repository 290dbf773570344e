import type { ErrorCode, FileResult, Report, Warning } from '../../lib/index.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { SURVEY, type Finding } from './findings.js';
import type { PictureGroup } from './pictures.js';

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
  /** What is wrong with the text as it stands, by file and slide. */
  faults: (Warning & { file?: string })[];
  /** Those of the faults that are overflows. */
  overflows: (Pick<Warning, 'slide' | 'shape' | 'message'> & { file?: string })[];
  failures: { file: string; code: ErrorCode; message: string }[];
  warnings: Warning[];
}

interface Sum {
  readonly key: (string | number)[];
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
  private readonly faults: Inspection['faults'] = [];
  private readonly failures: Inspection['failures'] = [];
  private readonly themeFonts = new Map<string, number>();
  private files = 0;

  add({
    details,
    records,
    warnings,
    input,
    error,
  }: Omit<Report, 'status'> & Partial<Pick<FileResult, 'input' | 'error'>>): void {
    if (error) {
      this.failures.push({ file: input ?? '', code: error.code, message: error.message });
      return;
    }
    this.files++;
    for (const { role, old } of records.noteTheme?.fonts ?? []) {
      const key = `${role}\t${old}`;
      this.themeFonts.set(key, (this.themeFonts.get(key) ?? 0) + 1);
    }
    for (const [finding, tallies] of Object.entries(details[SURVEY] ?? {})) {
      for (const [packed, count] of Object.entries(tallies)) {
        const key = JSON.parse(packed) as (string | number)[];
        const place = String(key.pop());
        const sum = this.sumOf(finding, key);
        sum.count += count;
        sum.spellings.add(String(key[0]));
        if (this.files === 1) sum.places.add(place);
        sum.files.add(input ?? '');
      }
    }
    for (const fault of warnings) this.faults.push({ ...(input !== undefined && { file: input }), ...fault });
  }

  result(warnings: Warning[] = [], pictures: PictureGroup[] = []): Inspection {
    const [typed] = this.list('typed');
    return {
      files: this.files,
      fonts: this.fonts(),
      themeFonts: [...this.themeFonts]
        .map(([key, files]) => {
          const [role = '', name = ''] = key.split('\t');
          return { role, name, files };
        })
        .sort((one, other) => other.files - one.files),
      colors: this.colors(),
      pictures,
      bullets: this.list('bullets')
        .map((sum) => ({
          level: Number(sum.key[0]),
          marker: String(sum.key[1]),
          font: String(sum.key[2]),
          count: sum.count,
          where: this.whereOf(sum),
        }))
        .sort((left, right) => left.level - right.level),
      typedLists: { count: typed?.count ?? 0, where: this.whereOf(typed) },
      languages: this.list('languages').map(({ key, count }) => ({ tag: String(key[0]), count })),
      proofingMarks: this.list('proofing').map(({ key, count }) => ({ mark: String(key[0]), count })),
      faults: this.faults,
      overflows: this.faults
        .filter(({ code }) => code === 'overflow')
        .map(({ file, slide, shape, message }) => ({
          ...(file !== undefined && { file }),
          slide,
          shape,
          message,
        })),
      failures: this.failures,
      warnings,
    };
  }

  private fonts(): Inspection['fonts'] {
    const embedded = this.list('embedded');
    const [used, named] = [this.sums.get('used'), this.sums.get('named')];
    const fonts = [...new Map([...(named ?? []), ...(used ?? [])])].map(([id, sum]) => ({
      name: String(sum.key[0]),
      spellings: [...new Set([...sum.spellings, ...(named?.get(id)?.spellings ?? [])])],
      slot: String(sum.key[1]),
      used: used?.get(id)?.count ?? 0,
      named: named?.get(id)?.count ?? 0,
      embedded: embedded.some(({ key }) => idOf(key) === idOf(sum.key.slice(0, 1))),
      where: this.whereOf(sum),
    }));
    const unused = embedded.filter(({ key }) => !fonts.some(({ name }) => idOf([name]) === idOf(key)));
    return [
      ...fonts,
      ...unused.map((sum) => ({
        name: String(sum.key[0]),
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
    for (const finding of ['typedColors', 'linkedColors', 'themeColors'] as const) {
      for (const sum of this.list(finding)) {
        const [hex = '', slot] = sum.key.map(String);
        const color = colors.get(hex) ?? { hex, count: 0, typed: 0, theme: [], where: [] };
        colors.set(hex, color);
        if (slot === undefined) color.count += sum.count;
        else color.theme.push(slot);
        if (finding === 'typedColors') color.typed = sum.count;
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

  private list(finding: Finding): Sum[] {
    return [...(this.sums.get(finding)?.values() ?? [])].sort((left, right) => right.count - left.count);
  }

  private sumOf(finding: string, key: (string | number)[]): Sum {
    const sums = this.sums.get(finding) ?? new Map<string, Sum>();
    // Font names match in any case; bullet characters do not.
    const id = finding === 'bullets' ? JSON.stringify(key) : idOf(key);
    const sum = sums.get(id) ?? {
      key,
      count: 0,
      spellings: new Set<string>(),
      places: new Set<string>(),
      files: new Set<string>(),
    };
    this.sums.set(finding, sums.set(id, sum));
    return sum;
  }
}

const idOf = (key: (string | number)[]): string => fontKey(JSON.stringify(key));
