// A target is searched as people read it, without its percent-encoding. New words are encoded to fit their place in it.
import type { Replacer } from './replacer.js';

const ORIGIN = /^(?:[a-z][\w+.-]*:\/\/|mailto:)([^/?#]*)/i;
const IS_WEB = /^(?!file:)[a-z][\w+.-]+:|^www\./i;
/** The bytes of one character in UTF-8, or any other character. */
const UNIT = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f])+|[^]/gi;
/** A percent sign that starts no code. */
const BARE_PERCENT = String.raw`%(?![\da-fA-F]{2})`;
/** What must be encoded in new text of each kind. In a file's path, Office leaves other signs and letters as they are. */
const UNSAFE = {
  words: new RegExp(String.raw`[^\w.~!*'()%-]|${BARE_PERCENT}`, 'gu'),
  host: /[^\p{L}\p{M}\p{N}_.+@:-]/gu,
  path: new RegExp(String.raw`[\s#?"]|${BARE_PERCENT}`, 'gu'),
  address: new RegExp(String.raw`[\s"<>]|${BARE_PERCENT}`, 'gu'),
};

interface NewTarget {
  /** The old target, as the rules saw it. */
  readonly searched: string;
  readonly target: string;
}

/** Undefined if no rule changes it. Only what follows `lead` is searched and returned. */
export function replacedTarget(target: string, replacer: Replacer, lead = ''): NewTarget | undefined {
  const whole = lead + target;
  const origin = ORIGIN.exec(whole)?.[0] ?? '';
  // A rule may also spell the target as it is stored.
  for (const { text, offsets } of [decoded(target, whole), { text: target, offsets: undefined }]) {
    const matches = replacer.changesIn(text);
    if (matches.length === 0) continue;
    let [result, copied] = ['', 0];
    for (const match of matches) {
      const [start, end] = [offsets?.[match.start] ?? match.start, offsets?.[match.end] ?? match.end];
      const old = target.slice(start, end);
      const isInHost = lead.length + start < origin.length;
      const place = isInHost ? 'host' : IS_WEB.test(whole) ? 'words' : 'path';
      const kind = isAddressRule(old, match.replacement, isInHost) ? 'address' : place;
      // A path that has its spaces as they are goes on so.
      const encode = (sign: string): string =>
        sign === ' ' && kind === 'path' && whole.includes(' ') ? sign : encodeURIComponent(sign);
      result +=
        target.slice(copied, start) + match.replacement.replaceAll('\n', ' ').replace(UNSAFE[kind], encode);
      copied = end;
    }
    return { searched: text, target: result + target.slice(copied) };
  }
  return undefined;
}

/** A rule whose old text has the signs of an address means those of its new text as such too. */
const isAddressRule = (old: string, replacement: string, isInHost: boolean): boolean =>
  !/\s/.test(replacement) && (/[/?#=]/.test(old) || (isInHost && /[.:@]/.test(old)));

function decoded(target: string, whole: string): { text: string; offsets: number[] } {
  const query = whole.includes('?') ? whole.indexOf('?') - (whole.length - target.length) : Infinity;
  let text = '';
  const offsets: number[] = [];
  for (const { 0: unit, index } of target.matchAll(UNIT)) {
    const plain = unit === '+' && index > query ? ' ' : unit.length > 1 ? decodedUnit(unit) : unit;
    text += plain;
    while (offsets.length < text.length) offsets.push(index);
  }
  return { text, offsets: [...offsets, target.length] };
}

/** Unlike `decodeURIComponent`, this takes bytes that are no UTF-8. */
const decodedUnit = (unit: string): string => Buffer.from(unit.replaceAll('%', ''), 'hex').toString();

export function breaksHost(before: string, after: string): boolean {
  const [old, host] = [before, after].map((address) => ORIGIN.exec(address)?.[1]);
  return after === '' || (host !== old && (host === undefined || /[\s<>"&%]|^\.|\.\.|^$/.test(host)));
}
