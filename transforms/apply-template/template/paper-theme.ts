// The template's theme for what is printed on white paper: documents, workbooks, notes pages and handouts.
import { relatedOfKind } from '../../../lib/authoring/related.js';
import type { OfficeFile, PartInfo } from '../../../lib/index.js';
import { setColor, slotsOf } from '../../../lib/office/color/places/drawing.js';
import { contrast, slotColor } from '../../../lib/office/color/values.js';
import type { Template } from './read-template.js';

const OPPOSITES: Record<string, string> = { dk1: 'lt1', lt1: 'dk1', dk2: 'lt2', lt2: 'dk2' };

/** In hex, by slot. */
export function paperColorsOf({ byKind }: Template): Map<string, string> {
  const { colors } = byKind['one body'].inherited;
  const darknessOf = (slot: string): number => contrast(slotColor(slot, colors) ?? 'FFFFFF', 'FFFFFF');
  // Some dark templates keep white as their "dark" colour, which would print white on white paper.
  const isInverted = darknessOf('dk1') < darknessOf('lt1');
  return new Map(
    [...colors.theme.keys()].flatMap((slot) => {
      const hex = slotColor((isInverted ? OPPOSITES[slot] : undefined) ?? slot, colors);
      return hex === undefined ? [] : [[slot, hex] as const];
    }),
  );
}

/** Each call gives a new part, as PowerPoint does not open a file in which two masters share one. Relate the result. */
export async function importPaperTheme(file: OfficeFile, template: Template): Promise<PartInfo> {
  const source = await file.openPackage(template.bytes);
  const master = source.parts.find(({ name }) => name === template.byKind['one body'].master) as PartInfo;
  const theme = file.importPart(source, relatedOfKind(source, master, 'themes') as PartInfo);
  const colors = paperColorsOf(template);
  file.edit(theme, (part) => ({
    'a:clrScheme'(scheme) {
      part.count();
      for (const { slot, color, hex } of scheme.parent?.name === 'a:themeElements' ? slotsOf(scheme) : []) {
        if (colors.get(slot) !== hex) setColor(color, colors.get(slot) ?? hex);
      }
    },
  }));
  return theme;
}
