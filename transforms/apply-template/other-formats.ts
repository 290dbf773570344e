// A document or a workbook has no masters. It takes the fonts and colours of the template's theme.
import { combined } from '../../lib/authoring/handlers.js';
import type { OfficeFile, Part, TransformDefinition, Visitor } from '../../lib/index.js';
import { contrast, slotColor } from '../../lib/office/color/values.js';
import { rewriteColors } from '../rewrite-colors/index.js';
import { rewriteFonts } from '../rewrite-fonts/index.js';
import type { Template } from './template/read-template.js';

const OPPOSITES: Record<string, string> = { dk1: 'lt1', lt1: 'dk1', dk2: 'lt2', lt2: 'dk2' };

export function themeTransformsOf({ byKind }: Template): TransformDefinition[] {
  const { theme, colors } = byKind['one body'].inherited;
  const darknessOf = (slot: string): number => contrast(slotColor(slot, colors) ?? 'FFFFFF', 'FFFFFF');
  // Some dark templates keep white as their "dark" colour, which would print white on white paper.
  const isInverted = darknessOf('dk1') < darknessOf('lt1');
  const themeColors = [...colors.theme.keys()].flatMap((slot) => {
    const hex = slotColor((isInverted ? OPPOSITES[slot] : undefined) ?? slot, colors);
    return hex === undefined ? [] : [[slot, hex] as const];
  });
  const themeFonts = (['heading', 'body'] as const).flatMap((role) =>
    theme?.[role].latin ? [[role, theme[role].latin] as const] : [],
  );
  return [
    rewriteFonts([], { themeFonts: Object.fromEntries(themeFonts) }),
    rewriteColors([], { themeColors: Object.fromEntries(themeColors), fixContrast: true }),
  ];
}

export async function prepareTheme(
  file: OfficeFile,
  transforms: readonly TransformDefinition[],
): Promise<(part: Part) => Visitor> {
  file.tally('themeOnly', file.format);
  const states: unknown[] = [];
  for (const transform of transforms) states.push(await transform.prepare?.(file));
  return (part) =>
    combined(
      part,
      transforms.map((transform, index) => transform.visit(part, states[index]) ?? {}),
    );
}
