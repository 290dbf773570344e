// Text in Word that is tracked, filled in from elsewhere, offered in a list, or read from right to left.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { document, wordField, wordParagraph, wordRun } from '../../support/documents.js';
import { newErrors, paragraphsOf } from '../../support/oracles.js';
import { all, NS, parse } from '../../support/package.js';
import { apply, applyStable, folderWith } from '../../support/run.js';

const BODY = 'word/document.xml';
const RULE = replaceText({ Acme: 'Quay' });
const messagesOf = ({ report }) => report.warnings.map(({ message }) => message);
const documentOf = (contents, more) =>
  document(
    contents.map((content) => wordParagraph(content)),
    more,
  );
const control = (properties, text) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${wordRun(text)}</w:sdtContent></w:sdt>`;

t.test('Reject All loses no original text', async (t) => {
  const inserted = (text) => `<w:ins w:id="1" w:author="A">${wordRun(text)}</w:ins>`;
  const deleted = (text) => `<w:del w:id="2" w:author="A"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
  const result = await apply(
    documentOf([
      deleted('New') + inserted('Old') + wordRun(' Harbour, Old Harbour'),
      wordRun('Old') + inserted(' Harbour'),
      wordRun('Old ') + deleted('Big ') + wordRun('Harbour'),
      inserted('Old ') + deleted('Big ') + inserted('Harbour'),
    ]),
    replaceText({ 'Old Harbour': 'Quay' }),
  );
  t.same(paragraphsOf(result.xml(BODY)), ['Old Harbour, Quay', 'Old Harbour', 'Old Harbour', 'Quay']);
  const rejected = result
    .xml(BODY)
    .replace(/<w:ins .*?<\/w:ins>/g, '')
    .replaceAll('delText', 't');
  t.same(paragraphsOf(rejected), ['New Harbour, Quay', 'Old', 'Old Big Harbour', 'Big ']);
  t.match(messagesOf(result), { length: 3, 0: /"Old Harbour" stays: a tracked change/ });
});

