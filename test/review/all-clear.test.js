// Neither the page nor the summary says that all is well where nothing was measured.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rewrite } from 'deckpipe';
import { applyFormat } from 'deckpipe/transforms';
import { chartXml, deck, picture } from '../support/deck.js';
import { document } from '../support/documents.js';
import { box, deckOf, fine, overfull, tight } from '../support/flagged.js';
import { zip } from '../support/package.js';
import { deckpipe, folderWith, jsonLines } from '../support/run.js';

const WIDER = ['--set', 'run.spacing=6pt'];
const REPORT = ['--report', 'page.html', '--report-pictures', '0'];
const unwrapped = (text, x, y) => box(text, [x, y, 130, 30], { body: 'wrap="none" lIns="0" rIns="0"' });
const HARMED = await deckOf(
  fine() + overfull(),
  tight(),
  unwrapped('Timetables', 830, 50),
  box('Time table', [50, 50, 130, 100]) + picture([50, 80, 130, 60]),
);
const headlineIn = (cwd) => /<h1>(.*?)</.exec(readFileSync(join(cwd, 'page.html'), 'utf8'))[1];
const faultsOf = ({ warnings }) =>
  warnings.filter(({ preexisting }) => !preexisting).map(({ slide, code }) => `${slide} ${code}`);

t.test('with a page and no autofit, the text is measured, and only what got worse is listed', async (t) => {
  const cwd = folderWith(t, { 'in/a.pptx': HARMED, 'in/b.pptx': HARMED });
  const { stdout, status } = await deckpipe(
    ['in', ...WIDER, ...REPORT, '--out-dir', 'out', '--json', '--strict', '-j', '2'],
    { cwd },
  );
  for (const result of jsonLines(stdout)) {
    t.same(faultsOf(result), ['2 cut-word', '3 overflow', '3 off-slide', '4 overlap']);
    t.same(Object.keys(result.counts), ['applyFormat']);
  }
  t.same([status, headlineIn(cwd)], [4, '6 slides need a look']);
  const plain = await deckpipe(WIDER, { input: HARMED });
  t.same(readFileSync(join(cwd, 'out/a.pptx')), plain.bytes, 'measuring changes nothing');

  const report = { path: join(cwd, 'page.html'), pictures: 0 };
  t.equal(
    faultsOf(await rewrite(HARMED, null, [applyFormat({ set: { 'run.spacing': '6pt' } })], { report }))
      .length,
    4,
  );
});

t.test('after a mode that fits box by box, the page adds overlaps', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': HARMED });
  const faultsWith = async (...flags) =>
    faultsOf(
      JSON.parse(
        (await deckpipe(['a.pptx', ...WIDER, '--autofit', 'refit', '--dry-run', '--json', ...flags], { cwd }))
          .stdout,
      ),
    );
  t.same(await faultsWith(...REPORT), [...(await faultsWith()), '4 overlap']);
});

t.test('where layout was not checked, the summary and the page say so', async (t) => {
  const cwd = folderWith(t, {
    'decks/a.pptx': await deckOf(fine()),
    'decks/b.pptx': await deckOf(fine()),
    'charts/a.pptx': await zip(deck({ shapes: fine(), chart: chartXml('Lato') })),
    'letters/a.docx': await zip(document('Dear all')),
  });
  const summaryOf = async (...args) => (await deckpipe([...args, '--dry-run'], { cwd })).stderr;
  for (const flags of [[], ['--autofit', 'none']]) {
    t.match(
      await summaryOf('decks', ...WIDER, ...flags),
      /layout was not checked.*--autofit keep.*--report.*\nno fault found in what was checked/,
    );
  }
  for (const flags of [
    [...WIDER, '--autofit', 'keep'],
    [...WIDER, ...REPORT],
    ['--lang', 'de-CH'],
  ]) {
    t.match(await summaryOf('decks', ...flags), /^(?![^]*not checked)[^]*nothing to look at/);
  }
  t.equal(headlineIn(cwd), 'Nothing would need a look');

  const note =
    /ayout was not checked in 1 Word file and the charts of 1 presentation. --autofit keep guards it/;
  t.match(await summaryOf('letters', 'charts', ...WIDER, ...REPORT), note);
  t.match(readFileSync(join(cwd, 'page.html'), 'utf8'), note);
  t.equal(headlineIn(cwd), 'No fault found, but not all was checked');

  const kept = await summaryOf('letters', 'charts', ...WIDER, '--autofit', 'keep');
  t.notMatch(kept, 'not checked');
  t.match(kept, 'the text of a chart takes more room');
});
