// Attribute values in both spellings: Transitional's bare numbers and Strict's numbers with units.

const POINTS_PER_UNIT: Record<string, number> = {
  pt: 1,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  pc: 12,
  pi: 12,
};
const EMU_PER_POINT = 12700;

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

export function numberOf(value: string | undefined, divisor = 1): number | undefined {
  return value === undefined ? undefined : finite(Number(value) / divisor);
}

/** In points. `perPoint` is the unit of a bare number: EMU unless said otherwise. */
export function lengthOf(value: string | undefined, perPoint = EMU_PER_POINT): number | undefined {
  if (value === undefined) return undefined;
  return numberOf(value, perPoint) ?? finite(parseFloat(value) * (POINTS_PER_UNIT[value.slice(-2)] ?? NaN));
}

/** As a fraction: 1 is 100%. */
export function fractionOf(value: string | undefined): number | undefined {
  return value?.endsWith('%') ? numberOf(value.slice(0, -1), 100) : numberOf(value, 100_000);
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export function booleanOf(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : isTrue(value);
}

export const TWIPS_PER_POINT = 20;

/** Font sizes and spacings are written in hundredths of a point. */
export const centipoints = (points: number): number => Math.round(points * 100);

export const emu = (points: number): number => Math.round(points * EMU_PER_POINT);

export const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);
