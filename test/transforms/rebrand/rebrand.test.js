import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rewrite } from 'deckpipe';
import {
  applyAutofit,
  applyTemplate,
  embedFonts,
  rebrand,
  replaceText,
  rewriteColors,
  rewriteFonts,
} from 'deckpipe/transforms';
import { deckOf, overfull } from '../../support/flagged.js';
import { BRAND } from '../../support/moved.js';
import { deckpipe, folderWith, rewriteBytes, ROOT, SAMPLE } from '../../support/run.js';

const namesOf = (transforms) => transforms.map(({ name }) => name);

t.test('a config file gives the bytes that the command gives', async (t) => {
  const [config, input] = ['brand/brand.json', 'old/winter-review.pptx'].map((name) =>
    join(ROOT, 'samples', name),
  );
  const [ofCommand, ofLibrary] = await Promise.all([
    deckpipe([input, '--config', config]),
    rewriteBytes(input, await rebrand(config)),
  ]);
  t.ok(ofLibrary.bytes.equals(ofCommand.bytes));
  t.notOk(ofLibrary.bytes.equals(readFileSync(input)));
});

t.test(
  'the order is the same whatever that of the keys, and values take the forms of a config',
  async (t) => {
    const folder = folderWith(t, {
      'brand.potx': BRAND,
      'mine.mjs': 'export default ({ name }) => ({ name, visit() {} })',
    });
    const transforms = await rebrand({
      embedFonts: true,
      plugin: { path: join(folder, 'mine.mjs'), options: { name: 'mine' } },
      color: 'C00000=accent1',
      font: { '*': 'Arial' },
      lang: undefined,
      template: join(folder, 'brand.potx'),
      replace: ['Quaypass=FerryGo'],
    });
    t.same(namesOf(transforms), [
      'replaceText',
      'applyTemplate',
      'rewriteFonts',
      'rewriteColors',
      'mine',
      'applyAutofit',
      'embedFonts',
    ]);
  },
);

t.test('a wrong config is refused by name', async (t) => {
  for (const [config, message] of [
    [{ fonts: {} }, '"fonts" is not an option. Did you mean "font"?'],
    [{ slides: '1' }, '"slides" is not an option.'],
    [{ stripProofing: 'yes' }, '"stripProofing" must be true or false.'],
    [{ template: BRAND }, '"template" must be a string.'],
    [{ keepFont: 'Lato' }, '--keep-font goes with'],
    [undefined, 'a config is an object'],
    ['none.json', 'none.json'],
  ]) {
    await t.rejects(rebrand(config), { code: 'USAGE', message });
  }
});

t.test('an order that would undo a change is refused', async (t) => {
  const [template, fonts] = [applyTemplate(BRAND), rewriteFonts({ '*': 'Georgia' })];
  const mine = (follows) => ({ name: 'mine', follows, visit: () => undefined });
  for (const [transforms, message] of [
    [[fonts, template], 'rewriteFonts must come after applyTemplate'],
    [[rewriteColors({ C00000: '006644' }), template], 'rewriteColors must come after applyTemplate'],
    [[applyAutofit(), replaceText({ a: 'b' })], 'applyAutofit must come after replaceText'],
    [[embedFonts(), fonts], 'embedFonts must come after rewriteFonts'],
    [[mine(['rewriteFonts']), fonts], 'mine must come after rewriteFonts'],
    [[mine('rewriteFonts')], 'what "mine" follows must be a list'],
  ]) {
    await t.rejects(rewrite(SAMPLE, null, transforms), { code: 'USAGE', message });
  }
  await t.resolves(rewrite(SAMPLE, null, [mine(['rewriteFonts']), fonts, mine()]), 'its last place counts');
});

t.test('the review page checks the result after any plugin that may change its look', async (t) => {
  const cwd = folderWith(t);
  const isChecked = async (declared) => {
    const plugin = {
      name: 'mine',
      ...declared,
      visit: (part) => ({ 'a:rPr': (run) => run.set('b', 1) && part.count() }),
    };
    const { warnings } = await rewrite(await deckOf(overfull()), null, [plugin], {
      report: { path: join(cwd, 'a.html'), pictures: 0 },
    });
    return warnings.some(({ transform }) => transform === 'checkResult');
  };
  t.same(
    [await isChecked({}), await isChecked({ movesText: false }), await isChecked({ keepsLook: true })],
    [true, true, false],
  );
});
