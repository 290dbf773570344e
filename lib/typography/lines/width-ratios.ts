// How wide a text is in its old font, and in the font that replaces it.
import { styleIndex } from '../metrics/face.js';
import type { FontLibrary } from '../metrics/font-library.js';
import { RunMeasurer, textRun, type TextRun } from './run-measurer.js';

/** All that sets a text, but for the text itself. */
export type Look = Omit<TextRun, 'text'>;

/** The mean advance of a character, as a share of the font size. */
export interface Advances {
  readonly old: number;
  readonly now: number;
}

interface Sample {
  old: number;
  now: number;
  characters: number;
}

/** Every sample starts with this, so that a font which sets only "1" or "____" is not sized by those. */
export const ORDINARY_TEXT = 'The harbour office will send a revised plan. ';
/** More text would not move a mean by a thousandth. */
const ENOUGH_CHARACTERS = 20_000;
const MOST_PAIRS = 2000;

/** Learns from the text of one file. */
export class WidthRatios {
  /** By the two fonts, and by those with their styles. */
  private readonly samples = new Map<string, Sample>();
  private readonly measurer: RunMeasurer;

  constructor(fonts: FontLibrary) {
    this.measurer = new RunMeasurer(fonts);
  }

  add(text: string, old: Look, now: Look): void {
    const ofFace = this.sampleOf(faceKey(old, now), old, now);
    if (ofFace.characters >= ENOUGH_CHARACTERS) return;
    const added = this.measure(text, old, now);
    for (const sample of [ofFace, this.sampleOf(familyKey(old, now), regular(old), regular(now))]) {
      sample.old += added.old;
      sample.now += added.now;
      sample.characters += added.characters;
    }
  }

  /** The factor for the size at which the new font is as wide as the old, over all its weights. */
  ofFamily(old: Look, now: Look): number {
    if (old.font === now.font) return 1;
    const sample = this.sampleOf(familyKey(old, now), regular(old), regular(now));
    return sample.old / sample.now;
  }

  ofFace(old: Look, now: Look): Advances {
    const sample = this.sampleOf(faceKey(old, now), old, now);
    return { old: sample.old / sample.characters, now: sample.now / sample.characters };
  }

  private sampleOf(key: string, old: Look, now: Look): Sample {
    const sample = this.samples.get(key) ?? this.measure(ORDINARY_TEXT, plain(old), plain(now));
    if (this.samples.size < MOST_PAIRS) this.samples.set(key, sample);
    return sample;
  }

  private measure(text: string, old: Look, now: Look): Sample {
    const advanceIn = (look: Look): number =>
      this.measurer.measure([textRun(text, look)]).offsets.at(-1) ?? 0;
    return { old: advanceIn(old), now: advanceIn(now), characters: text.length };
  }
}

const familyKey = (old: Look, now: Look): string => `${old.font}\n${now.font}`;
const faceKey = (old: Look, now: Look): string =>
  `${familyKey(old, now)}\n${styleIndex(old)}${styleIndex(now)}`;
const plain = ({ font, size, bold, italic }: Look): Look => ({ font, size, bold, italic });
const regular = (look: Look): Look => ({ ...look, bold: false, italic: false });
