// The points that a layout gains or loses for each kind of slide. The one with the most is chosen.

/** For any kind. */
export const ANY = {
  /** More than all else together, as slides on two masters look like two decks. */
  mainMaster: 10,
  /** It only settles a tie. */
  usedBySamples: 0.5,
  /** Such as a legal notice, which would stand on every slide. */
  ownSentence: -6,
  /** Such as "Thank you" or "Agenda". */
  specialName: -2,
  /** For each placeholder that no content would fill. */
  unusedPlaceholder: -3,
};

export const ONE_BODY = {
  /** For a body as wide as the slide, and as high. Width counts more, as it saves lines. */
  width: 6,
  height: 2,
  /** Without these, it is meant for a quotation or a caption. */
  bullets: 1.5,
  legibleSize: 3,
  /** Authors set types and names carelessly. */
  type: 1.5,
  name: 1,
  /** For each sample slide, up to `mostForSamples`. */
  sample: 0.25,
  mostForSamples: 1,
  subtitle: -4,
  ownWords: -3,
  /** Where no layout has a body: against the share of the slide that is free. */
  titleOnTop: 3,
};

export const COVER = {
  type: 3,
  name: 3,
  sectionName: -2,
  /** Without one, the speaker and the date have no place. */
  subtitle: 2,
  firstSample: 1,
};

export const SECTION = {
  typeOrName: 4,
  /** The cover serves only if nothing else does. */
  isCover: -2,
  ownWords: -1,
  /** For each step of the title's contrast, which is at most 21. So it only settles a tie. */
  contrast: 1 / 21,
};

export const FREE_CONTENT = { type: 1 };
export const TWO_BODIES = { likeOneBody: 3 };

/** A master gains one point for each sample slide besides. */
export const MASTER = {
  /** More than any number of samples, as most slides need such a layout. */
  contentLayout: 1000,
  artwork: 0.5,
};
