// Colours that stayed, or that made text hard to read.
import { toneOf } from '../../office/color/values.js';
import { fewOf } from '../../wording/lists.js';
import { colorName } from '../color-names.js';
import type { Entries, Words } from '../entry.js';
import { cellsNamed, type InCells } from './pages.js';

const MOST_COLORS_NAMED = 3;
/** On a ground that is lighter than this, black text has more contrast than white. */
const LIGHT_GROUND = 52;

/** The colours are in hex. */
export interface Contrast {
  text: string;
  ground: string;
  ratio: number;
}

export interface ColorPairs {
  before: [string, string];
  after: [string, string];
}

/** The terminal gives the colours in hex, and the page by name. */
function hardToRead({ text, ground, ratio }: Contrast, where?: string): Words {
  return {
    problem: `${where ? `in ${where}, ` : ''}the text is hard to read: ${text} on ${ground} has a contrast of ${ratio.toFixed(1)}:1`,
    onPage: {
      problem: `${colorName(text)} text on ${colorName(ground)} is hard to read${where ? ` in ${where}` : ''}`,
      action: toneOf(ground).lightness > LIGHT_GROUND ? 'Make the text dark.' : 'Make the text white.',
    },
  };
}

export const COLORS = {
  'low-contrast': {
    meaning: 'text is [hard to read](colors.md#contrast) on its ground, or a shape can no longer be seen',
    label: 'Hard to read',
    severity: 4,
    action: 'Give the text another colour.',
    remedy: '--fix-contrast recolours such text.',
    variants: {
      text: (contrast: Contrast) => hardToRead(contrast),
      shape: ({ isLine }: { isLine: boolean }) => ({
        problem: `a ${isLine ? 'line' : 'shape'} can no longer be seen on its ground`,
        advice: 'Give it another colour',
      }),
      chart: (contrast: Contrast) => hardToRead(contrast, 'a chart'),
      'table-header': (contrast: Contrast) => hardToRead(contrast, 'the header of a table'),
      cells: (data: Contrast & InCells) => hardToRead(data, cellsNamed(data)),
      cell: (data: Contrast & { address: string }) => ({
        problem: `${hardToRead(data).problem}, first in cell ${data.address}`,
        onPage: hardToRead(data, `cell ${data.address}`).onPage,
      }),
    },
  },
  'color-meaning': {
    meaning: 'colours that matched or differed no longer do, or a red, amber or green changed its hue',
    label: 'Colours changed their meaning',
    severity: 3,
    action: 'If the colours carry a meaning, set them by hand.',
    variants: {
      status: ({ from, to }: { from: string; to: string }) =>
        `what was ${colorName(from)} is now ${colorName(to) === colorName(from) ? 'of another hue' : colorName(to)}, and may have shown a status`,
      parted: ({ before: [one], after }: ColorPairs) =>
        `two things that were both ${colorName(one)} are now ${after.map(colorName).join(' and ')}`,
      merged: ({ before, after: [one] }: ColorPairs) =>
        `two things that were ${before.map(colorName).join(' and ')} are now both ${colorName(one)}`,
    },
  },
  'color-left': {
    meaning: 'an icon, a tint or a theme out of scope [keeps an old colour](colors.md#rules)',
    label: 'Colour left',
    action: 'Change the colour by hand.',
    variants: {
      svg: ({ colors }: { colors: string[] }) => ({
        problem: `an SVG icon or picture keeps ${fewOf(colors, MOST_COLORS_NAMED)}`,
        advice: 'Give it the new fill in Office',
      }),
      tint: ({ slot, color }: { slot: string; color: string }) => ({
        problem: `a tint of the theme's ${slot} still shows ${color}`,
        byCommand: 'It changes with --theme-color',
      }),
      theme: ({ slots }: { slots: string[] }) =>
        `the theme is out of scope, so what shows in its ${slots.join(', ')} keeps the old colour`,
    },
  },
  'no-theme': {
    meaning: "the file has no theme to hold the brand's fonts or colours",
    action: 'Save the file once in Office, and have it converted again.',
    variants: {
      fonts: () => 'the file has no theme to set or to link to',
      colors: () => 'the file has no theme, so no colour of it is set or linked to',
      'bare-part': () => 'a bare part has no theme to snap its colours to',
    },
  },
} satisfies Entries;
