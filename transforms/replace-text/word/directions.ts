// Word does not work out the direction of text by itself: each run says whether it reads from right to left.

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\u0640]/u;
/** A letter with its marks, a number, or any other character. */
const TOKEN = /\p{L}\p{M}*|\d+(?:[.,:]\d+)*|./gsu;

export interface Segment {
  text: string;
  readonly isRtl: boolean;
}

const directionOf = (token: string): boolean | undefined =>
  /^\p{L}/u.test(token) ? RIGHT_TO_LEFT.test(token) : undefined;

/** Whether it has a letter that reads from right to left, or for `false`, from left to right. */
export function hasLetters(text: string, isRtl: boolean): boolean {
  return (text.match(/\p{L}/gu) ?? []).some((letter) => RIGHT_TO_LEFT.test(letter) === isRtl);
}

/**
 * As in Unicode's algorithm, spaces and signs go with the letters on both sides of them, or else with the paragraph.
 * Beyond the ends of `text`, the run's own direction is taken to go on.
 */
export function segmentsOf(text: string, isRunRtl: boolean, isParagraphRtl: boolean): Segment[] {
  const segments: Segment[] = [];
  function add(more: string, isRtl: boolean): void {
    const last = segments.at(-1);
    if (last?.isRtl === isRtl) last.text += more;
    else if (more !== '') segments.push({ text: more, isRtl });
  }
  let before = isRunRtl;
  let neutrals = '';
  for (const [token] of text.matchAll(TOKEN)) {
    // A number belongs to the word before it.
    const direction: boolean | undefined =
      /^\d/.test(token) && segments.length > 0 ? before : directionOf(token);
    if (direction === undefined) {
      neutrals += token;
      continue;
    }
    add(neutrals, direction === before ? before : isParagraphRtl);
    add(token, direction);
    [before, neutrals] = [direction, ''];
  }
  add(neutrals, before === isRunRtl ? before : isParagraphRtl);
  return segments;
}
