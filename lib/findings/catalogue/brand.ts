// What an audit finds. `to` is what a run with the same brand would put there.
import type { Entries } from '../entry.js';

export const BRAND = {
  'off-brand-template': {
    meaning: "[an audit](inspect.md#audit) found a master that is not the template's",
    label: 'Template',
    severity: 5,
    variants: { master: () => "the master is not the template's" },
  },
  'off-brand-logo': {
    meaning: 'an audit found the old logo',
    label: 'Logo',
    severity: 4,
    variants: { copy: ({ rule }: { rule: string }) => `the picture ${rule} is off brand` },
  },
  'off-brand-name': {
    meaning: 'an audit found the old name, in any letter case',
    label: 'Name',
    severity: 4,
    variants: { words: ({ text }: { text: string; to?: string }) => `the words "${text}" are off brand` },
  },
  'off-brand-font': {
    meaning: 'an audit found text in a font that a run would replace',
    label: 'Font',
    severity: 3,
    variants: {
      shown: ({ font }: { font: string; to: string }) => `the font ${font} is off brand`,
      theme: ({ font, role }: { font: string; role: 'heading' | 'body'; to: string }) =>
        `the theme's ${role} font, ${font}, is off brand`,
    },
  },
  'off-brand-color': {
    meaning: 'an audit found a colour that a run would replace',
    label: 'Colour',
    severity: 2,
    variants: {
      shown: ({ color }: { color: string; to?: string }) => `the colour ${color} is off brand`,
      theme: ({ color, slot }: { color: string; slot: string; to: string }) =>
        `the theme's ${slot}, ${color}, is off brand`,
    },
  },
} satisfies Entries;
