// What a move to a template could not do well.
import type { Entries } from '../entry.js';

const thisSlideAnd = (slides: number): string => `this slide and ${slides - 1} more`;

export const TEMPLATE = {
  'over-artwork': {
    meaning: 'the layout has too little free room, so content lies over its artwork',
    label: 'Over the artwork',
    severity: 4,
    remedy: '--layout-map chooses another layout.',
    variants: {
      content: () => ({
        problem: "the content lies over the template's artwork",
        advice: 'Move it, or choose another layout',
      }),
    },
  },
  'picture-kept': {
    meaning:
      'a picture that is on most slides, behind several or across the cover may be old artwork. Said once',
    label: 'Old artwork may be left',
    severity: 3,
    action: 'If it is the old logo or background, delete it.',
    remedy: '--picture OLD= removes it from all files.',
    variants: {
      recurring: ({ slides, savedAs }: { slides: number; savedAs: string }) => ({
        problem: `a picture ${slides > 1 ? `on ${thisSlideAnd(slides)}` : 'across this cover'} may be the old brand's, and stays`,
        byCommand: `To remove it, run inspect --save-pictures found/ on this file, and add --picture found/${savedAs}=`,
      }),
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
    meaning:
      'words of the old master, such as a legal line, are gone. Said once, on the first slide that had them',
    label: 'Small print removed',
    severity: 2,
    variants: {
      master: ({ words, slides }: { words: string; slides: number }) => ({
        problem: `"${words}" came from the old template, and is gone from ${slides > 1 ? thisSlideAnd(slides) : 'this slide'}`,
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
