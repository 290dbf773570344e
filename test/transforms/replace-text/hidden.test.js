// Text that no page shows, addresses, and matches in another letter case.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { deck, shape } from '../../support/deck.js';
import { document, wordField, wordParagraph, wordRun } from '../../support/documents.js';
import { all, NS, parse, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, SLIDE } from '../../support/run.js';

const LINKS = 'ppt/slides/_rels/slide1.xml.rels';
const CORE = 'docProps/core.xml';
const messagesOf = ({ report }, wanted) =>
  report.warnings.filter(({ code }) => code === wanted).map(({ message }) => message);

function deckWith(target) {
  const core = {
    name: CORE,
    type: 'application/vnd.openxmlformats-package.core-properties+xml',
    xml: '<coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"><keywords>Acme</keywords></coreProperties>',
  };
  const files = deck(shape('Acme', { name: 'Acme logo' }) + shape('', { name: 'Acme line' }), {
    parts: [core],
  });
  const link = `<Relationship Id="link" Type="${NS.r}/hyperlink" Target="${target}" TargetMode="External"/>`;
  files[LINKS] = files[LINKS].replace('</Rel', `${link}$&`);
  files['ppt/theme/theme1.xml'] = files['ppt/theme/theme1.xml'].replace('"Plain"', '"Acme 2019"');
  return files;
}
const FILES = deckWith('https://example.org/Acme/news');
const partsWith = ({ files, xml }, word) =>
  Object.keys(files)
    .filter((name) => xml(name).includes(word))
    .sort();

t.test('each kind of place where a match stays is one warning, which says how to reach it', async (t) => {
  const result = await applyStable(t, FILES, replaceText({ Acme: 'Quay' }));
  t.same(
    messagesOf(result, 'text-left').map((message) => message.split('Add ')[1]),
    ['--replace-in links', '--replace-in properties', '--replace-in names'],
  );
});

t.test('replaceIn reaches the places that it names, and no other', async (t) => {
  const leftWith = async (...replaceIn) =>
    partsWith(await applyStable(t, FILES, replaceText({ Acme: 'Quay' }, { replaceIn })), 'Acme');
  t.same(await leftWith('links'), [CORE, SLIDE, 'ppt/theme/theme1.xml']);
  t.same(await leftWith('names'), [CORE, LINKS]);
  t.same(await leftWith('links', 'properties', 'names'), []);
  t.throws(() => replaceText({ a: 'b' }, { replaceIn: ['link'] }), /Did you mean "?links/);
});

t.test('a target stays an address', async (t) => {
  const rule = replaceText({ Acme: 'Quay & Co' }, { replaceIn: ['links'] });
  t.match((await apply(FILES, rule)).xml(LINKS), 'https://example.org/Quay%20%26%20Co/news');
  const host = await apply(deckWith('https://Acme.example/'), rule);
  t.match(host.xml(LINKS), 'https://Acme.example/');
  t.match(messagesOf(host, 'text-left').join(), 'is no address');
});

t.test('a rule that changes a part of an address is a warning, unless it is an address itself', async (t) => {
  const warningsFor = async (text, rules) =>
    messagesOf(await apply(deck(shape(text)), replaceText(rules, { wholeWord: true })), 'address-changed');
  t.match(await warningsFor('See Acme.org.', { Acme: 'Quay' }), [/"Acme.org" became "Quay.org"/]);
  t.match(await warningsFor('desk@Acme.example', { Acme: 'Quay' }), [/became "desk@Quay.example"/]);
  t.same(await warningsFor('See www.Acme.org', { 'Acme.org': 'quay.example' }), []);
  t.same(await warningsFor('Ask Acme. Or read Acme.pdf', { Acme: 'Quay' }), []);
});

t.test('the summary counts matches in another letter case', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': await zip(deck(shape('Acme, ACME and acme'))) });
  const summaryOf = async (...flags) =>
    (await deckpipe(['a.pptx', '--replace', 'Acme=Quay', '--dry-run', ...flags], { cwd })).stderr;
  t.match(await summaryOf(), /\b2 [^\n]*--ignore-case/);
  t.notMatch(await summaryOf('--ignore-case'), '--ignore-case');
});

