// The least that one part needs: inflate, check, splice and deflate, by the engine's own zlib and scanner calls.
import { isUtf8 } from 'node:buffer';
import { crc32, createInflateRaw } from 'node:zlib';
import { DEFAULT_LIMITS as limits } from '../../../lib/limits.js';
import { scanner } from '../../../lib/engine/xml/scanner/scanner.js';
import { UnusualTokens } from '../../../lib/engine/xml/scanner/unusual-tokens.js';
import { DOCUMENT } from '../../../lib/engine/xml/tape.js';
import { deflaterAt, USUAL_LEVEL } from '../../../lib/engine/zip/deflate.js';
import { DEFLATED } from '../../../lib/engine/zip/entry.js';
import { ReusedZlib } from '../../../lib/engine/zip/reused-zlib.js';

const WATCHED = ['latin', 'ea', 'cs', 'sym', 'buFont', 'font', 'rPr', 'endParaRPr', 'defRPr'];
const watchlist = WATCHED.flatMap((name) => [scanner().slotOf(name), 1]);

const inflater = new ReusedZlib(createInflateRaw);
const deflater = deflaterAt(USUAL_LEVEL);
/** A part is inflated into the first half, and its new XML is put together in the second. */
const memory = Buffer.allocUnsafeSlow(2 ** 26);
const HALF = memory.length / 2;

const editsByVocabulary = new WeakMap();
const resultsByCrc = new Map();

/** Null if the tag stays. */
function editOf(tag) {
  const edited = tag.includes(' typeface="Calibri"')
    ? tag.replace('"Calibri"', '"Arial"').replace(/ (panose|pitchFamily|charset)="[^"]*"/g, '')
    : tag.replace(/ (dirty|err|smtClean|smtId)="[^"]*"/g, '');
  return edited === tag ? null : Buffer.from(edited);
}

/** Returns where the new XML ends, or undefined if nothing changes. */
function splice(bytes) {
  const unusual = new UnusualTokens(bytes, limits, 'start');
  const tape = scanner().scan({ bytes, watchlist, limits, unusual, rootIsPast: false, isLast: true });
  if (tape.result.open !== DOCUMENT || !isUtf8(bytes)) throw new Error('malformed XML');
  if (!editsByVocabulary.has(tape.vocabulary)) editsByVocabulary.set(tape.vocabulary, new Map());
  const edits = editsByVocabulary.get(tape.vocabulary);
  let copied = 0;
  let end = HALF;
  for (let node = tape.nextWatched(DOCUMENT); node !== DOCUMENT; node = tape.nextWatched(node)) {
    const id = tape.placeId(node);
    let edit = edits.get(id);
    if (edit === undefined) {
      edit = editOf(tape.source(tape.start(node), tape.contentStart(node)));
      if (id !== 0) edits.set(id, edit);
    }
    if (edit === null) continue;
    memory.copyWithin(end, copied, tape.start(node));
    end += tape.start(node) - copied;
    memory.set(edit, end);
    end += edit.length;
    copied = tape.contentStart(node);
  }
  if (copied === 0) return undefined;
  memory.copyWithin(end, copied, bytes.length);
  return end + bytes.length - copied;
}

/** Undefined if nothing changes. */
function rewritePart(entry) {
  const size = entry.method === DEFLATED ? inflater.convert(entry.data, memory) : entry.data.copy(memory);
  const bytes = memory.subarray(0, size);
  if (crc32(bytes) !== entry.crc) throw new Error('damaged data');
  const end = splice(bytes);
  if (end === undefined) return undefined;
  const xml = memory.subarray(HALF, end);
  const length = deflater.convert(xml, memory);
  return {
    method: DEFLATED,
    crc: crc32(xml),
    size: xml.length,
    compressedSize: length,
    data: Buffer.from(memory.subarray(0, length)),
  };
}

/** For layouts, masters and themes, which files share. */
function rewriteOnce(entry) {
  const known = resultsByCrc.get(entry.crc);
  if (known?.data.equals(entry.data)) return known.result;
  const result = rewritePart(entry);
  resultsByCrc.set(entry.crc, { data: Buffer.from(entry.data), result });
  return result;
}

/** Undefined if nothing changes. */
export function rewriteEntry(name, entry) {
  if (!/^ppt\/.*\.xml$/.test(name)) return undefined;
  return /Layout|Master|theme/.test(name) ? rewriteOnce(entry) : rewritePart(entry);
}
