// Rules reach all the text, or say what they did not reach.
import t from 'tap';
import { inspect, rewrite } from 'deckpipe';
import { rewriteFonts } from 'deckpipe/transforms';
import { bullet, chartXml, content, deck, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { fontsIn, newErrors } from '../../support/oracles.js';
import { NS, unzip, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';

const THEME = 'ppt/theme/theme1.xml';
const slots = (font, ...names) => names.map((slot) => `<a:${slot} typeface="${font}"/>`).join('');
const text = (words, fonts = '', language = 'en-US') =>
  shape(paragraph(run(words, `lang="${language}"`, fonts)));
const shownIn = async (bytes) =>
  (await inspect(bytes)).fonts
    .filter(({ used }) => used > 0)
    .map(({ slot, name }) => `${slot}:${name}`)
    .sort();
const leftIn = async (files, rules, options, run) =>
  (await apply(files, rewriteFonts(rules, options), run)).report.warnings.map(
    ({ code, message }) => `${code}: ${message}`,
  );

/** Adds a part, and a relationship to it from `owner`. */
function withPart(files, owner, type, name, bytes, contentType = 'application/octet-stream') {
  const list = owner.replace(/[^/]*$/, '_rels/$&.rels');
  const link = `<Relationship Id="${type}" Type="${NS.r}/${type}" Target="/${name}"/>`;
  const empty =
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>';
  return {
    ...files,
    [name]: bytes,
    [list]: (files[list] ?? empty).replace('</Rel', `${link}$&`),
    '[Content_Types].xml': files['[Content_Types].xml'].replace(
      '</Types>',
      `<Override PartName="/${name}" ContentType="${contentType}"/>$&`,
    ),
  };
}
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const SHEET = await zip(workbook({ fonts: ['<name val="Verdana"/>'] }));
const withSheet = (files, owner = 'ppt/slides/slide1.xml', bytes = SHEET, name = 'ppt/embeddings/a.xlsx') =>
  withPart(files, owner, 'package', name, bytes, SHEET_TYPE);

t.test('text that names no font gets the new one', async (t) => {
  const noStyles = document('x');
  delete noStyles['word/styles.xml'];
  noStyles['[Content_Types].xml'] = noStyles['[Content_Types].xml'].replace(
    /<Override PartName="\/word\/styles[^>]*>/,
    '',
  );
  noStyles['word/_rels/document.xml.rels'] = noStyles['word/_rels/document.xml.rels'].replace(
    /<Relationship [^>]*styles[^>]*>/,
    '',
  );
  const CASES = [
    [
      '.docx',
      document('x', { styles: '<w:style w:type="paragraph" w:styleId="A"><w:name w:val="A"/></w:style>' }),
    ],
    ['.docx', document('x', { styles: '' })],
    ['.docx', noStyles],
    ['.xlsx', workbook({ fonts: ['<name val="Calibri"/>', ''] })],
  ];
  for (const [extension, files] of CASES) {
    const { input, bytes, xml } = await applyStable(t, files, rewriteFonts({ '*': 'Georgia' }));
    t.same(await shownIn(bytes), ['latin:Georgia']);
    if (extension === '.xlsx') t.equal(xml('xl/styles.xml').match(/<name val="Georgia"/g).length, 2);
    if (process.env.DECKPIPE_SLOW) t.same(await newErrors(folderWith(t), extension, input, bytes), []);
  }
  t.equal((await apply(noStyles, rewriteFonts({ Calibri: 'Calibri' }))).report.status, 'unchanged');
});

t.test('defaults are not put beside the style of a building block', async (t) => {
  const block = `<w:glossaryDocument xmlns:w="${NS.w}"><w:docParts><w:docPart><w:docPartPr><w:style w:val="A"/></w:docPartPr></w:docPart></w:docParts></w:glossaryDocument>`;
  t.equal((await rewrite(Buffer.from(block), null, [rewriteFonts({ '*': 'Georgia' })])).status, 'unchanged');
});

t.test('a rule for a slot fills an empty one', async (t) => {
  const slide = deck(text('渡轮', '', 'zh-CN'));
  slide[THEME] = slide[THEME].replace(/<a:font [^>]*>/g, '');
  for (const files of [slide, document(wordParagraph(wordRun('渡轮', wordFonts('Arial'))))]) {
    t.same(await shownIn((await applyStable(t, files, rewriteFonts({ 'ea:*': 'KaiTi' }))).bytes), [
      'ea:KaiTi',
    ]);
  }
});

t.test('a Latin font that only idles in other slots goes, with its embedded file', async (t) => {
  const inLato = (words) =>
    paragraph(run(words, '', slots('Lato', 'latin', 'ea', 'cs', 'sym')), '', bullet('●', 'Lato'));
  const idle = await applyStable(
    t,
    deck(content(inLato('2 × “open”')), { embedded: ['Lato'] }),
    rewriteFonts({ '*': 'Arial' }),
  );
  t.same(
    [
      fontsIn(idle.files).filter(({ name }) => name === 'Lato'),
      idle.files['ppt/fonts/font1.fntdata'],
      idle.report.warnings,
    ],
    [[], undefined, []],
  );

  const busy = await applyStable(
    t,
    deck([content(inLato('a')), content(inLato('שלום'))], { embedded: ['Lato'] }),
    rewriteFonts({ '*': 'Arial' }),
  );
  t.match(busy.xml(), '<a:ea typeface="Arial"/><a:cs typeface="Lato"/>', 'a slot that words need stays');
  t.ok(busy.files['ppt/fonts/font1.fntdata']);
});

t.test("the theme's Vietnamese font is a Latin one", async (t) => {
  const files = deck(title('x'));
  files[THEME] = files[THEME].replaceAll('script="Arab"', 'script="Viet"');
  t.match(
    (await applyStable(t, files, rewriteFonts({ '*': 'Inter' }))).xml(THEME),
    'script="Viet" typeface="Inter"',
  );
});

t.test('an Excel font that is tied to the body can be tied to the headings', async (t) => {
  for (const from of ['Calibri', '*']) {
    const { xml } = await applyStable(t, workbook(), rewriteFonts({ [from]: '+heading' }));
    t.match(xml('xl/styles.xml'), '<name val="Cambria"/><scheme val="major"/>', from);
  }
});

t.test('text in other scripts that * leaves is a warning, with the rule that would reach it', async (t) => {
  const CASES = [
    [deck(text('連絡船の', latin('KaiTi'), 'ja-JP')), /East Asian text keeps "游ゴシック".* ea:\*=NAME/],
    [
      deck(text('قایق', slots('Arial', 'latin', 'cs'), 'fa-IR')),
      /complex scripts.* keeps "Arial".* cs:\*=NAME/,
    ],
    [
      document(wordParagraph(wordRun('渡轮', '<w:rFonts w:eastAsia="SimSun"/>'))),
      /keeps "SimSun".* ea:\*=NAME/,
    ],
    [workbook({ fonts: ['<name val="宋体"/>'] }), /keeps "宋体".* ea:\*=NAME/],
  ];
  for (const [files, message] of CASES) {
    t.match(await leftIn(files, { '*': 'Inter' }), { length: 1, 0: message });
    const others = await leftIn(files, { '*': 'Inter', 'ea:*': 'Meiryo', 'cs:*': 'Dubai' });
    t.same(
      others.filter((warning) => warning.startsWith('font-left')),
      [],
      'that rule does reach it',
    );
  }
  t.same(await leftIn(CASES[2][0], { '*': 'Inter' }, { keep: ['SimSun'] }), []);
  t.same(await leftIn(deck(text('x', slots('SimSun', 'ea'))), { '*': 'Inter' }), [], 'no text, no warning');
});

t.test('a variant that a rule for its family leaves is a warning, if text shows in it', async (t) => {
  const theme = { heading: 'Calibri Light' };
  const rules = { Calibri: 'Georgia' };
  t.match(await leftIn(deck([title('a'), title('b')], { theme }), rules), {
    length: 1,
    0: /^font-left: .*"Calibri Light".* Calibri\*=Georgia/,
  });
  t.match(await leftIn(deck(text('a', latin('Calibri-Bold'))), rules), {
    length: 1,
    0: /^font-left: slide 1: .*"Calibri-Bold"/,
  });
  t.match(await leftIn(document(wordParagraph(wordRun('a', wordFonts('Calibri Light')))), rules), {
    length: 1,
    0: /"Calibri Light"/,
  });
  t.same(await leftIn(deck(content('a'), { theme }), rules), []);
  t.same(await leftIn(deck(title('a'), { theme }), rules, { themeFonts: { heading: 'Lora' } }), []);
  t.same(await leftIn(deck(title('a'), { theme }), rules, { keep: ['Calibri Light'] }), []);
});

t.test('parts in other formats that hold an old font are named', async (t) => {
  const slide = deck(text('x', latin('Verdana') + slots('Lato', 'sym')));
  const onSlide = (...part) => withPart(slide, 'ppt/slides/slide1.xml', ...part);
  const inDocument = (...part) =>
    withPart(
      document(wordParagraph(wordRun('x', wordFonts('Verdana') + '<w:rFonts w:cs="Lato"/>'))),
      'word/document.xml',
      'aFChunk',
      ...part,
    );
  const CASES = {
    'word/a.html': inDocument('word/a.html', '<p style="font-family:Verdana">x</p>', 'text/html'),
    'word/a.rtf': inDocument(
      'word/a.rtf',
      String.raw`{\rtf1{\fonttbl{\f0\fswiss\fcharset0 Verdana;}}x}`,
      'application/rtf',
    ),
    'ppt/media/a.svg': onSlide(
      'image',
      'ppt/media/a.svg',
      '<svg><text font-family="Verdana, sans-serif">x</text></svg>',
      'image/svg+xml',
    ),
    'ppt/embeddings/a.bin': onSlide(
      'oleObject',
      'ppt/embeddings/a.bin',
      Buffer.from('..Verdana..', 'utf16le'),
    ),
    'ppt/embeddings/a.xlsx': withSheet(slide),
  };
  for (const [name, files] of Object.entries(CASES)) {
    t.match(await leftIn(files, { Verdana: 'Georgia' }), {
      length: 1,
      0: new RegExp(`^font-left: .* ${name}\\. `),
    });
    t.same(await leftIn(files, { Lato: 'Georgia' }), [], 'not for a font that it lacks');
  }
  t.same(
    await leftIn(
      onSlide('image', 'ppt/media/a.svg', '<svg font-family="Verdana"><path/></svg>', 'image/svg+xml'),
      { '*': 'Georgia' },
    ),
    [],
  );
});

t.test('an embedded object is warned of only if it shows text', async (t) => {
  const warningsFor = (
    { attributes = 'progId="Equation.3"', hidden = '', size = 900000, name = 'a.bin' },
    options,
  ) => {
    const shapes =
      `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Object" ${hidden}/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>` +
      `<p:xfrm><a:off x="0" y="0"/><a:ext cx="${size}" cy="${size}"/></p:xfrm><a:graphic><a:graphicData uri="ole">` +
      `<p:oleObj r:id="rId2" ${attributes}><p:embed/></p:oleObj></a:graphicData></a:graphic></p:graphicFrame>`;
    const part = { name: `ppt/embeddings/${name}`, type: 'application/x-object', bytes: Buffer.from('PK..') };
    const files = deck({ shapes, links: [['oleObject', part.name]] }, { parts: [part] });
    return apply(files, rewriteFonts({ '*': 'Georgia' }), options).then(({ report }) => report.warnings);
  };
  t.match(await warningsFor({}), [{ code: 'font-left' }]);
  t.match(await warningsFor({ name: 'a.vsdx' }, { embedded: true }), [{ message: /in its own program/ }]);
  for (const object of [
    { attributes: 'progId="TCLayout.ActiveDocument.1"' },
    { attributes: 'progId="PBrush"' },
    { attributes: 'progId="AcroExch.Document.7" showAsIcon="1"' },
    { hidden: 'hidden="1"' },
    { size: 1588 },
  ]) {
    t.same(await warningsFor(object), [], JSON.stringify(object));
  }
});

t.test('--embedded takes the transforms into embedded files', async (t) => {
  const files = deck([text('x'), { shapes: '', chart: chartXml('Verdana') }]);
  const input = await zip(
    withSheet(withSheet(files), 'ppt/charts/chart2.xml', SHEET, 'ppt/embeddings/chart.xlsx'),
  );
  const fontsOfSheets = async (bytes) => {
    const outer = await unzip(bytes);
    return Promise.all(
      ['a', 'chart'].map(async (name) => (await shownIn(outer[`ppt/embeddings/${name}.xlsx`])).join()),
    );
  };
  const { bytes, stderr } = await deckpipe(['--font', 'Verdana=Georgia', '--embedded', '--autofit', 'keep'], {
    input,
  });
  t.same(await fontsOfSheets(bytes), ['latin:Georgia', 'latin:Georgia']);
  t.match(stderr.match(/warning.*/g), { length: 1, 0: /a\.xlsx: its picture .* until someone opens/ });
  t.notMatch(stderr, 'does not apply');

  const scoped = await applyStable(t, input, rewriteFonts({ Verdana: 'Georgia' }), {
    embedded: true,
    slides: '2',
  });
  t.same(await fontsOfSheets(scoped.bytes), ['latin:Verdana', 'latin:Georgia']);
  t.equal(
    (
      await deckpipe(['--font', 'Verdana=Georgia', '--check', '--embedded'], {
        input: await zip(withSheet(deck(''))),
      })
    ).status,
    1,
  );
  const untouched = await apply(input, rewriteFonts({ Lato: 'Georgia' }), { embedded: true });
  t.same(untouched.files['ppt/embeddings/a.xlsx'], SHEET);
});

t.test(
  "embedded files are held to a depth and to the outer file's limits, and a bad one stays",
  async (t) => {
    const transform = rewriteFonts({ Verdana: 'Georgia' });
    const inSheet = (bytes) => zip(withSheet(workbook(), 'xl/worksheet.xml', bytes, 'xl/embeddings/a.xlsx'));
    let nested = SHEET;
    for (let depth = 0; depth < 4; depth++) nested = await inSheet(nested);
    const deep = await apply(nested, transform, { embedded: true });
    t.equal(deep.report.status, 'unchanged');
    t.notMatch(JSON.stringify(deep.report.warnings), '--embedded', 'it was given already');
    t.match(
      deep.report.warnings.find(({ code }) => code === 'embedded-skipped'),
      { message: /more than 3 files deep/, part: 'xl/embeddings/a.xlsx' },
    );

    const twice = await inSheet(await inSheet(SHEET));
    for (const limits of [{ entries: 25 }, { inflatedBytes: 14_000 }]) {
      await t.resolves(rewrite(twice, null, [transform], { limits }));
      await t.rejects(rewrite(twice, null, [transform], { limits, embedded: true }), {
        code: 'LIMIT_EXCEEDED',
        message: new RegExp(`limit of ${Object.values(limits)}`),
      });
    }
    const bad = await apply(await inSheet(Buffer.from('no zip')), transform, { embedded: true });
    t.match(
      [String(bad.files['xl/embeddings/a.xlsx']), bad.report.warnings[0].code],
      ['no zip', 'embedded-skipped'],
    );
  },
);
