import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { applyFormat, applyTemplate, embedFonts, replaceText, rewriteFonts } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { collection, trueType } from '../../support/font.js';
import { newErrors } from '../../support/oracles.js';
import { newPackageFaults } from '../../support/package-faults.js';
import { all, parse, unzip, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, ROOT } from '../../support/run.js';

const MONTSERRAT = join(ROOT, 'node_modules/@expo-google-fonts/montserrat');
const [REGULAR, BOLD] = ['400Regular', '700Bold'].map((style) =>
  readFileSync(join(MONTSERRAT, style, `Montserrat_${style}.ttf`)),
);
const embedding = (folder) => embedFonts({ fontDirs: [folder], installedFonts: false });
const inFont = (name, attributes = 'lang="en-US"') => paragraph(run('Text', attributes, latin(name)));
const messagesOf = ({ report }) => report.warnings.map(({ message }) => message);
const DECK = deck(content([inFont('Montserrat'), inFont('Montserrat', 'b="1"'), inFont('Calibri')]));

/** Each `style` element of `part` that points at a font, with the bytes that it points at. */
function embeddedIn({ xml, files }, part, style) {
  const links = all(parse(xml(part.replace(/[^/]*$/, '_rels/$&.rels'))), 'Relationship');
  return all(parse(xml(part)), style).map((element) => {
    const link = links.find((each) => each.getAttribute('Id') === element.getAttribute('r:id'));
    return {
      element,
      bytes: files[new URL(link.getAttribute('Target'), `file:///${part}`).pathname.slice(1)],
    };
  });
}

async function isSound(t, extension, { input, bytes, files }) {
  t.same(newPackageFaults(await unzip(input), files), []);
  t.same(await newErrors(folderWith(t), extension, input, bytes), []);
}

t.test('a deck gets the styles in use, whole, and not the fonts that come with Office', async (t) => {
  const result = await applyStable(t, DECK, embedding(MONTSERRAT));
  const fontsOf = (style) =>
    embeddedIn(result, 'ppt/presentation.xml', style).map(({ bytes }) =>
      bytes.subarray(bytes.readUInt32LE(0) - bytes.readUInt32LE(4)),
    );
  t.ok(fontsOf('regular')[0].equals(REGULAR) && fontsOf('bold')[0].equals(BOLD));
  t.same([fontsOf('regular').length, fontsOf('italic').length, messagesOf(result)], [1, 0, []]);
  t.match(result.xml('ppt/presentation.xml'), 'embedTrueTypeFonts="1"');
  await isSound(t, '.pptx', result);
});

t.test('eot2ttf gets the font back', { skip: !!spawnSync('eot2ttf').error && 'needs eot2ttf' }, async (t) => {
  const [{ bytes }] = embeddedIn(await apply(DECK, embedding(MONTSERRAT)), 'ppt/presentation.xml', 'bold');
  const cwd = folderWith(t, { 'font.eot': bytes });
  spawnSync('eot2ttf', ['font.eot', 'font.ttf'], { cwd });
  t.ok(readFileSync(join(cwd, 'font.ttf')).equals(BOLD));
});

t.test('a document gets the font that the same run gave it, under the key that it states', async (t) => {
  const files = document(wordParagraph(wordRun('Text', wordFonts('Arial'))));
  const result = await applyStable(t, files, [rewriteFonts({ Arial: 'Montserrat' }), embedding(MONTSERRAT)]);
  const table = Object.keys(result.files).find((name) => /^word\/fontTable\d*\.xml$/.test(name));
  const [{ element, bytes }] = embeddedIn(result, table, 'embedRegular');
  const key = Buffer.from(element.getAttribute('w:fontKey').replace(/[{}-]/g, ''), 'hex').reverse();
  t.ok(bytes.map((byte, at) => (at < 32 ? byte ^ key[at % 16] : byte)).equals(REGULAR));
  t.match(result.xml('word/settings.xml'), '<w:embedTrueTypeFonts/>');
  await isSound(t, '.docx', result);
});

t.test('a font that cannot be embedded is a warning that says what to give', async (t) => {
  const withRights = (rights) => {
    const font = trueType('Brand', 500);
    font.writeUInt16BE(rights, font.readUInt32BE(20) + 8);
    return font;
  };
  const retagged = (old, now) => Buffer.from(withRights(0).toString('latin1').replace(old, now), 'latin1');
  for (const [font, reason] of [
    [withRights(0x2), /licence forbids/],
    [withRights(0x4), /read-only/],
    [retagged('glyf', 'CFF '), /TrueType version/],
    [retagged('loca', 'fvar'), /variable font/],
    [collection('Brand', 500, 600), /single \.ttf/],
    [trueType('Other', 500), /no file of it was found/],
    [withRights(0x8), undefined],
  ]) {
    const result = await apply(deck(content(inFont('Brand'))), embedding(folderWith(t, { 'a.ttf': font })));
    t.match(result.report, { status: reason ? 'unchanged' : 'changed' }, `${reason}`);
    t.match(messagesOf(result).join(), reason ?? /^$/);
  }
});

