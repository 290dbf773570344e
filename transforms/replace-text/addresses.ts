// A rule for a name also matches inside "acme.org", and makes an address that may not exist.
import type { Match } from './matcher.js';

/** Without a scheme, "www." or "@", only a well-known ending tells an address from a file's name. */
const ENDINGS =
  'com org net edu gov int mil info biz io ai app dev co eu uk de fr nl it es ch at be se no dk fi pl cz pt ie ca us au nz in jp cn kr br mx za ru example';
const LABELS = String.raw`[\p{L}\p{N}][\p{L}\p{N}-]*(?:\.[\p{L}\p{N}-]+)*`;
const ADDRESS = new RegExp(
  String.raw`(?:[a-z]+://|www\.)[^\s<>"]*[\p{L}\p{N}/]|[\p{L}\p{N}._+-]+@${LABELS}\.\p{L}{2,}|${LABELS}\.(?:${ENDINGS.replaceAll(' ', '|')})(?![\p{L}\p{N}])(?:/[^\s<>"]*[\p{L}\p{N}])?`,
  'giu',
);
/** Bounds the search around a match. */
const REACH = 120;

/** The address that the match is a part of, and what it becomes. Undefined if the match is an address itself. */
export function changedAddress(
  text: string,
  { start, end, replacement }: Match,
): { old: string; now: string } | undefined {
  if (!/[.@]\S/.test(text.slice(Math.max(0, start - REACH), end + REACH))) return undefined;
  const lead = /\S*$/.exec(text.slice(Math.max(0, start - REACH), start))?.[0] ?? '';
  const tail = /^\S*/.exec(text.slice(end, end + REACH))?.[0] ?? '';
  const matched = text.slice(start, end);
  if (!/[.@]/.test(lead + tail) || /[\p{L}\p{N}][.@/][\p{L}\p{N}]|^[.@]\p{L}|:\/\//u.test(matched)) {
    return undefined;
  }
  for (const { 0: old, index } of (lead + matched + tail).matchAll(ADDRESS)) {
    const at = lead.length - index;
    if (at >= 0 && at + matched.length <= old.length && matched !== '') {
      return { old, now: old.slice(0, at) + replacement + old.slice(at + matched.length) };
    }
  }
  return undefined;
}
