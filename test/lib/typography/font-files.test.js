import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { deck, latin, paragraph, run, shape } from '../../support/deck.js';
import { trueType, woff2Of } from '../../support/font.js';
import { zip } from '../../support/package.js';
import { deckpipe, deckpipeAsUser, folderWith, posixOnly } from '../../support/run.js';

const BRAND = trueType('Brand', 500);
const DECK = await zip(deck(shape(paragraph(run('x', '', latin('Brand'))))));
const FIT = ['a.pptx', '--autofit', 'shrink', '--font-dir', 'fonts', '--dry-run', '--json'];

function outcomeOf({ stdout }) {
  const { details, warnings } = JSON.parse(stdout);
  const problems = warnings.filter(({ code }) => code === 'font-unreadable').map(({ message }) => message);
  return { measured: details?.applyAutofit?.estimatedFonts === undefined, problems };
}

t.test('an unreadable subfolder is said, and hides no other font', posixOnly, async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DECK, 'fonts/a/x.ttf': BRAND, 'fonts/b/brand.ttf': BRAND });
  symlinkSync('..', join(cwd, 'fonts/b/loop'));
  chmodSync(join(cwd, 'fonts/a'), 0);
  const result = await deckpipeAsUser(FIT, { cwd });
  chmodSync(join(cwd, 'fonts/a'), 0o700);
  t.same(outcomeOf(result), { measured: true, problems: ['cannot measure with fonts/a: permission denied'] });
});

t.test('a damaged font file is said, by inspect too', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DECK, 'fonts/brand.ttf': BRAND.subarray(0, 200) });
  t.match(outcomeOf(await deckpipe(FIT, { cwd })), { measured: false, problems: [/brand.ttf.*damaged/] });
  const inspected = await deckpipe(['inspect', '--font-dir', 'fonts', '--json'], { cwd, input: DECK });
  t.match(outcomeOf(inspected).problems, [/brand.ttf/]);
});

t.test('a WOFF2 file is measured with', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DECK, 'fonts/brand.woff2': woff2Of(BRAND) });
  t.same(outcomeOf(await deckpipe(FIT, { cwd })), { measured: true, problems: [] });
});
