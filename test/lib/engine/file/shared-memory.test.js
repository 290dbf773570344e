// Parts pass through the same few buffers, one after another. Nothing of one may show in the next.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rewrite } from 'deckpipe';
import { rewriteFonts, stripProofing } from 'deckpipe/transforms';
import { deck, latin, paragraph, run, shape } from '../../../support/deck.js';
import { unzip, zip } from '../../../support/package.js';
import { apply, folderWith, rewriteBytes } from '../../../support/run.js';

const slideOf = (text) => shape(paragraph(run(text, 'dirty="0"', latin('Calibri'))));
const slideName = (index) => `ppt/slides/slide${index + 1}.xml`;
const edited = (xml) => xml.replaceAll(' dirty="0"', '').replaceAll('"Calibri"', '"Arial"');
const JOB = [rewriteFonts({ Calibri: 'Arial' }), stripProofing()];

/** Text that hardly deflates. */
function noise(length) {
  const block = (index) => createHash('sha512').update(`${index}`).digest('base64');
  return Array.from({ length: length / 88 }, (_, index) => block(index)).join('');
}

t.test('an element that a handler keeps can be read after later parts', async (t) => {
  const texts = ['first', 'second', 'third'];
  const runs = [];
  const keeper = { name: 'keeper', parts: ['slides'], visit: () => ({ 'a:r': (run) => runs.push(run) }) };
  await apply(deck(texts.map(slideOf)), [...JOB, keeper]);
  t.same(
    runs.map((run) => run.asRead().text),
    texts,
  );
});

t.test('parts of every size come out whole, however badly they deflate', async (t) => {
  const files = deck([0, 900_000, 100, 400_000, 20_000, 1_100_000, 0].map((size) => slideOf(noise(size))));
  const { xml } = await apply(files, JOB);
  for (let index = 0; index < 7; index++) {
    t.ok(xml(slideName(index)) === edited(files[slideName(index)]), slideName(index));
  }
});

t.test('a part in UTF-16 that grows past one chunk when it is decoded comes out whole', async (t) => {
  const files = deck(
    Array(4)
      .fill(slideOf('日本'.repeat(50_000)))
      .join(''),
  );
  const source = files[slideName(0)].replace('UTF-8', 'UTF-16');
  files[slideName(0)] = Buffer.from(`\ufeff${source}`, 'utf16le');
  const result = await apply(files, JOB);
  t.ok(Buffer.from(`\ufeff${edited(source)}`, 'utf16le').equals(result.files[slideName(0)]));
});

t.test(
  'zips of many blocks that are written at once, to files and to a stream, come out whole',
  async (t) => {
    const decks = [60_000, 70_000, 80_000].map((size) => deck(Array(30).fill(slideOf(noise(size)))));
    const inputs = await Promise.all(decks.map((files) => zip(files)));
    const folder = folderWith(t);
    const throughFile = async (index) => {
      await rewrite(inputs[index], join(folder, `${index}.pptx`), JOB);
      return readFileSync(join(folder, `${index}.pptx`));
    };
    const throughStream = async (index) => (await rewriteBytes(inputs[index], JOB)).bytes;
    const outputs = await Promise.all([throughFile(0), throughStream(1), throughFile(2)]);
    for (const [index, output] of outputs.entries()) {
      const files = await unzip(output);
      const wrong = Array.from({ length: 30 }, (_, slide) => slideName(slide)).filter(
        (name) => files[name].toString() !== edited(decks[index][name]),
      );
      t.same(wrong, []);
    }
  },
);
