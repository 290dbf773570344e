import t from 'tap';
import { applyFormat } from 'deckpipe/transforms';
import { content, deck, fill, latin, paragraph, run, shape, table } from '../../support/deck.js';
import { document, wordParagraph, wordRun } from '../../support/documents.js';
import { newErrors } from '../../support/oracles.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';

const BODY = 'word/document.xml';
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const DECK = deck(content('a') + table([['b']]));
const DOCUMENT = document([
  'a',
  `<w:tbl><w:tblPr/><w:tblGrid/><w:tr><w:tc>${wordParagraph('b')}</w:tc></w:tr></w:tbl>`,
]);

t.test('a property is written in the units of each format', async (t) => {
  const cases = {
    'paragraph.space-after=6pt': ['<a:spcAft><a:spcPts val="600"/>', '<w:spacing w:after="120"/>'],
    'paragraph.lnSpc=1.5': ['<a:spcPct val="150000"/>', 'w:line="360" w:lineRule="auto"'],
    'paragraph.indent=-1cm': ['indent="-360000"', 'w:hanging="567"'],
    'paragraph.marginLeft=0.5in': ['marL="457200"', 'w:left="720"'],
    'paragraph.align=justify': ['algn="just"', '<w:jc w:val="both"/>'],
    'paragraph.bidi=on': ['rtl="1"', '<w:bidi/>'],
    'paragraph.tabs=20mm:right': ['<a:tab pos="720000" algn="r"/>', '<w:tab w:val="right" w:pos="1134"/>'],
    'run.size=10.5pt': ['sz="1050"', '<w:sz w:val="21"/>'],
    'run.bold=off': ['b="0"', '<w:b w:val="0"/>'],
    'run.caps=small': ['cap="small"', '<w:caps w:val="0"/><w:smallCaps/>'],
    'run.colour=accent2': ['<a:schemeClr val="accent2"/>', 'w:themeColor="accent2"'],
    'run.highlight=yellow': ['<a:highlight><a:srgbClr val="FFFF00"/>', '<w:highlight w:val="yellow"/>'],
    'run.baseline=sub': ['baseline="-25000"', 'w:val="subscript"'],
    'cell.anchor=middle': ['<a:tcPr anchor="ctr"/>', '<w:vAlign w:val="center"/>'],
    'cell.border-top=2pt dashed #f00': [
      '<a:lnT w="25400">',
      '<w:top w:val="dashed" w:sz="16" w:space="0" w:color="FF0000"/>',
    ],
  };
  for (const [setting, [drawing, word]] of Object.entries(cases)) {
    const job = applyFormat({ set: Object.fromEntries([setting.split('=')]) });
    t.match((await apply(DECK, job)).xml(), drawing, setting);
    t.match((await apply(DOCUMENT, job)).xml(BODY), word);
  }
});

t.test('every property can be set, validly and in any order, and cleared again', async (t) => {
  const rows = (await deckpipe(['--list-properties'])).stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/ {2,}/));
  const candidates = (help) => [
    /^[\w-]+(?=,)/.exec(help)?.[0].replace(/^(none|degrees)$/, ''),
    '2pt',
    '2',
    'C00000',
  ];
  const accepts = (name, value) => {
    try {
      return applyFormat({ set: { [name]: value } });
    } catch {
      return false;
    }
  };
  const settable = rows.filter(([, , , help]) => help !== 'can only be cleared').reverse();
  const set = Object.fromEntries(
    settable.map(([name, , , help]) => [name, candidates(help).find((value) => accepts(name, value))]),
  );
  t.ok(settable.length > 65);
  for (const [files, extension, part] of [
    [DECK, '.pptx'],
    [DOCUMENT, '.docx', BODY],
  ]) {
    const result = await applyStable(t, files, applyFormat({ set }));
    t.same(await newErrors(folderWith(t), extension, result.input, result.bytes), []);
    const cleared = await applyStable(
      t,
      result.bytes,
      applyFormat({ clear: ['body.*', 'paragraph.*', 'paragraph.level', 'run.*', 'cell.*'] }),
    );
    const bare = (xml) => xml.replace(/<(\w:(?:r|p|tc)Pr)(\/>|>(<w:rPr><\/w:rPr>)?<\/\1>)/g, '');
    t.equal(bare(cleared.xml(part)), bare((await apply(files, [])).xml(part)));
  }
});

t.test('setting reaches the list levels; clearing leaves the template, links and levels', async (t) => {
  t.match(
    (await apply(DECK, applyFormat({ set: { 'paragraph.align': 'right' } }))).xml(MASTER),
    /<a:lvl5pPr[^>]*algn="r"/,
  );
  const files = deck(
    shape(
      paragraph(
        run('a', 'lang="en" sz="900" u="sng"', `${fill('FF0000')}${latin('X')}<a:hlinkClick r:id="rId1"/>`),
        'lvl="2" algn="r"',
      ),
    ),
  );
  const { xml } = await apply(files, applyFormat({ clear: ['run.*', 'paragraph.*'] }));
  t.match(
    xml(),
    '<a:pPr lvl="2"></a:pPr><a:r><a:rPr lang="en"><a:latin typeface="X"/><a:hlinkClick r:id="rId1"/></a:rPr>',
  );
  t.equal(xml(MASTER), files[MASTER]);
});

t.test('in Word, frames go only by name, and tracked history stays', async (t) => {
  const history = '<w:pPrChange w:id="1" w:author="x"><w:pPr><w:jc w:val="right"/></w:pPr></w:pPrChange>';
  const files = document(
    wordParagraph(
      wordRun('a', '<w:rStyle w:val="Hyperlink"/><w:b/>'),
      `<w:framePr w:w="9"/><w:ind w:left="1" w:hanging="2"/><w:jc w:val="left"/>${history}`,
    ),
  );
  t.match(
    (await apply(files, applyFormat({ clear: ['paragraph.*', 'run.*'] }))).xml(BODY),
    `<w:pPr><w:framePr w:w="9"/>${history}</w:pPr><w:r><w:rPr><w:rStyle w:val="Hyperlink"/></w:rPr>`,
  );
  t.match(
    (await apply(files, applyFormat({ clear: ['paragraph.framePr', 'paragraph.ind'] }))).xml(BODY),
    '<w:pPr><w:jc w:val="left"/>',
  );
});

t.test('a wrong request lists what is allowed, and one that cannot apply warns', async (t) => {
  t.throws(() => applyFormat({ set: { 'run.sise': '1pt' } }), {
    code: 'USAGE',
    message: /Did you mean "size"\? It has: size, bold/,
  });
  t.throws(() => applyFormat({ set: { 'paragraph.align': 'middle' } }), { message: /left, center, right/ });
  t.throws(() => applyFormat({ set: { 'run.size': '12' } }), { message: /pt, cm, mm or in/ });
  t.throws(() => applyFormat({ set: { 'paragraph.divId': '1' } }), { message: /only be cleared/ });
  t.throws(() => applyFormat({ clear: ['size'] }), { message: /body, paragraph, run, cell/ });
  t.match((await apply(DECK, applyFormat({ set: { 'paragraph.autoSpaceDE': 'off' } }))).report.warnings, [
    { code: 'not-applicable' },
  ]);
});
