// The fonts and colours that a trial changed. A run also rewrites many to no visible end, and those are on brand.
import { relatedOfKind } from '../../../lib/authoring/related.js';
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { SparedAs } from '../../../lib/findings/records.js';
import type { OfficeFile, Part, Report } from '../../../lib/index.js';
import { isCopyOf, plainColor } from '../../../lib/office/color/color-use.js';
import { isHex, slotColor } from '../../../lib/office/color/values.js';
import { fontKey } from '../../../lib/typography/fonts/names.js';
import { talliedBy, type Change, type Replacement } from './change.js';

/** By name, each as the trial visited it. */
type Parts = ReadonlyMap<string, Part>;

const ROLES = ['heading', 'body'] as const;
const THEME_OWNERS = ['masters', 'document', 'workbook'];
/** A theme is compared as a whole, and the others hold only the swatches of a picker. */
const WITHOUT_SHOWN_COLORS = ['themes', 'presentation', 'settings'];

const themeOwnersAmong = (parts: Parts): Part[] =>
  [...parts.values()].filter(({ kind }) => THEME_OWNERS.includes(kind ?? ''));

export function fontChanges(records: Report['records'], parts: Parts): Change[] {
  const themes = themeOwnersAmong(parts).flatMap(({ inherited }) => inherited.theme ?? []);
  const ofBrand = new Set(themes.flatMap((theme) => ROLES.map((role) => fontKey(theme[role].latin))));
  // A bullet's font is replaced with all others, and then given back.
  const bullets = talliedBy<{ font: string; reason: SparedAs }>(records, 'rewriteFonts', 'sparedAs').filter(
    ({ reason }) => reason === 'bullet',
  );
  const givenBack = new Map(bullets.map(({ part, font, count }) => [`${part} ${font}`, count]));
  const ofBullets = new Set(bullets.map(({ font }) => fontKey(font)));

  return talliedBy<Replacement>(records, 'rewriteFonts', 'replacedWith').flatMap(
    ({ from, to, part, count }) => {
      const value = fontKey(from);
      const looksSame = to.startsWith('+') ? ofBrand.has(value) : fontKey(to) === value;
      const isUndone = count <= (givenBack.get(`${part} ${from}`) ?? 0);
      if (looksSame || isUndone || parts.get(part)?.kind === 'themes') return [];
      const found = finding('off-brand-font/shown', { font: from, to });
      return { part, value, sparesBullets: ofBullets.has(value), finding: found };
    },
  );
}

export function colorChanges(records: Report['records'], parts: Parts): Change[] {
  const [firstOwner] = themeOwnersAmong(parts);
  return talliedBy<Replacement>(records, 'rewriteColors', 'replacedWith').flatMap(
    ({ from, to, part: name }) => {
      // The colour sets of charts and SmartArt are of no kind, and so are not visited.
      const part = parts.get(name) ?? firstOwner;
      const linked = part && !isHex(to) ? plainColor(to, part) : undefined;
      const looksSame = linked !== undefined && isCopyOf(from, linked);
      if (looksSame || WITHOUT_SHOWN_COLORS.includes(part?.kind ?? '')) return [];
      return { part: name, value: from, finding: finding('off-brand-color/shown', { color: from, to }) };
    },
  );
}

/** From the input to the result, as a template may give a theme a font that a rule then takes back. */
export function themeChanges(file: OfficeFile, parts: Parts): Change[] {
  return file.parts.flatMap((info) => {
    const owner = THEME_OWNERS.includes(info.kind ?? '') ? parts.get(info.name) : undefined;
    const theme = owner && relatedOfKind(file, info, 'themes');
    return theme ? differencesOf(owner).map((found) => ({ part: theme.name, finding: found })) : [];
  });
}

function differencesOf({ inheritedAsRead: before, inherited: after }: Part): Finding[] {
  const fonts = ROLES.flatMap((role) => {
    const [font, to] = [before.theme?.[role].latin, after.theme?.[role].latin];
    return font && to && fontKey(font) !== fontKey(to)
      ? finding('off-brand-font/theme', { font, role, to })
      : [];
  });
  const colors = [...before.colors.theme.keys()].flatMap((slot) => {
    const [color, to] = [slotColor(slot, before.colors), slotColor(slot, after.colors)];
    return color && to && color !== to ? finding('off-brand-color/theme', { color, slot, to }) : [];
  });
  return [...fonts, ...colors];
}
