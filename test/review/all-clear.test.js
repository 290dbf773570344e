// Neither the page nor the summary says that all is well where nothing was measured.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rewrite } from 'deckpipe';
import { applyFormat } from 'deckpipe/transforms';
import { chartXml, deck } from '../support/deck.js';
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
  box('Time table', [50, 50, 130, 100]) + box('Below', [50, 73, 130, 60]),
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
    t.same(faultsOf(result), ['2 cut-word', '3 off-slide', '4 overlap']);
    t.same(Object.keys(result.counts), ['applyFormat']);
  }
  t.same([status, headlineIn(cwd)], [4, '6 slides need a look']);
  const plain = await deckpipe(WIDER, { input: HARMED });
  t.same(readFileSync(join(cwd, 'out/a.pptx')), plain.bytes, 'measuring changes nothing');

  const report = { path: join(cwd, 'page.html'), pictures: 0 };
  t.equal(
    faultsOf(await rewrite(HARMED, null, [applyFormat({ set: { 'run.spacing': '6pt' } })], { report }))
      .length,
    3,
  );
});

t.test('a run that fits text has the same check without a page', async (t) => {
  const flags = [...WIDER, '--autofit', 'refit', '--dry-run', '--json'];
  const { stdout } = await deckpipe(flags, { input: HARMED });
  t.same(faultsOf(JSON.parse(stdout)), ['2 cut-word', '3 off-slide', '4 overlap']);
});

t.test('only a run with no check says that layout was not checked', async (t) => {
  const cwd = folderWith(t, {
    'in/a.pptx': await deckOf(fine()),
    'in/b.pptx': await zip(deck({ shapes: fine(), chart: chartXml('Lato') })),
    'in/c.docx': await zip(document('Dear all')),
  });
  const summaryOf = async (...args) =>
    (await deckpipe(['in', ...args, '--dry-run', '-j', '1'], { cwd })).stderr;
  t.match(
    await summaryOf(...WIDER),
    /layout was not checked.*--autofit keep.*--report.*\nno fault found in what was checked/,
  );
  for (const flags of [
    [...WIDER, '--strict'],
    [...WIDER, ...REPORT],
    ['--lang', 'de-CH'],
  ]) {
    t.match(await summaryOf(...flags), /^(?![^]*not checked)[^]*(nothing to look at|to look at: )/);
  }
  t.match(headlineIn(cwd), /need a look/);
});
