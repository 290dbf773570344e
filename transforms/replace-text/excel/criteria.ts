// How SUMIF, a lookup or a filter compares: in any letter case, with "*" and "?" as wildcards and "~" as their escape.
import { folded } from '../../../lib/office/excel/strings.js';

export const hasWildcard = (criterion: string): boolean => /[*?~]/.test(criterion);

/** Tests a cell's whole text. */
export function testFor(criterion: string): (text: string) => boolean {
  // Each stretch between stars is searched in turn. One expression for them all could backtrack for hours.
  const stretches = [''];
  for (const [token] of folded(criterion).matchAll(/~[*?~]|./gsu)) {
    const plain = token.replace(/^~(?=.)/, '').replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    stretches.push(token === '*' ? '' : `${stretches.pop() ?? ''}${token === '?' ? '.' : plain}`);
  }
  const patterns = stretches.map(
    (source, index) =>
      new RegExp(`${index === 0 ? '^' : ''}${source}${index === stretches.length - 1 ? '$' : ''}`, 'gsu'),
  );
  return (text) => {
    const searched = folded(text);
    let offset = 0;
    return patterns.every((pattern) => {
      pattern.lastIndex = offset;
      const isFound = pattern.test(searched);
      offset = pattern.lastIndex;
      return isFound;
    });
  };
}
