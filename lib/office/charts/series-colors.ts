const ACCENTS = 6;

/** A series or a point that states no colour gets the accents in turn. `index` counts from 0. */
export const automaticAccent = (index: number): string => `accent${(index % ACCENTS) + 1}`;
