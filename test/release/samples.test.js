import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadPlugin } from 'deckpipe';
import { deck } from '../support/deck.js';
import { fontsIn, paragraphsOf } from '../support/oracles.js';
import { unzip } from '../support/package.js';
import { apply, deckpipe, folderWith, ROOT, SAMPLE, shell, SLIDE, start } from '../support/run.js';

const MESSY = readFileSync(SAMPLE);
const sample = (name) => join(ROOT, 'samples', name);

t.test('the rebrand, from one config file', async (t) => {
  const { bytes, stderr } = await deckpipe([SAMPLE, '--config', sample('rebrand.json')]);
  const files = await unzip(bytes);
  t.match(stderr, /^bullets that the house style left: ✓\n1 fault was there before this run.*\n$/);
  t.same(
    new Set(
      fontsIn(files)
        .filter(({ position }) => position === 'latin')
        .map(({ name }) => name),
    ),
    new Set(['Arial', 'Courier New']),
  );
  t.ok(paragraphsOf(files[SLIDE].toString()).includes('Tickets moved to FerryGo'));
  t.match(files['ppt/theme/theme1.xml'].toString(), '<a:accent1><a:srgbClr val="006644"/>');
});

t.test('the plugin moves links', async (t) => {
  const plugin = await loadPlugin(sample('move-links.mjs'), { from: '/old.example/', to: '/new.example/' });
  const links = [
    ['hyperlink', 'old.example/fares?a'],
    ['image', 'old.example/logo'],
  ];
  const { xml, report } = await apply(deck({ shapes: '', links }), plugin);
  t.match(xml('ppt/slides/_rels/slide1.xml.rels'), /new\.example\/fares\?a.*old\.example\/logo/);
  t.same(report.counts, { moveLinks: 1 });
});

t.test('the shell pipe', async (t) => {
  const { bytes } = await shell(`. "${sample('pipe.sh')}"`, { input: MESSY });
  t.notMatch(Object.values(await unzip(bytes)).join(''), /Calibri|dirty/);
});

t.test('the hand-built pipeline', async (t) => {
  const { stdout } = await start(process.execPath, [sample('pipeline.mjs')], {
    input: (await unzip(MESSY))[SLIDE],
  }).finished;
  t.match(stdout, /Arial.*<\/p:sld>$/);
  t.notMatch(stdout, /Calibri|dirty/);
});

t.test('the CI gate', async (t) => {
  const cwd = folderWith(t, { 'decks/a.pptx': MESSY });
  const gate = () => shell(`bash "${sample('check-brand.sh')}" decks`, { cwd });
  t.match(await gate(), { status: 4, stdout: /font Times New Roman: slides 1-2/ });
  await deckpipe(['decks', '--config', sample('rebrand.json'), '--in-place'], { cwd });
  t.equal((await gate()).status, 0);
});

t.test('the HTTP handler', async (t) => {
  const { child } = start(process.execPath, [sample('server.mjs')], { env: { PORT: '0' } });
  t.teardown(() => child.kill());
  const [port] = /\d+/.exec(await once(child.stdout, 'data'));
  const post = (body) => fetch(`http://127.0.0.1:${port}`, { method: 'POST', body });
  const refused = await post('junk');
  t.match([refused.status, await refused.text()], [422, /^NOT_A_ZIP/]);
  t.notMatch((await unzip(await (await post(MESSY)).arrayBuffer()))[SLIDE].toString(), /Georgia|dirty/);
});
