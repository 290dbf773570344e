// Makes the benchmark's inputs. Generated slides differ from each other in text, places and ids, as real ones do.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bullet, content, deck, fill, latin, paragraph, run, shape, title } from '../support/deck.js';
import { document, wordFonts, wordRun } from '../support/documents.js';
import { unzip, zip } from '../support/package.js';

const WORDS =
  'the harbour ferry runs every hour and carries more people than last year while costs stay level so we plan two new piers with covered decks'.split(
    ' ',
  );
let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const words = (count) => Array.from({ length: count }, () => `${WORDS[below(WORDS.length)]} `).join('');
const many = (count, make) => Array.from({ length: count }, make);

function slide() {
  const font = () =>
    below(2) ? latin('Calibri', 'panose="020F0502020204030204" pitchFamily="34" charset="0"') : '';
  const runs = (count) =>
    many(count, () =>
      run(
        words(2 + below(4)),
        `lang="en-US" dirty="0"${below(8) ? '' : ' err="1"'}`,
        font() || (below(3) ? '' : fill('14406B')),
      ),
    ).join('');
  const item = () => paragraph(runs(3), `lvl="${below(2)}"`, below(3) ? '' : bullet('§', 'Wingdings'));
  const box = () =>
    shape(paragraph(runs(2)), {
      frame: [below(70000) / 100, below(40000) / 100, 150 + below(9000) / 100, 40 + below(4000) / 100],
    });
  return title(paragraph(runs(1))) + content(many(8 + below(6), item)) + many(5, box).join('');
}

/** The named deck, with its slides repeated until there are `count`. */
async function grown(path, count) {
  const files = await unzip(readFileSync(path));
  const originals = Object.keys(files).filter((name) => /^ppt\/slides\/[^/]+\.xml$/.test(name));
  const added = many(Math.max(0, count - originals.length), (_, index) => `copy${index}`);
  added.forEach((stem, index) => {
    const original = originals[index % originals.length];
    files[`ppt/slides/${stem}.xml`] = files[original];
    files[`ppt/slides/_rels/${stem}.xml.rels`] = files[original.replace(/[^/]+$/, '_rels/$&.rels')]
      .toString()
      .replace(/<Relationship [^>]*notesSlide[^>]*>/, '');
  });
  const extend = (name, end, entry) =>
    (files[name] = files[name].toString().replace(end, () => added.map(entry).join('') + end));
  extend(
    '[Content_Types].xml',
    '</Types>',
    (stem) =>
      `<Override PartName="/ppt/slides/${stem}.xml" ContentType="application/vnd.openxmlformats-officedocument.presentationml.slide+xml"/>`,
  );
  extend(
    'ppt/_rels/presentation.xml.rels',
    '</Relationships>',
    (stem) =>
      `<Relationship Id="${stem}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/slide" Target="slides/${stem}.xml"/>`,
  );
  extend(
    'ppt/presentation.xml',
    '</p:sldIdLst>',
    (stem, index) => `<p:sldId id="${100_000 + index}" r:id="${stem}"/>`,
  );
  return files;
}

export async function writeDeck(path, count, model) {
  writeFileSync(path, await zip(model ? await grown(model, count) : deck(many(count, slide))));
  return path;
}

/** Adds what `write` puts in a scratch folder, through the zip command, as it is too large for memory. */
function addLarge(path, level, write) {
  const scratch = `${path}.parts`;
  write(scratch);
  execFileSync('zip', ['-qrD', `-${level}`, path, '.'], { cwd: scratch });
  rmSync(scratch, { recursive: true });
  return path;
}

export async function writeMediaDeck(path, model) {
  return addLarge(await writeDeck(path, 200, model), 0, (scratch) => {
    mkdirSync(join(scratch, 'ppt/media'), { recursive: true });
    for (let index = 0; index < 200; index++) {
      writeFileSync(join(scratch, `ppt/media/clip${index}.bin`), randomBytes(2 ** 30 / 200));
    }
  });
}

export async function writeHugeDocument(path) {
  const files = document('<w:sectPr/>');
  const [head, tail] = files['word/document.xml']
    .replace('<w:document ', '$&xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" ')
    .split('<w:sectPr/>');
  const runs = () =>
    many(
      4,
      () =>
        wordRun(words(3 + below(12)), below(2) ? wordFonts('Calibri') : '<w:b/>') +
        (below(6) ? '' : '<w:proofErr w:type="spellStart"/>'),
    );
  const line = () =>
    `<w:p w14:paraId="${below(2 ** 30)
      .toString(16)
      .padStart(8, '0')}"><w:pPr><w:jc w:val="both"/></w:pPr>${runs().join('')}</w:p>`;
  writeFileSync(path, await zip(files));
  return addLarge(path, 6, (scratch) => {
    const part = join(scratch, 'word/document.xml');
    mkdirSync(join(scratch, 'word'), { recursive: true });
    writeFileSync(part, head);
    for (let size = 0, block; size < 500e6; size += block.length) {
      appendFileSync(part, (block = many(2000, line).join('')));
    }
    appendFileSync(part, tail);
  });
}

/** One slide of red texts that all lie on each other. */
export async function writePile(path, count) {
  const box = () => shape(paragraph(run(words(2), 'sz="1000"', fill('C00000'))), { frame: [50, 50, 80, 30] });
  writeFileSync(path, await zip(deck(many(count, box).join(''))));
  return path;
}

/** One paragraph of red runs. */
export async function writeLongParagraph(path, count) {
  const runs = many(count, () => wordRun(words(2), '<w:color w:val="C00000"/>'));
  writeFileSync(path, await zip(document(`<w:p>${runs.join('')}</w:p>`)));
  return path;
}
