// Text is searched in Unicode's composed form, and edited in the form that it has.

/** Below U+0300, nothing combines. */
const MAY_COMPOSE = /[^\0-\u02ff]/;
/** A character with its marks, or a Hangul syllable that is spelled in letters. */
const CLUSTER = /.[\p{M}\u1160-\u11ff]*/gsu;

export interface Composed {
  readonly text: string;
  /** For each offset into `text`, and for its end, the offset into the original. Undefined if the two are the same. */
  readonly offsets?: readonly number[];
}

export function composed(original: string): Composed {
  if (!MAY_COMPOSE.test(original) || original === original.normalize()) return { text: original };
  let text = '';
  const offsets: number[] = [];
  for (const { 0: cluster, index } of original.matchAll(CLUSTER)) {
    const joined = cluster.normalize();
    text += joined;
    // The marks that did not compose are those at the cluster's end.
    offsets.push(index);
    for (let left = joined.length - 1; left > 0; left--) {
      offsets.push(index + Math.max(0, cluster.length - left));
    }
  }
  return { text, offsets: [...offsets, original.length] };
}
