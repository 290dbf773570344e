import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewrite } from 'deckpipe';
import { replacePictures } from 'deckpipe/transforms';
import sharp from 'sharp';
import t from 'tap';
import { CORPUS, eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { deck } from '../support/deck.js';
import { unzip, zip } from '../support/package.js';
import { logoSvg, mediaOf, pic, withPictures } from '../support/pictures.js';
import { applyStable, slow, SLIDE } from '../support/run.js';

const options = { ...needsCorpus, skip: needsCorpus.skip || slow.skip };
const idOf = (bytes) => createHash('sha1').update(bytes).digest('hex').slice(0, 12);
const NEW = logoSvg('NOVA');

/** The ids of all labelled copies, and the first copy of each group. */
async function labelledLogos() {
  const rows = readFileSync(join(CORPUS, 'logos.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  const examples = new Map();
  for (const [family, group, , file, part] of rows) {
    const key = `${family} ${group}`;
    if (!examples.has(key)) examples.set(key, (await unzip(readFileSync(join(CORPUS, file))))[part]);
  }
  return { ids: rows.map(([, , id]) => id), examples: [...examples.values()] };
}

t.test('one example finds all copies of a logo, and no other picture', options, async (t) => {
  const { ids, examples } = await labelledLogos();
  const transform = replacePictures(examples.map((from) => ({ from, to: NEW })));
  const rastersIn = (files) =>
    mediaOf(files)
      .filter((bytes) => !bytes.includes('<svg'))
      .map(idOf);
  await eachFile(t, READABLE, async (t, input, validate) => {
    const { files, bytes, report } = await applyStable(t, input, transform, { dropSignature: true });
    const [before, after] = [rastersIn(await unzip(input)), rastersIn(files)];
    t.same(
      before.filter((id) => !after.includes(id)),
      before.filter((id) => ids.includes(id)),
    );
    if (report.status === 'changed') await validate(bytes);
  });
});

t.test('made-up copies are replaced, and recoloured ones are not', options, async (t) => {
  let [tried, matched] = [0, 0];
  for (const from of (await labelledLogos()).examples) {
    const transform = replacePictures([{ from, to: NEW }]);
    const isReplaced = async (image) => {
      const files = withPictures(deck(pic('logo', [0, 0, 99, 99])), {
        [SLIDE]: { logo: await image.toBuffer() },
      });
      return (await rewrite(await zip(files), null, [transform])).status === 'changed';
    };
    const { width, height } = await sharp(from).metadata();
    const sized = (side) => sharp(from).resize(side, side, { fit: 'inside' });
    const flat = () => sized(400).flatten({ background: 'white' });
    const isWhite = (await sharp(await flat().toBuffer()).stats()).channels.every(({ mean }) => mean > 253);
    const copies = [
      sized(80).png(),
      sized(300).ensureAlpha().extend({ left: 60, bottom: 40, background: '#0000' }).png(),
      sharp(from)
        .resize(360, Math.round((300 * height) / width), { fit: 'fill' })
        .png(),
      ...(isWhite ? [] : [flat().png(), flat().jpeg({ quality: 60 })]),
    ];
    for (const copy of copies) [tried, matched] = [tried + 1, matched + Number(await isReplaced(copy))];
    t.notOk(await isReplaced(sized(400).negate({ alpha: false }).png()), 'its negative stays');
  }
  t.ok(matched >= 0.95 * tried, `${matched} of ${tried} copies`);
});
