// What a move to a template could not do well.
import type { Entries } from '../entry.js';
import { described, type Overlap } from './layout.js';

export const TEMPLATE = {
  'over-artwork': {
    meaning: "text or a figure lies on the template's logo or artwork",
    label: 'Over the artwork',
    severity: 3,
    action: 'Move it, or choose another layout.',
    remedy: '--layout-map chooses another layout.',
    variants: {
      content: () => "the content lies over the template's artwork",
      text: ({ what, other }: Overlap) => `the ${what} runs into ${described(other)}`,
      background: () => 'the text lies on a busy part of the background',
    },
  },
  'picture-kept': {
    meaning: 'a picture that recurs, or lies across the cover, may be the old logo or artwork',
    label: 'Old artwork may be left',
    severity: 3,
    recurs: true,
    action: 'If it is the old logo or background, delete it.',
    remedy: '--picture OLD= removes it from all files.',
    variants: {
      recurring: ({ slides, savedAs }: { slides: number; savedAs: string }) => ({
        problem: `a picture ${slides > 1 ? `that is on ${slides} slides ` : ''}may be the old brand's, and stays`,
        byCommand: `To remove it, run inspect --save-pictures found/ on this file, and add --picture found/${savedAs}=`,
      }),
    },
  },
  'logo-twice': {
    meaning: 'a slide now shows a logo that its template shows too',
    label: 'Logo shown twice',
    severity: 2,
    recurs: true,
    action: "Delete the slide's own copy.",
    variants: { template: () => 'the logo shows twice, as the template has it too' },
  },
  'footer-lost': {
    meaning: 'a slide showed its number or a footer, and no longer does',
    label: 'Number or footer lost',
    severity: 2,
    recurs: true,
    action: 'Put it back with Insert, Header and Footer.',
    variants: {
      unseen: () => ({
        problem: 'the slide number cannot be seen on its ground',
        advice: 'Give it another colour',
      }),
      number: () => 'the slide number is gone',
      words: ({ words }: { words: string }) => `the footer "${words}" is gone`,
    },
  },
  'background-dropped': {
    meaning: "the cover's background picture gave way to the template's",
    label: 'Background removed',
    severity: 3,
    variants: {
      cover: () => ({
        problem: "the cover's background picture gave way to the template's",
        advice: 'If it was content, put it back',
      }),
    },
  },
  'words-dropped': {
    meaning: 'words of the old master, such as a legal line, are gone from a slide',
    label: 'Small print removed',
    recurs: true,
    severity: 2,
    variants: {
      master: ({ words }: { words: string }) => ({
        problem: `"${words}" came from the old template, and is gone`,
        advice: 'If it must stay, add it to the new template',
      }),
    },
  },
  'object-left': {
    meaning: 'an embedded object, such as a worksheet, moved but keeps its old fonts and colours',
    label: 'Embedded object left',
    variants: {
      moved: () => ({
        problem: 'an embedded object was moved, but keeps its old fonts and colours',
        advice: 'Open it, and change them there',
      }),
    },
  },
} satisfies Entries;
