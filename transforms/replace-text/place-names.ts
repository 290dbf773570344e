/** What `replaceIn` takes. */
export const HIDDEN_PLACES = ['links', 'properties', 'names'] as const;
export type HiddenPlace = (typeof HIDDEN_PLACES)[number];
