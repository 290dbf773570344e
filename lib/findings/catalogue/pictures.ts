// Old logos that may be left, and new ones that show badly. `rule` is the name of a rule's old picture.
import { technical, type Entries } from '../entry.js';

export interface Shown {
  /** A part's name, or the target of a link. */
  picture: string;
  places: number;
}

export interface Ruled {
  rule: string;
}

const named = ({ picture, places }: Shown): string =>
  places > 1 ? `${picture}, shown in ${places} places,` : picture;

export const PICTURES = {
  'picture-left': {
    meaning: 'a picture [may be the old logo, and stays](pictures.md#what-counts-as-a-copy)',
    label: 'Old logo may be left',
    severity: 4,
    action: 'If it is the old logo, replace it with Change Picture.',
    summary: 'A picture that looks like the old logo is still there.',
    variants: {
      'near-miss': (data: Shown & Ruled) =>
        technical(`${named(data)} resembles ${data.rule} but differs, and was left`, {
          byCommand: 'If it should go too, save it as a picture and give it a rule',
        }),
      preview: (data: Shown & Ruled) =>
        technical(
          `${named(data)} is a copy of ${data.rule}, but belongs to an embedded object, a video or the like, and was left`,
          { advice: 'Change it in Office' },
        ),
      'bound-control': ({ rule }: Ruled) =>
        technical(
          `Word may bring ${rule} back, as it fills a content control from data that could not be changed`,
          { advice: 'Change the picture in Word' },
        ),
    },
  },
  'picture-contrast': {
    meaning: 'a logo is [hard to see](pictures.md#where-the-new-picture-goes) on its ground',
    label: 'Logo hard to see',
    severity: 4,
    action: 'Put in a version of the logo that suits this background.',
    summary: 'The new logo does not show well on its background.',
    variants: {
      vanished: () => ({
        problem: 'the picture can hardly be seen on its new ground',
        advice: 'Give it a fill, or put in a version that suits this background',
      }),
      faint: ({ rule }: Ruled) =>
        technical(`the picture that replaces ${rule} can hardly be seen on its ground`, {
          byCommand: 'Give this colourway of the old logo a rule of its own, or change it by hand',
        }),
      'white-box': ({ rule }: Ruled) =>
        technical(`the picture that replaces ${rule} shows as a white box`, {
          advice: 'Give one with a clear background',
        }),
    },
  },
  'picture-small': {
    meaning:
      'the new logo has other proportions, and [comes out very small](pictures.md#where-the-new-picture-goes)',
    label: 'Logo very small',
    severity: 2,
    action: "Enlarge it, or use the logo's symbol alone.",
    summary: 'The new logo has other proportions, and is very small here.',
    variants: {
      proportions: ({ rule }: Ruled) =>
        technical(`the picture that replaces ${rule} has other proportions, and is very small here`, {
          byCommand: 'Give the symbol alone a rule of its own',
        }),
    },
  },
  'picture-damaged': {
    meaning: '`inspect` found that a picture on a page is damaged or missing',
    label: 'Damaged picture',
    severity: 5,
    recurs: true,
    action: 'Put the picture in again.',
    summary: 'A picture is damaged or missing, and cannot be shown.',
    variants: {
      damaged: ({ picture }: { picture: string }) => technical(`the picture ${picture} is damaged`),
      missing: () => 'a picture is missing from the file',
    },
  },
  'picture-unread': {
    meaning: 'a linked, damaged or vector picture was not compared with the old logo',
    label: 'Picture not compared',
    action: 'See whether the file still shows the old logo.',
    summary: 'A picture could not be compared with the old logo.',
    variants: {
      linked: (shown: Shown) =>
        technical(`${named(shown)} was not compared, as the file only links to it`, {
          advice: 'If it is the old logo, replace it there',
        }),
      unreadable: (data: Shown & { cause: string }) =>
        technical(`${named(data)} was not compared, as ${data.cause}`, {
          advice: 'See whether it is the old logo',
        }),
      vector: ({ pictures }: { pictures: string[] }) =>
        technical('vector drawings are known only by their bytes', {
          byCommand: `See whether one is the old logo, and if so give it a rule: ${pictures.join(', ')}`,
        }),
    },
  },
} satisfies Entries;
