import { closeSync, openSync, statSync, truncateSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import t from 'tap';
import yauzl from 'yauzl';
import { rewrite } from 'deckpipe';
import { rewriteFonts } from 'deckpipe/transforms';
import { document, wordFonts, wordParagraph, wordRun } from '../../../support/documents.js';
import { zip } from '../../../support/package.js';
import { entriesOf, layOutZip, storedZip } from '../../../support/raw-zip.js';
import { apply, folderWith, posixOnly, rewriteBytes, slow } from '../../../support/run.js';

const BODY = 'word/document.xml';
const PARAGRAPH = wordParagraph(wordRun('Hello', wordFonts('Calibri')));
const FILES = { ...document(PARAGRAPH), 'word/media/picture.bin': 'a picture' };
const ENTRIES = Object.entries(FILES);
const JOB = [rewriteFonts({ Calibri: 'Arial' })];

const paddedTo = (count) => [
  ...ENTRIES,
  ...Array.from({ length: count - ENTRIES.length }, (_, index) => [`${index}.png`, '']),
];

function withEndRecord(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy.subarray(-22));
  return copy;
}

t.test('an end record that counts too few loses no entry', async (t) => {
  const whole = storedZip(ENTRIES);
  const lastHeaderSize = whole.length - 22 - entriesOf(whole).at(-1).central;
  const countLow = withEndRecord(whole, (end) => end.fill(Buffer.of(ENTRIES.length - 1, 0), 8, 12));
  const sizeLowToo = withEndRecord(countLow, (end) =>
    end.writeUInt32LE(end.readUInt32LE(12) - lastHeaderSize, 12),
  );
  for (const input of [countLow, sizeLowToo]) {
    t.same(Object.keys((await apply(input, JOB)).files), Object.keys(FILES));
  }
});

t.test('an index that breaks off is damage, whatever the count', async (t) => {
  const broken = withEndRecord(storedZip(ENTRIES), (end) =>
    end.fill(Buffer.of(ENTRIES.length - 1, 0), 8, 12),
  );
  broken[entriesOf(broken).at(-1).central] = 0;
  await t.rejects(rewrite(broken, null, JOB), { code: 'DAMAGED_ZIP' });
});

t.test('a count that wrapped past 65,535 loses no entry, and meets the limit', async (t) => {
  const input = storedZip(paddedTo(65_543));
  const { bytes } = await rewriteBytes(input, JOB);
  t.equal((await yauzl.fromBufferPromise(bytes)).entryCount, 65_543);
  await t.rejects(rewrite(input, null, JOB, { limits: { entries: 1000 } }), { code: 'LIMIT_EXCEEDED' });
});

t.test('a count of 65,535 says "see ZIP64", so from there on those records are written', slow, async (t) => {
  for (const [count, needsZip64] of [
    [65_534, false],
    [65_535, true],
  ]) {
    const { bytes } = await rewriteBytes(storedZip(paddedTo(count)), JOB);
    t.same(
      [(await yauzl.fromBufferPromise(bytes)).entryCount, bytes.includes('PK\x06\x06')],
      [count, needsZip64],
    );
  }
});

t.test('so does an offset of 0xFFFFFFFF', { skip: slow.skip || posixOnly.skip }, async (t) => {
  const MARK = 0xffffffff;
  const filledTo = (position, ...after) => {
    const entries = [...ENTRIES, ['film.png', 0]];
    return [...ENTRIES, ['film.png', position - layOutZip(entries).at(-1)[0]], ...after];
  };
  // One file serves twice, as reading its hole is slow only the first time.
  const path = join(folderWith(t, { 'sparse.docx': '' }), 'sparse.docx');
  async function tailOfResult(entries) {
    truncateSync(path, Math.min(statSync(path).size, MARK - 4096));
    const descriptor = openSync(path, 'r+');
    for (const [position, bytes] of layOutZip(entries, { zip64: true })) {
      writeSync(descriptor, bytes, 0, bytes.length, position);
    }
    closeSync(descriptor);
    let tail = Buffer.alloc(0);
    const write = (chunk, _, done) =>
      done(null, (tail = Buffer.concat([tail.subarray(-4096), chunk.subarray(-4096)])));
    await rewrite(path, new Writable({ write }), []);
    return tail;
  }

  const ofEntry = await tailOfResult(filledTo(MARK, ['last.png', 'x']));
  const extra = ofEntry.subarray(ofEntry.lastIndexOf('last.png') + 'last.png'.length);
  t.same([extra.readUInt16LE(0), extra.readBigUInt64LE(20)], [1, BigInt(MARK)], 'of an entry');
  const ofIndex = await tailOfResult(filledTo(MARK));
  t.equal(ofIndex.readBigUInt64LE(ofIndex.lastIndexOf('PK\x06\x06') + 48), BigInt(MARK), 'of the index');
});

t.test('the end record is found behind ZIP64 records, and before anything that looks like one', async (t) => {
  const lookalike = `PK\x05\x06${'\0'.repeat(18)}and more`;
  const inputs = {
    'ZIP64 and a line end': Buffer.concat([storedZip(ENTRIES, { zip64: true }), Buffer.from('\r\n')]),
    'in the bytes after it': Buffer.concat([storedZip(ENTRIES), Buffer.from(lookalike)]),
    'in the comment': await zip(FILES, { comment: lookalike }),
  };
  for (const [name, input] of Object.entries(inputs)) {
    t.equal((await rewrite(input, null, JOB)).status, 'changed', name);
  }
});

t.test('a streamed part in a code page has the right checksum', async (t) => {
  const xml = document(PARAGRAPH.repeat(12_000))[BODY].replace('UTF-8', 'Shift_JIS');
  // JSZip checks each CRC as it unzips.
  t.equal((await apply({ ...FILES, [BODY]: xml }, JOB)).xml(BODY), xml.replaceAll('Calibri', 'Arial'));
});
