// --check must never pass because something was not understood.
import t from 'tap';
import { rewrite } from 'deckpipe';
import { normalizeBullets, rewriteFonts } from 'deckpipe/transforms';
import { chartXml, deck, latin, paragraph, run, shape } from '../../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../../../support/documents.js';
import { newErrors } from '../../../support/oracles.js';
import { NS, xmlns, zip } from '../../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, SLIDE } from '../../../support/run.js';

const TYPES = '[Content_Types].xml';
const BODY = 'word/document.xml';
const PARAGRAPH = wordParagraph(wordRun('Hello', wordFonts('Lato')));
const JOB = [rewriteFonts({ Lato: 'Arial' })];
const DECK = deck({ shapes: shape(paragraph(run('x', '', latin('Lato')))), chart: chartXml('Lato') });
const check = (input) => deckpipe(['--font', 'Lato=Arial', '--check'], { input });
const untyped = (files, names) => ({
  ...files,
  [TYPES]: files[TYPES].replace(new RegExp(`<Override PartName="[^"]*(${names})\\d*\\.xml"[^>]*>`, 'g'), ''),
});

t.test('a part with no content type of its own is known by its relationship', async (t) => {
  t.equal((await check(await zip(untyped(document('x', { header: PARAGRAPH }), 'header')))).status, 1);
  const { xml } = await applyStable(t, untyped(DECK, 'slide|chart'), JOB);
  t.notMatch(xml() + xml('ppt/charts/chart1.xml'), 'Lato');
});

t.test('content types are read however their attributes are spelled', async (t) => {
  const spellings = {
    'in another order': '<Override ContentType="$2" PartName="$1"/>',
    'in single quotes, with spaces': "<Override\n PartName = '$1' ContentType\t='$2' />",
    'after a value that ends like a name': '<Override note="see PartName=" PartName="$1" ContentType="$2"/>',
    'after a longer name': '<Override OldPartName="/x" PartName="$1" ContentType="$2"/>',
  };
  const kindsIn = async (types) => {
    let kinds;
    const prepare = ({ parts }) => (kinds = parts.map(({ kind, contentType }) => [kind, contentType]));
    await apply({ ...DECK, [TYPES]: types }, { name: 'mine', prepare, visit: () => undefined });
    return kinds;
  };
  for (const [name, spelling] of Object.entries(spellings)) {
    const types = DECK[TYPES].replace(/<Override PartName="(.*?)" ContentType="(.*?)"\/>/g, spelling);
    t.same(await kindsIn(types), await kindsIn(DECK[TYPES]), name);
  }
});

t.test('XML that the file only carries stays as it is', async (t) => {
  const carried = `<w:hdr ${xmlns('w')}>${PARAGRAPH}</w:hdr>`;
  const files = deck('', { links: [['customXml', 'item.xml']], parts: [{ name: 'item.xml', xml: carried }] });
  t.equal((await apply(files, JOB)).report.status, 'unchanged');
});

t.test('a whole document in one XML file is refused by name', async (t) => {
  const formats = {
    'Flat OPC': `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage"><pkg:part><pkg:xmlData><w:document ${xmlns('w')}>${PARAGRAPH}</w:document></pkg:xmlData></pkg:part></pkg:package>`,
    'Word 2003': `<w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml">${PARAGRAPH}</w:wordDocument>`,
    'Excel 2003': '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>',
  };
  for (const [name, xml] of Object.entries(formats)) {
    t.match(await check(xml), { status: 3, stderr: new RegExp(`${name}.*UNSUPPORTED`) }, name);
  }
});

t.test("Word's markup in a wrapper of someone's own is read as Word's", async (t) => {
  t.equal((await check(`<fragment ${xmlns('w')}>${PARAGRAPH}</fragment>`)).status, 1);
});

t.test('a part that cannot be read is refused', async (t) => {
  const { [SLIDE]: slide, ...others } = DECK;
  const utf32 = Buffer.from([...slide].flatMap((character) => [0, 0, 0, character.charCodeAt(0)]));
  const cases = {
    'in pieces': [
      'UNSUPPORTED',
      { [`${SLIDE}/[0].piece`]: slide.slice(0, 99), [`${SLIDE}/[1].last.piece`]: slide.slice(99) },
    ],
    'in unknown namespaces': [
      'UNSUPPORTED',
      { [SLIDE]: slide.replace(NS.p, 'urn:p').replace(NS.a, 'urn:a') },
    ],
    'in UTF-32': ['MALFORMED_XML', { [SLIDE]: utf32 }],
    'that is no XML': ['MALFORMED_XML', { [SLIDE]: Buffer.from(slide).toString('base64') }],
  };
  for (const [name, [code, parts]] of Object.entries(cases)) {
    await t.rejects(rewrite(await zip({ ...others, ...parts }), null, JOB), { code, part: SLIDE }, name);
  }
});

t.test('a new list of relationships gets a content type where its extension has none', async (t) => {
  const { [TYPES]: types, [BODY]: body, '_rels/.rels': entrance } = document(['- one', '- two']);
  const byOverride = types
    .replace('Default Extension="rels"', 'Override PartName="/_rels/.rels"')
    .replace(/<Override PartName="\/word\/(styles|theme)[^>]*>/g, '');
  const { input, bytes, xml } = await applyStable(
    t,
    { [TYPES]: byOverride, [BODY]: body, '_rels/.rels': entrance },
    normalizeBullets(),
  );
  t.match(xml(TYPES), /PartName="\/word\/_rels\/document.xml.rels" ContentType="[^"]*relationships\+xml"/);
  t.same(await newErrors(folderWith(t), '.docx', input, bytes), []);
});