t.test('the source of what a field or a bound control shows changes too, and only once', async (t) => {
  const OPEN_XML = 'http://schemas.openxmlformats.org';
  const CORE = `${OPEN_XML}/package/2006/metadata/core-properties`;
  const bound = (store, path, namespace, more = '<w:text/>') =>
    control(
      `<w:dataBinding w:prefixMappings="xmlns:ns0='${namespace}'" w:xpath="${path}" w:storeItemID="{${store}}"/>${more}`,
      'Acme',
    );
  const property = (name) => `<property name="${name}"><vt:lpwstr>Acme</vt:lpwstr></property>`;
  const list = '<w:dropDownList><w:listItem w:displayText="Acme" w:value="Acme-1"/></w:dropDownList>';
  const parts = [
    {
      name: 'docProps/core.xml',
      type: 'application/vnd.openxmlformats-package.core-properties+xml',
      xml: `<coreProperties xmlns="${CORE}" xmlns:dc="urn:dc"><dc:title>Acme</dc:title><dc:subject>Acme</dc:subject></coreProperties>`,
    },
    {
      name: 'docProps/custom.xml',
      type: 'custom-properties',
      xml: `<Properties xmlns="${OPEN_XML}/officeDocument/2006/custom-properties" xmlns:vt="${OPEN_XML}/officeDocument/2006/docPropsVTypes">${property('Our client')}${property('Unshown')}</Properties>`,
    },
    {
      name: 'customXml/item1.xml',
      from: 'customXml',
      xml: '<order xmlns="urn:order" by="Acme"><to>Acme</to><to>Acme</to><code>Acme-1</code></order>',
      links: [['customXmlProps', 'customXml/itemProps1.xml']],
    },
    {
      name: 'customXml/itemProps1.xml',
      xml: `<ds:datastoreItem ds:itemID="{AB}" xmlns:ds="${OPEN_XML}/officeDocument/2006/customXml"/>`,
    },
  ];
  const files = documentOf(
    [
      wordField(['DOCPROP', 'ERTY "our client" \\* MERGEFORMAT'], 'Acme'),
      `<w:fldSimple w:instr="TITLE">${wordRun('Acme')}</w:fldSimple>`,
      bound('6C3C8BC8-F283-45AE-878A-BAB7291924A1', '/ns0:coreProperties[1]/ns1:title[1]', CORE),
      bound('ab', '/ns0:order[1]/ns0:to[2]', 'urn:order'),
      bound('AB', '/ns0:order/@by', 'urn:order'),
      bound('AB', '/ns0:order/ns0:code', 'urn:order', list),
      wordField('DOCVARIABLE Firm', 'Acme'),
    ],
    { parts, settings: '<w:docVars><w:docVar w:name="Firm" w:val="Acme"/></w:docVars>' },
  );
  const result = await apply(files, replaceText({ Acme: 'Acme & Co' }));
  const valuesIn = (name) =>
    result
      .xml(name)
      .match(/Acme[^<"]*/g)
      .map((text) => text.replace('&amp;', '&'));
  t.same(valuesIn('docProps/core.xml'), ['Acme & Co', 'Acme']);
  t.same(valuesIn('docProps/custom.xml'), ['Acme & Co', 'Acme']);
  t.same(valuesIn('customXml/item1.xml'), ['Acme & Co', 'Acme', 'Acme & Co', 'Acme-1']);
  t.same(valuesIn('word/settings.xml'), ['Acme & Co']);
  t.same(messagesOf(result), ["old text stays in the file's properties. Add --replace-in properties"]);
  await applyStable(t, files, RULE);
  t.match((await apply(files, replaceText({ Acme: 'a\nb' }))).xml(BODY), '<w:text w:multiLine="1"/>');
});

t.test('a field that will bring the old text back is a warning', async (t) => {
  const codes = ['DOCPROPERTY Gone', 'INCLUDETEXT "a.docx"', 'IF 1 = 1 "Acme"', 'REF Party'];
  const result = await apply(documentOf(codes.map((code) => wordField(code, 'Acme'))), RULE);
  t.same(
    messagesOf(result).map((message) => /that (\w+) field/.exec(message)[1]),
    ['DOCPROPERTY', 'INCLUDETEXT', 'IF'],
  );
});

t.test('all that a reader can see changes, and no name or code does', async (t) => {
  const formField = (data) =>
    `<w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:name w:val="Acme"/>${data}</w:ffData></w:fldChar></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>`;
  const entries = [
    'w:displayText="Acme" w:value="Acme"',
    'w:value="Acme UK"',
    'w:displayText="Acme US" w:value="Acme2"',
    'w:value="Acme AG"',
    'w:value="Quay AG"',
  ];
  const files = documentOf(
    [
      formField('<w:statusText w:val="Acme"/><w:ddList><w:listEntry w:val="Acme"/></w:ddList>'),
      formField('<w:textInput><w:default w:val="Acme"/></w:textInput>'),
      control(
        `<w:alias w:val="Acme"/><w:tag w:val="Acme"/><w:comboBox>${entries.map((entry) => `<w:listItem ${entry}/>`).join('')}</w:comboBox>`,
        'x',
      ),
      wordField(['MACROBUTTON Acme [Ask Ac', 'me today] ']),
      wordField('XE "Acme:Acme UK" \\f "Acme"'),
      wordField('HYPERLINK \\l "Acme" \\o "To Acme"', 'x'),
      `<w:hyperlink w:anchor="Acme" w:tooltip="To Acme">${wordRun('x')}</w:hyperlink>`,
    ],
    {
      numbering:
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="Acme rule %1."/></w:lvl></w:abstractNum>',
    },
  );
  const { xml } = await applyStable(t, files, RULE);
  const body = xml(BODY).replace('</w:instrText></w:r><w:r><w:instrText xml:space="preserve">', '');
  for (const expected of [
    '<w:name w:val="Acme"/><w:statusText w:val="Quay"/><w:ddList><w:listEntry w:val="Quay"/>',
    '<w:default w:val="Quay"/>',
    '<w:alias w:val="Quay"/><w:tag w:val="Acme"/>',
    'MACROBUTTON Acme [Ask Quay today] ',
    'XE "Quay:Quay UK" \\f "Acme"',
    'HYPERLINK \\l "Acme" \\o "To Quay"',
    'w:anchor="Acme" w:tooltip="To Quay"',
  ]) {
    t.match(body, expected);
  }
  t.same(
    all(parse(xml(BODY)), 'listItem').map((entry) =>
      ['displayText', 'value'].map((name) => entry.getAttributeNS(NS.w, name)),
    ),
    [
      ['Quay', 'Quay'],
      [null, 'Quay UK'],
      ['Quay US', 'Acme2'],
      ['Quay AG', 'Acme AG'],
      [null, 'Quay AG'],
    ],
  );
  t.match(xml('word/numbering.xml'), 'Quay rule %1.');
});

t.test('each direction gets runs of its own, in the same weight', async (t) => {
  async function runsOf(content, to, properties) {
    const { xml, input, bytes } = await applyStable(
      t,
      document(wordParagraph(content, properties)),
      replaceText([{ from: /\[.*\]/, to }]),
    );
    t.same(await newErrors(folderWith(t), '.docx', input, bytes), []);
    return all(parse(xml(BODY)), 'r').map((run) =>
      [paragraphsOf(String(run))[0], ...(all(run, 'rPr')[0]?.childNodes ?? [])]
        .map((item) => item.localName ?? item)
        .join('|'),
    );
  }
  t.same(await runsOf(wordRun('[x]', '<w:b/>'), 'המעבורת Heron 2 יוצאת היום.', '<w:bidi/>'), [
    'המעבורת |b|bCs|rtl',
    'Heron 2|b',
    ' יוצאת היום.|b|bCs|rtl',
  ]);
  t.same(await runsOf(wordRun('To\t[x].\tNow'), 'ميناء قديم'), ['To\t', 'ميناء قديم|rtl', '.', '\tNow']);
  t.same(await runsOf(wordRun('של [שם].', '<w:iCs/><w:rtl/>'), 'Quay & Co', '<w:bidi/>'), [
    'של |iCs|rtl',
    'Quay & Co|i|iCs',
    '.|iCs|rtl',
  ]);
});
