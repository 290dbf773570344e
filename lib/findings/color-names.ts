// Everyday names for colours, such as "dark blue".
import { hueOf, isNeutral, toneOf } from '../office/color/values.js';

/** Each name holds up to its hue, in degrees. */
const HUES: [number, string][] = [
  [12, 'red'],
  [38, 'orange'],
  [68, 'yellow'],
  [160, 'green'],
  [190, 'teal'],
  [255, 'blue'],
  [300, 'purple'],
  [345, 'pink'],
  [360, 'red'],
];

export function colorName(hex: string): string {
  const { lightness } = toneOf(hex);
  if (isNeutral(hex) && lightness > 94) return 'white';
  if (isNeutral(hex) && lightness < 18) return 'black';
  const name = isNeutral(hex) ? 'grey' : (HUES.find(([upTo]) => hueOf(hex) <= upTo)?.[1] ?? 'red');
  if (lightness < 45 && (name === 'orange' || name === 'yellow')) return 'brown';
  return lightness < 35 ? `dark ${name}` : lightness > (name === 'yellow' ? 93 : 76) ? `light ${name}` : name;
}
