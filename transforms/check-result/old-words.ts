// Tells of the old words in the texts of one part.
import type { About, Part } from '../../lib/index.js';
import type { Check } from './check.js';

/** Gives what to call with each text that a reader sees. One warning serves each spelling on a page. */
export function oldWordTeller(
  { oldWordsIn }: Check,
  part: Part,
): ((text: string, about: About) => void) | undefined {
  if (!oldWordsIn) return undefined;
  const told = new Set<string>();
  let page: number | undefined;
  return (text, about) => {
    if (about.page !== page) told.clear();
    page = about.page;
    for (const found of oldWordsIn(text)) {
      if (!told.has(found.message)) part.warn(found, about);
      told.add(found.message);
    }
  };
}
