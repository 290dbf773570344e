// The files that a run must leave alone: those that hold its rules, and those that someone has open.
import { linkSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadPlugin, rewrite, rewriteAll } from 'deckpipe';
import {
  applyAutofit,
  applyTemplate,
  readFontMap,
  replacePictures,
  replaceText,
  rewriteFonts,
} from 'deckpipe/transforms';
import { deck, title } from '../../../support/deck.js';
import { document } from '../../../support/documents.js';
import { trueType } from '../../../support/font.js';
import { unzip, zip } from '../../../support/package.js';
import { logo, pic, withPictures } from '../../../support/pictures.js';
import { deckpipe, folderWith, posixOnly, SLIDE } from '../../../support/run.js';
import { brandTemplate } from '../../../support/template.js';

const [OLD_LOGO, NEW_LOGO] = [await logo('HARBOUR'), await logo('QUAY', { symbol: '#006644' })];
const DECK = await zip(
  withPictures(deck(title('Harbour') + pic('rId9', [50, 300, 200, 50])), { [SLIDE]: { rId9: OLD_LOGO } }),
);
const LETTER = await zip(document('Harbour'));
const BRAND = await zip(brandTemplate({ font: 'Georgia' }));
const RENAME = [replaceText({ Harbour: 'Quay' })];
const REFUSED = { code: 'USAGE', message: /a file that this run reads its rules from/ };

const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), 'hex')]),
  );
async function statusesOf(inputs, transforms, options) {
  const statuses = [];
  const onResult = ({ status, error }) => statuses.push(error?.code ?? status);
  await rewriteAll(inputs, transforms, { jobs: 1, ...options, onResult });
  return statuses;
}

t.test('a template among the inputs is passed over, under any of its names', posixOnly, async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DECK, 'brand.potx': BRAND });
  const template = join(cwd, 'brand.potx');
  linkSync(template, join(cwd, 'hard.potx'));
  symlinkSync(template, join(cwd, 'soft.potx'));
  const transforms = [applyTemplate(join(cwd, 'soft.potx')), rewriteFonts({ Georgia: 'Verdana' })];
  const expected = ['changed', 'skipped', 'skipped', 'skipped'];
  t.same(await statusesOf([join(cwd, '*.p*')], transforms, { dryRun: true }), expected);
  t.same(await statusesOf([cwd], transforms, { inPlace: true }), expected);
  t.same(readFileSync(template), BRAND);
  await t.rejects(rewrite(template, null, transforms), REFUSED);
});

t.test('no output lands on a file that holds rules', posixOnly, async (t) => {
  const cwd = folderWith(t, {
    'in/a.pptx': DECK,
    'in/brand.potx': DECK,
    'brand.potx': BRAND,
    'old.png': OLD_LOGO,
    'new.png': NEW_LOGO,
    'fonts.csv': 'Calibri,Arial',
    'fonts/a.ttf': trueType('Old', 500),
    'plugin.mjs': 'export default { name: "idle", visit() {} };',
    'notes.txt': 'rules',
  });
  const at = (name) => join(cwd, name);
  symlinkSync(at('brand.potx'), at('page.html'));
  const before = contentsOf(cwd);
  const transforms = [
    applyTemplate(at('brand.potx')),
    rewriteFonts(await readFontMap(at('fonts.csv'))),
    replacePictures({ [at('old.png')]: at('new.png') }),
    await loadPlugin(at('plugin.mjs')),
    applyAutofit({ fontDirs: [at('fonts')] }),
  ];
  for (const name of Object.keys(before).filter((each) => !each.startsWith('in'))) {
    await t.rejects(rewrite(DECK, at(name), transforms, { ruleFiles: [at('notes.txt')] }), REFUSED, name);
  }
  await t.rejects(rewriteAll([at('in')], transforms, { outDir: cwd }), REFUSED);
  await t.rejects(rewrite(DECK, null, transforms, { report: at('page.html') }), REFUSED);
  t.same(contentsOf(cwd), before);
});