t.test('a target is searched as it reads, and new words are encoded for their place', async (t) => {
  for (const [target, from, to, expected] of [
    [
      'https://a.example/?q=Old%20Pier&amp;p=2',
      'Old Pier',
      'Q & Co #1',
      'https://a.example/?q=Q%20%26%20Co%20%231&p=2',
    ],
    ['https://a.example/?q=Old+Pier', 'Old Pier', '5% A/B', 'https://a.example/?q=5%25%20A%2FB'],
    ['https://a.example/Caf%C3%A9%2Fx', 'Café', 'Über?', 'https://a.example/%C3%9Cber%3F%2Fx'],
    ['mailto:desk@a.example?subject=Acme', 'Acme', 'Q&A', 'mailto:desk@a.example?subject=Q%26A'],
    ['file:///C:/Acme/a.docx', 'Acme', 'Q & Co #1', 'file:///C:/Q%20&%20Co%20%231/a.docx'],
    ['https://a.example/old/x', 'a.example/old', 'b.example/?at=new', 'https://b.example/?at=new/x'],
    ['https://acme.example/', 'acme', 'q#1', 'https://acme.example/'],
    ['#Acme!A1', 'Acme', 'Quay', '#Acme!A1'],
  ]) {
    const { xml } = await applyStable(
      t,
      deckWith(target),
      replaceText({ [from]: to }, { replaceIn: ['links'] }),
    );
    t.equal(
      all(parse(xml(LINKS)), 'Relationship')
        .at(-1)
        .getAttribute('Target'),
      expected,
    );
  }
});

t.test('properties that a program keeps stay', async (t) => {
  const machine = {
    MSIP_Label_1_SiteId: 'aaaa2025-bbbb-cccc-dddd-eeeeeeeeeeee',
    MSIP_Label_1_Name: 'Secret 2025',
    ContentTypeId: '0x010100AA2025BB',
    _dlc_DocId: 'PORT-2025-17',
    VendorRecordId: '720259',
    Saved: '2025-03-01T09:00:00Z',
    Region: '2025;#North',
    Settings: '{"year":2025}',
  };
  const properties = Object.entries({ ...machine, Season: 'Summer 2025', Year: '2025' }).map(
    ([name, value]) => `<property name="${name}"><vt:lpwstr>${value}</vt:lpwstr></property>`,
  );
  const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
  const custom = {
    name: 'docProps/custom.xml',
    type: 'custom-properties',
    xml: `<Properties xmlns="${OFFICE}/custom-properties" xmlns:vt="${OFFICE}/docPropsVTypes">${properties.join('')}</Properties>`,
  };
  const result = await applyStable(
    t,
    deck('', { parts: [custom] }),
    replaceText({ 2025: '2026' }, { replaceIn: ['properties'] }),
  );
  t.same(
    all(parse(result.xml(custom.name)), 'lpwstr').map(({ textContent }) => textContent),
    [...Object.values(machine), 'Summer 2026', '2026'],
  );
  t.match(messagesOf(result, 'text-left'), { length: 1, 0: /sensitivity label/ });
});

t.test("a style's name changes with the names, unless something depends on it", async (t) => {
  const styles = ['Acme Body', 'Acme Note', 'Quay Note', 'Acme Chapter', 'heading 1']
    .map((name, id) => `<w:style w:type="paragraph" w:styleId="s${id}"><w:name w:val="${name}"/></w:style>`)
    .join('');
  const files = document(wordParagraph(wordField('STYLEREF "Acme Chapter"', 'One')), { styles });
  const rules = { Acme: 'Quay', heading: 'title' };
  t.match(messagesOf(await apply(files, replaceText(rules)), 'text-left'), [/styles.*--replace-in names/]);
  const result = await applyStable(t, files, replaceText(rules, { replaceIn: ['names'] }));
  t.same(
    all(parse(result.xml('word/styles.xml')), 'name').map((name) => name.getAttribute('w:val')),
    ['Quay Body', 'Acme Note', 'Quay Note', 'Acme Chapter', 'heading 1'],
  );
  t.match(messagesOf(result, 'text-left'), [/"Acme Note".*another style/, /"Acme Chapter".*a field/]);
});

t.test('a match in deleted tracked text, an equation or a binary object is a warning', async (t) => {
  const deleted = (text) => `<w:del w:id="1" w:author="A"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
  const warningsOf = async (content, more) =>
    messagesOf(
      await apply(document(wordParagraph(content), more), replaceText({ 'Old Pier': 'Quay' })),
      'text-left',
    );
  t.match(await warningsOf(deleted('Old ') + deleted('Pier')), [/deleted tracked text/]);
  t.match(await warningsOf(wordRun('Old ') + deleted('Pier')), [/deleted tracked text/]);
  t.same(await warningsOf(wordRun('Old Pier') + deleted(' is shut')), []);
  const MATH = 'http://schemas.openxmlformats.org/officeDocument/2006/math';
  t.match(await warningsOf(`<w:r/><oMath xmlns="${MATH}"><r><t>Old Pier</t></r></oMath>`), [/equations/]);
  const object = {
    name: 'word/object.bin',
    type: 'application/vnd.openxmlformats-officedocument.oleObject',
    from: 'oleObject',
    bytes: Buffer.from('Old Pier', 'utf16le'),
  };
  t.match(await warningsOf('Text', { parts: [object] }), [/object\.bin/]);
});