t.test('a style that has no file is a warning, and the regular one goes in', async (t) => {
  const folder = folderWith(t, { 'a.ttf': trueType('Brand', 500) });
  const result = await applyStable(t, deck(content(inFont('Brand', 'i="1"'))), embedding(folder));
  t.match(messagesOf(result), [/"Brand" is not embedded in italic/]);
  t.equal(embeddedIn(result, 'ppt/presentation.xml', 'regular').length, 1);
});

t.test('a font file is read once for all the files of a batch', async (t) => {
  const folder = folderWith(t);
  writeFileSync(join(folder, 'a.ttf'), trueType('Brand', 500));
  const [transform, files] = [embedding(folder), deck(content(inFont('Brand')))];
  const first = await apply(files, transform);
  rmSync(join(folder, 'a.ttf'));
  t.same((await apply(files, transform)).bytes, first.bytes);
});

t.test('the command says once that workbooks hold no fonts, and --check finds a missing one', async (t) => {
  const book = await zip(workbook());
  const cwd = folderWith(t, { 'a.xlsx': book, 'b.xlsx': book, 'c.pptx': await zip(DECK) });
  const { status, stderr } = await deckpipe(['.', '--embed-fonts', '--font-dir', MONTSERRAT, '--check'], {
    cwd,
  });
  t.same([status, stderr.match(/cannot hold fonts/g).length], [1, 1]);
});

const LIST = 'ppt/presentation.xml';
const fontPartsOf = ({ files }) => Object.keys(files).filter((name) => /\.(fntdata|odttf)$/.test(name));

/** A deck whose Montserrat is flagged as a subset. `damage` makes it unreadable. */
async function deckWithSubset(lines, damage, options) {
  const { files } = await apply(deck(content(lines), options), embedding(MONTSERRAT));
  const [name] = fontPartsOf({ files });
  files[name].writeUInt32LE(1, 12);
  if (damage) files[name] = files[name].subarray(0, 100);
  return files;
}

t.test('a subset goes once it lacks a new letter, and only then', async (t) => {
  const files = await deckWithSubset(inFont('Montserrat'));
  t.equal(fontPartsOf(await apply(files, replaceText({ Text: 'Quay & Co' }))).length, 1);
  const result = await applyStable(t, files, replaceText({ Text: 'Բարև' }));
  t.same(fontPartsOf(result), []);
  t.notMatch(result.xml(LIST), 'embeddedFont');
  t.match(result.report.warnings, [{ code: 'font-not-embedded', message: /"Montserrat".*--embed-fonts/ }]);
  t.same(newPackageFaults(files, result.files), []);
});

t.test("a template's subset goes with its place in the list, though a whole face stays", async (t) => {
  const lines = [inFont('Montserrat'), inFont('Montserrat', 'b="1"')];
  const template = await zip(await deckWithSubset(lines, false, { theme: { body: 'Montserrat' } }));
  const old = deck(content('Բարև'));
  const result = await applyStable(t, old, applyTemplate(template));
  t.same(result.xml(LIST).match(/<p:(regular|bold) /g), ['<p:bold ']);
  t.same(newPackageFaults(await unzip(result.input), result.files), []);
});

t.test('any transform can outdate a subset, and embedding makes it whole', async (t) => {
  const files = await deckWithSubset(
    [inFont('Montserrat'), paragraph(run('Other', '', latin('Arial')))],
    true,
  );
  const after = async (...transforms) => fontPartsOf(await apply(files, transforms)).length;
  t.equal(await after(replaceText({ Other: 'Quay', Text: 'Tex' })), 1);
  t.equal(await after(rewriteFonts({ Arial: 'Montserrat' })), 0);
  t.equal(await after(applyFormat({ set: { 'run.caps': 'all' } })), 0);
  const whole = await apply(files, [replaceText({ Text: 'Quay' }), embedding(MONTSERRAT)]);
  t.same([embeddedIn(whole, LIST, 'regular')[0].bytes.readUInt32LE(12), messagesOf(whole)], [0, []]);
});

t.test("a document's subset is read through its key", async (t) => {
  const { files, xml } = await apply(
    document(wordParagraph(wordRun('Text', wordFonts('Montserrat')))),
    embedding(MONTSERRAT),
  );
  const table = Object.keys(files).find((name) => /^word\/fontTable\d*\.xml$/.test(name));
  files[table] = xml(table).replace('<w:embedRegular', '$& w:subsetted="1"');
  t.equal(fontPartsOf(await apply(files, replaceText({ Text: 'Quay' }))).length, 1);
  const result = await applyStable(t, files, replaceText({ Text: 'Բարև' }));
  t.same(fontPartsOf(result), []);
  t.notMatch(result.xml(table), 'embedRegular');
});
