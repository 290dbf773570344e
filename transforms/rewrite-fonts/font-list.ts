// docProps/app.xml holds one list of titles, cut into groups by a list of headings and counts.
// In a presentation the first group may be the fonts used, under a heading in the author's language.
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import type { Outcomes } from './outcomes.js';

const FONTS_HEADING =
  /font|police|schrift|fuente|caratter|lettertyp|czcionk|písm|betűt|skrift|teckensnitt|tipos de letra|yazı tip|шрифт|γραμματοσειρ|フォント|字体|字型|글꼴|גופנ|خطوط/i;

export interface FontList {
  readonly part: PartInfo;
  readonly names: readonly string[];
}

export async function readFontList(file: OfficeFile): Promise<FontList | undefined> {
  const part = file.parts.find(({ kind }) => kind === 'properties');
  if (!part || file.format !== 'powerpoint') return undefined;
  let headings: string[] = [];
  let titles: string[] = [];
  await file.read(part, () => ({
    'ep:HeadingPairs': (pairs) =>
      (headings = pairs.descendants('vt:variant').map((variant) => variant.text.trim())),
    'ep:TitlesOfParts': (list) => (titles = list.descendants('vt:lpstr').map((title) => title.text)),
  }));
  const [heading = '', count] = headings;
  const names = titles.slice(0, Number(count) || 0);
  // In any other language, the font that nearly every deck has gives the group away.
  return names.length > 0 && (FONTS_HEADING.test(heading) || names.includes('Arial'))
    ? { part, names }
    : undefined;
}

export function updateFontList(file: OfficeFile, { part, names }: FontList, outcomes: Outcomes): void {
  const byKey = new Map(
    names.flatMap((name) => outcomes.successorsOf(name)).map((name) => [fontKey(name), name]),
  );
  const updated = [...byKey.values()];
  if (updated.join('\n') === names.join('\n')) return;

  file.edit(part, (visited) => ({
    'ep:HeadingPairs'(pairs) {
      const vector = pairs.child('vt:vector');
      const [heading, count] = vector?.children() ?? [];
      const [number] = count?.children() ?? [];
      if (number) number.text = `${updated.length}`;
      if (updated.length > 0) return;
      heading?.remove();
      count?.remove();
      vector?.set('size', vector.children().length);
    },
    'ep:TitlesOfParts'(list) {
      const vector = list.child('vt:vector');
      for (const title of vector?.children().slice(0, names.length) ?? []) title.remove();
      vector?.prepend(...updated.map((name) => ({ name: 'vt:lpstr', children: [name] })));
      vector?.set('size', vector.children().length);
      visited.count();
    },
  }));
}