t.test('nor does the command write over its config or a map', async (t) => {
  const cwd = folderWith(t, {
    'a.pptx': DECK,
    'c.html': '{ "colorMap": "m.csv" }',
    'm.csv': '#111111,#222222',
  });
  const before = contentsOf(cwd);
  const runs = [
    ['-o', 'm.csv', '--skip-existing'],
    ['--in-place', '--report', 'c.html'],
  ].map((flags) => deckpipe(['a.pptx', '--config', 'c.html', ...flags], { cwd }));
  for (const result of await Promise.all(runs)) t.match(result, { status: 2, stderr: REFUSED.message });
  t.same(contentsOf(cwd), before);
});

t.test('every thread has the template and the pictures as they were first read', async (t) => {
  const files = {
    'in/a.pptx': DECK,
    'in/b.pptx': DECK,
    'brand.potx': BRAND,
    'old.png': OLD_LOGO,
    'new.png': NEW_LOGO,
  };
  const cwd = folderWith(t, {
    ...files,
    'spoil.mjs': `import { writeFileSync } from 'node:fs';
      export default (paths) => ({ name: 'spoil', visit() {}, checkOptions: () => paths.forEach((path) => writeFileSync(path, '')) });`,
  });
  const [template, old, now] = ['brand.potx', 'old.png', 'new.png'].map((name) => join(cwd, name));
  const spoil = await loadPlugin(join(cwd, 'spoil.mjs'), [template, old, now]);
  const transforms = [applyTemplate(template), replacePictures({ [old]: now }), spoil];
  t.same(await statusesOf([join(cwd, 'in')], transforms, { inPlace: true, jobs: 2 }), ['changed', 'changed']);
  const [first, second] = ['in/a.pptx', 'in/b.pptx'].map((name) => readFileSync(join(cwd, name)));
  t.same(first, second);
  t.match(Object.values(await unzip(first)).join(), /Georgia/);
});

t.test('a file that could not be read is read again the next time', async (t) => {
  const cwd = folderWith(t, { 'brand.potx': BRAND.subarray(0, 100) });
  const [template, picture] = [join(cwd, 'brand.potx'), join(cwd, 'new.png')];
  const transforms = [applyTemplate(template), replacePictures([{ from: OLD_LOGO, to: picture }])];
  await t.rejects(rewrite(DECK, null, transforms), { message: /the template/ });
  writeFileSync(template, BRAND);
  await t.rejects(rewrite(DECK, null, transforms), { message: /the new picture/ });
  writeFileSync(picture, NEW_LOGO);
  t.equal((await rewrite(DECK, null, transforms)).status, 'changed');
});

t.test('a file that is open fails, and stays as it is', async (t) => {
  for (const [name, lock, expected] of [
    ['timetable.pptx', '~$timetable.pptx', 'FILE_IN_USE'],
    ['timetable.pptx', '.~lock.timetable.pptx#', 'FILE_IN_USE'],
    ['letter.docx', '~$letter.docx', 'FILE_IN_USE'],
    ['letters.docx', '~$etters.docx', 'FILE_IN_USE'],
    ['timetable.docx', '~$metable.docx', 'FILE_IN_USE'],
    ['timetable.pptx', '~$metable.pptx', 'changed'],
    ['letter.docx', '~$tter.docx', 'changed'],
  ]) {
    const cwd = folderWith(t, { [name]: name.endsWith('docx') ? LETTER : DECK, [lock]: 'Ann' });
    const before = contentsOf(cwd);
    t.same(await statusesOf([cwd], RENAME, { inPlace: true, backup: true }), [expected], `${name}, ${lock}`);
    if (expected !== 'changed') t.same(contentsOf(cwd), before);
  }
});

t.test('so does any other output that is open, but not a file that needs no change', async (t) => {
  const cwd = folderWith(t, { 'in/a.pptx': DECK, 'in/~$a.pptx': '', 'out/a.pptx': DECK, 'out/~$a.pptx': '' });
  const inputs = [join(cwd, 'in')];
  await t.rejects(rewrite(DECK, join(cwd, 'out/a.pptx'), RENAME), {
    code: 'FILE_IN_USE',
    message: /delete .*~\$a.pptx/,
  });
  t.same(await statusesOf(inputs, RENAME, { outDir: join(cwd, 'out') }), ['FILE_IN_USE']);
  t.same(await statusesOf(inputs, RENAME, { outDir: join(cwd, 'new') }), ['changed']);
  t.same(await statusesOf(inputs, [replaceText({ Pier: 'Quay' })], { inPlace: true }), ['unchanged']);
});
