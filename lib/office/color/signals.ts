// Red, amber and green often mean bad, middling and good.
import { memoized } from '../../memoize.js';
import { hueOf, toneOf } from './values.js';

export type Signal = 'red' | 'amber' | 'green';

/** Excel's pale fills for Bad, Neutral and Good pass this. */
const LEAST_CHROMA = 18;
/** Darker is brown, or nearly black. */
const LEAST_LIGHTNESS: Record<Signal, number> = { red: 25, amber: 55, green: 30 };
/** Where each hue starts, in degrees. */
const HUES: [from: number, signal: Signal | undefined][] = [
  [0, 'red'],
  [16, 'amber'],
  [66, 'green'],
  [165, undefined],
  [342, 'red'],
];

export function signalWithin(hex: string, leastChroma: number): Signal | undefined {
  const { lightness, chroma } = toneOf(hex);
  const signal = HUES.findLast(([from]) => hueOf(hex) >= from)?.[1];
  return signal && chroma >= leastChroma && lightness >= LEAST_LIGHTNESS[signal] ? signal : undefined;
}

export const signalOf = memoized((hex) => signalWithin(hex, LEAST_CHROMA));

/** Whether colours that are seen together may mark a status, as two of the three are among them. */
export function showsStatus(colors: readonly string[]): boolean {
  const signals = new Set(colors.flatMap((hex) => signalOf(hex) ?? []));
  return signals.size > 1;
}
