// Faults that lie outside the text, and in results that a run skips.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { inspect } from 'deckpipe';
import { deck, signedDeck } from '../support/deck.js';
import { box, deckOf, fine, tight } from '../support/flagged.js';
import { zip } from '../support/package.js';
import { logo, pic, withPictures } from '../support/pictures.js';
import { withWrongCrc } from '../support/raw-zip.js';
import { deckpipe, folderWith, jsonLines } from '../support/run.js';

const FRAME = [600, 50, 200, 60];
const LOGO = await logo('Quay');
const faultsOf = ({ faults }) => faults.map(({ slide, code, variant }) => `${slide} ${code}/${variant}`);

t.test('a signed file is a fault, unless the signature may go', async (t) => {
  const signed = await zip(signedDeck());
  t.match((await inspect(signed)).faults, [{ code: 'signed', severity: 4 }]);
  t.same((await inspect(signed, { dropSignature: true })).faults, []);
});

t.test('a picture that is damaged or missing is a fault of each slide that shows it', async (t) => {
  const slides = ['whole', 'cut', 'cut', 'none', 'noise'].map((id) => pic(id, FRAME));
  const cut = LOGO.subarray(0, LOGO.length / 2);
  const files = withPictures(deck(slides), {
    'ppt/slides/slide1.xml': { whole: LOGO },
    'ppt/slides/slide2.xml': { cut },
    'ppt/slides/slide3.xml': { cut },
    'ppt/slides/slide5.xml': { noise: Buffer.from('noise') },
  });
  const bytes = await zip(files);
  const damaged = (slide) => `${slide} picture-damaged/damaged`;
  const all = [damaged(2), damaged(3), '4 picture-damaged/missing', damaged(5)];
  t.same(faultsOf(await inspect(bytes)), all);
  t.same(faultsOf(await inspect(withWrongCrc(bytes, 'ppt/media/image1.png'))), [damaged(1), ...all]);

  const cwd = folderWith(t, { 'a.pptx': bytes });
  const { status, stdout } = await deckpipe(
    ['inspect', 'a.pptx', '--strict', '--report', 'page.html', '--report-pictures', '0'],
    { cwd },
  );
  t.equal(status, 4);
  t.match(
    stdout,
    /Faults\n {2}slides 2-3: the picture \S+ is damaged\n {2}slide 4: /,
    'what recurs is one line',
  );
  t.match(readFileSync(join(cwd, 'page.html'), 'utf8'), /<h1>4 slides need a look<[^]*<h4>Slides 2-3</);
});

t.test('the results that --skip-existing leaves are checked against their inputs', async (t) => {
  const [before, cutWord] = [await deckOf(fine(), tight()), box('Timetables', [50, 50, 60, 100])];
  const cwd = folderWith(t, {
    'in/a.pptx': before,
    'in/b.pptx': before,
    'in/c.pptx': before,
    'out/a.pptx': await deckOf(fine('Old Harbour'), cutWord),
    'out/b.pptx': before,
  });
  writeFileSync(join(cwd, 'out/c.pptx'), before.subarray(0, 100));
  const flags = ['--replace', 'Old Harbour=Quay', '--skip-existing'];
  const report = ['--report', 'page.html', '--report-pictures', '0'];
  const [batch, single] = await Promise.all([
    deckpipe(['in', '--out-dir', 'out', ...flags, ...report, '--json', '-j', '2'], { cwd }),
    deckpipe(['in/a.pptx', '-o', 'out/a.pptx', ...flags, '--strict'], { cwd }),
  ]);
  t.same(
    jsonLines(batch.stdout).map(({ status, warnings }) => [status, ...warnings.map(({ code }) => code)]),
    [['skipped', 'text-left', 'cut-word'], ['skipped'], ['skipped', 'result-unread']],
  );
  t.match(
    readFileSync(join(cwd, 'page.html'), 'utf8'),
    /<h1>2 slides need a look<[^]*<strong>2<\/strong> files to open/,
  );
  t.match(single, { status: 4, stderr: /slide 1.*"Old Harbour" is still to be read[^]*1 skipped/ });
});
