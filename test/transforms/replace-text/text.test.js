import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { applyAutofit, replaceText } from 'deckpipe/transforms';
import { deck, paragraph, run, shape, table } from '../../support/deck.js';
import { document, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { paragraphsOf, textOf } from '../../support/oracles.js';
import { all, escape, parse, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, jsonLines, runs, SLIDE } from '../../support/run.js';
import { DATA_PART, DRAWING_PART, smartArtDeck } from '../../support/smart-art.js';

const BODY = 'word/document.xml';
const NAME = { 'Old Harbour Ltd': 'Quay & Co' };

async function replaced(text, rules, options) {
  const { xml } = await apply(deck(shape(paragraph(run(text)))), replaceText(rules, options));
  return all(parse(xml()), 't')[0].textContent;
}

t.test('a name is found however the runs are cut, and takes the look of its first letter', async (t) => {
  const lines = [
    run('Old ') + run('Har', 'err="1"') + run('bour Ltd', 'dirty="0"'),
    run('At Old ', 'i="1"') + run('Harbour', 'b="1"') + run(' Ltd now', 'u="sng"'),
    run('Old ', 'lang="en-GB"') + run('Harbour Ltd', 'lang="en-US"'),
  ];
  const { xml, report } = await applyStable(
    t,
    deck(shape(lines.map((line) => paragraph(line)))),
    replaceText(NAME),
  );
  t.same(xml().match(/<a:p>.*?<\/a:p>/g), [
    paragraph(run('Quay & Co')),
    paragraph(run('At Quay & Co', 'i="1"') + run(' now', 'u="sng"')),
    paragraph(run('Quay & Co', 'lang="en-GB"')),
  ]);
  t.same([report.counts, report.warnings], [{ replaceText: 3 }, []]);
});

t.test('text that is cut at random gives what the plain string gives, look for look', async (t) => {
  const letters = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '<', '&', 'é', '😀'), maxLength: 24 });
  const short = (minLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b', ' ', '&', '😀'), minLength, maxLength: 3 });
  const formats = [
    [
      (pieces) => deck(shape(paragraph(pieces.map((text, at) => run(text, `sz="${at + 100}"`)).join('')))),
      SLIDE,
    ],
    [
      (pieces) =>
        document(
          wordParagraph(pieces.map((text, at) => wordRun(text, `<w:sz w:val="${at + 100}"/>`)).join('')),
        ),
      BODY,
    ],
    [
      (pieces) =>
        workbook({
          strings: [
            pieces
              .map(
                (text, at) =>
                  `<r><rPr><sz val="${at + 100}"/></rPr><t xml:space="preserve">${escape(text)}</t></r>`,
              )
              .join(''),
          ],
        }),
      'xl/sharedStrings.xml',
    ],
  ];
  const looksOf = (xml) =>
    all(parse(xml), 'r').flatMap((element) =>
      Array.from(element.textContent, (letter) => letter + /"(1\d\d)"/.exec(element)[1]),
    );
  await t.resolves(
    fc.assert(
      fc.asyncProperty(
        fc.array(letters, { minLength: 1, maxLength: 6 }),
        short(1),
        short(0),
        fc.constantFrom(...formats),
        async (pieces, from, to, [build, part]) => {
          const looks = pieces.flatMap((text, at) => Array.from(text, (letter) => [letter, at + 100]));
          const expected = [];
          for (let at = 0; at < looks.length;) {
            const isMatch = looks
              .slice(at)
              .map(([letter]) => letter)
              .join('')
              .startsWith(from);
            expected.push(...Array.from(isMatch ? to : looks[at][0], (letter) => letter + looks[at][1]));
            at += isMatch ? [...from].length : 1;
          }
          const xml = (await apply(build(pieces), replaceText([{ from, to }]))).xml(part);
          const text = all(parse(xml), 't')
            .map(({ textContent }) => textContent)
            .join('');
          return (
            text === pieces.join('').replaceAll(from, () => to) && looksOf(xml).join() === expected.join()
          );
        },
      ),
      { seed: 20261221, numRuns: runs(600) },
    ),
  );
});

t.test('what a rule matches', async (t) => {
  const cases = [
    ['either normal form', 'Cafe\u0301, Café, cafe\u0301', { 'Cafe\u0301': 'X' }, {}, 'X, X, cafe\u0301'],
    ['no letter without its accent', 'Cafe\u0301 Cafe', { Cafe: 'X' }, {}, 'Cafe\u0301 X'],
    ['Hangul in letters', '한국 한국'.normalize('NFD'), { 한: 'X' }, {}, 'X국 X국'.normalize('NFD')],
    ['a no-break space', 'a\u00a0b a\u202fb', { 'a b': 'X' }, {}, 'X X'],
    ['signs, as they are', 'a.c abc $1', { 'a.c': '$&', $1: '\\' }, {}, '$& abc \\'],
    ['all rules at once', 'cat dog', { cat: 'dog', dog: 'cat' }, {}, 'dog cat'],
    ['the longest', 'Old Harbour, Old', { Old: 'A', 'Old Harbour': 'B' }, {}, 'B, A'],
    ['any case', 'ÄRGER ärger Ärger', { ärger: 'x', ÄRGER: 'X' }, { ignoreCase: true }, 'X x x'],
    [
      'whole words',
      "Acme's Acmeé Acme_1 Acme社 (C++)",
      { Acme: 'X', 'C++': 'Y' },
      { wholeWord: true },
      "X's Acmeé Acme_1 X社 (Y)",
    ],
    [
      'groups',
      'FY24 FY2025',
      [{ from: /FY(?<year>\d\d)\b/, to: '20$1/$<year> $$ $&' }],
      {},
      '2024/24 $ FY24 FY2025',
    ],
    [
      'a pattern beside a literal',
      'ab1',
      [
        { from: /b\d/, to: 'P' },
        { from: 'a', to: 'b' },
      ],
      {},
      'bP',
    ],
    ['an empty match, as in sed', 'ab', [{ from: /.*/, to: 'X' }], {}, 'X'],
    ['both ends', 'ab', [{ from: /^|$/, to: '"' }], {}, '"ab"'],
    ['markup stays text', 'a', { a: '<a:br/>&amp;]]>' }, {}, '<a:br/>&amp;]]>'],
  ];
  for (const [name, text, rules, options, expected] of cases) {
    t.equal(await replaced(text, rules, options), expected, name);
  }
});

t.test('a wrong rule is refused', async (t) => {
  const cases = [
    [{ '': 'x' }, /has no old text/],
    [{ 'a\nb': 'x' }, /holds a line break/],
    [{ a: 'x\ty' }, /control character/],
    [[{ from: /(a)/, to: 'costs $5' }], /no group for \$5.*write \$\$/],
    [
      [
        { from: 'é', to: 'x' },
        { from: 'e\u0301', to: 'y' },
      ],
      /conflicts with/,
    ],
    [[{ from: 1, to: 'x' }], /a string or a RegExp/],
  ];
  for (const [rules, message] of cases) t.throws(() => replaceText(rules), { code: 'USAGE', message });
});

t.test('no match crosses a paragraph, a break or a field, and a slide number stays', async (t) => {
  const field = (type, text) => `<a:fld id="{0}" type="${type}"><a:t>${text}</a:t></a:fld>`;
  const lines = [
    run('a'),
    `${run('b a')}<a:br/>${run('b a')}${field('datetime', 'b ab')}${field('slidenum', '7')}`,
  ];
  const { xml } = await apply(
    deck(shape(lines.map((line) => paragraph(line)))),
    replaceText({ ab: 'X', 7: '8' }),
  );
  t.same(paragraphsOf(xml()), ['a', 'b a\nb ab X7']);
});

t.test('it reaches notes, templates, tables, SmartArt and alt text, as far as the scope does', async (t) => {
  const slide = {
    shapes: table([['Old']]) + shape('x').replace('name="Box"', 'name="Old" descr="An Old logo"'),
    notes: shape('Old'),
  };
  const files = deck([slide, shape('Old')], { layoutShapes: shape('Old') });
  const left = ({ files }) =>
    Object.entries(textOf(files)).flatMap(([name, texts]) => (texts.includes('Old') ? name : []));
  const whole = await apply(files, replaceText({ Old: 'New' }));
  t.same(left(whole), []);
  t.match(whole.xml(), 'name="Old" descr="An New logo"');
  t.same(left(await apply(files, replaceText({ Old: 'New' }), { slides: '1' })), [
    'ppt/slides/slide2.xml',
    'ppt/slideLayouts/slideLayout1.xml',
  ]);
  const { xml } = await apply(smartArtDeck(['Old'], 'Arial'), replaceText({ Old: 'New' }));
  t.same(
    [DATA_PART, DRAWING_PART].map((name) => paragraphsOf(xml(name))),
    [['New'], ['New']],
  );
});

t.test(
  "in Word, field codes and deleted text stay, and the reader's text is matched around them",
  async (t) => {
    const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    const tracked = (name, inner) => `<w:${name} w:id="1" w:author="A">${inner}</w:${name}>`;
    const box = (text) =>
      `<w:r><w:pict><v:shape alt="Old"><v:textbox><w:txbxContent>${wordParagraph(text)}</w:txbxContent></v:textbox></v:shape></w:pict></w:r>`;
    const body = [
      `${wordRun('O')}${mark('begin')}<w:r><w:instrText>REF Old</w:instrText></w:r>${wordRun('Old')}${mark('separate')}${wordRun('ld Old')}${mark('end')}`,
      `${tracked('ins', wordRun('O'))}<w:bookmarkStart w:id="0" w:name="Old"/>${tracked('del', '<w:r><w:delText>Old</w:delText></w:r>')}${tracked('ins', wordRun('ld'))}`,
      tracked('moveFrom', wordRun('Old') + box('Old')),
      `${wordRun('O\tld')}<w:hyperlink w:anchor="Old">${wordRun('Old')}</w:hyperlink>${box('Old')}`,
      '<w:r><w:t>Cut.it</w:t></w:r>',
    ];
    const files = document(
      body.map((line) => wordParagraph(line)),
      { header: wordParagraph('Old') },
    );
    const { xml } = await applyStable(t, files, replaceText({ Old: 'New', 'Cut.': ' ' }));
    t.same(paragraphsOf(xml(BODY)), ['OOldld New', 'New', 'OldOld', 'O\tldNewNew', ' it']);
    t.match(xml(BODY), /REF Old.*w:name="Old".*<w:delText>Old.*w:anchor="Old".*alt="New".*preserve"> it/);
    t.same(paragraphsOf(xml('word/header.xml')), ['New']);
  },
);

t.test('text that Word will fill in again is a warning', async (t) => {
  const bound = (inner) =>
    `<w:sdt><w:sdtPr><w:dataBinding w:xpath="/a" w:storeItemID="{0}"/></w:sdtPr><w:sdtContent>${inner}</w:sdtContent></w:sdt>`;
  const { report } = await apply(
    document([wordParagraph(bound(wordRun('Old 1'))), bound(wordParagraph('Old 2')), 'Old 3']),
    replaceText({ Old: 'New' }),
  );
  t.same(
    report.warnings.map(({ code, message }) => [code, /"(.*)"/.exec(message)[1]]),
    [
      ['text-left', 'Old 1'],
      ['text-left', 'Old 2'],
    ],
  );
});

t.test('a deleted run goes, and a no-break hyphen is a hyphen', async (t) => {
  const { xml } = await apply(
    deck(shape([paragraph(run('a') + run('b', 'b="1"')), paragraph(run('a'))])),
    replaceText({ a: '' }),
  );
  t.same(xml().match(/<a:p>.*?<\/a:p>/g), [paragraph(run('b', 'b="1"')), paragraph(run(''))]);
  const name = '<w:r><w:t>Quay</w:t><w:noBreakHyphen/><w:t>pass</w:t></w:r>';
  const word = await apply(document(wordParagraph(name)), replaceText({ 'Quay-pass': 'Go' }));
  t.match(word.xml(BODY), '<w:r><w:t>Go</w:t></w:r>');
});

t.test('a match in a part of another format is a warning', async (t) => {
  const parts = [
    { name: 'ppt/inner.docx', type: 'application/vnd.ms-word', bytes: await zip(document('Old')) },
    { name: 'ppt/logo.svg', type: 'image/svg+xml', bytes: '<svg id="Other"><text>Old</text></svg>' },
  ];
  const files = deck(
    {
      shapes: '',
      links: [
        ['package', 'ppt/inner.docx'],
        ['image', 'ppt/logo.svg'],
      ],
    },
    { parts },
  );
  const warningsOf = async (...args) =>
    (await apply(files, ...args)).report.warnings.map(({ code, message }) => `${code} ${message}`);
  t.match(await warningsOf(replaceText({ Old: 'New' })), [
    /text-left .*inner\.docx\. Add --embedded/,
    /text-left .*logo\.svg/,
  ]);
  t.match(await warningsOf(replaceText({ Other: 'New' })), [/^unmatched-rule/]);
});

t.test('keep measures the new words', async (t) => {
  const files = deck(shape(paragraph(run('Acme', 'sz="2000"')), { frame: [50, 50, 110, 32] }));
  const { xml } = await apply(files, [
    replaceText({ Acme: 'Harbourmaster' }),
    applyAutofit({ mode: 'keep' }),
  ]);
  t.ok(Number(/sz="(\d+)"/.exec(xml())[1]) < 2000);
});

t.test('on the command line', async (t) => {
  const text =
    'Last year, as in most years before it, a=b and Old Harbour Ltd carried more people than ever before.';
  const cwd = folderWith(t, {
    'a.pptx': await zip(deck([shape('x'), shape([text, '\u202eOld Harbour Ltd'])])),
    'slow.pptx': await zip(deck(shape(`${'a'.repeat(60)}!`))),
    'config.json': '{ "replace": ["a\\\\=b= c ", "Old=Lost"], "replaceRegex": { "year(?=s)": "month" } }',
  });
  const dry = await deckpipe(
    ['a.pptx', '--replace', 'Old Harbour Ltd=Quay & Co', '--replace', 'Nowhere=x', '--dry-run'],
    { cwd },
  );
  t.match(
    dry.stderr,
    'a.pptx: slide 2: …years before it, a=b and [Old Harbour Ltd → Quay & Co] carried more people than…\n',
  );
  t.match(dry.stderr, 'slide 2: \\u202e[Old');
  t.match(dry.stderr, 'the text rule "Nowhere=x" matched nothing');

  const args = [
    'a.pptx',
    '--config',
    'config.json',
    '--replace',
    'Old==New',
    '--replace-regex',
    '(?<=more )p\\-?(\\w+)=$1\\=',
    '--check',
    '--json',
  ];
  const [{ notes }] = jsonLines((await deckpipe(args, { cwd })).stdout);
  t.same(
    notes.map(({ message }) => /\[.*\]/.exec(message)[0]),
    ['[year → month]', '[a=b → c ]', '[Old → =New]', '[people → eople=]', '[Old → =New]'],
  );
  t.match(await deckpipe(['a.pptx', '--replace-regex', '(=x', '--check'], { cwd }), {
    status: 2,
    stderr: /no regular expression \(unterminated group\)/,
  });

  const slow = await deckpipe(
    ['a.pptx', 'slow.pptx', '--replace-regex', '^(a+)+$|Old=New', '--out-dir', join(cwd, 'out'), '--json'],
    { cwd },
  );
  t.match(
    [slow.status, jsonLines(slow.stdout)],
    [
      3,
      [
        { status: 'changed' },
        { error: { code: 'TRANSFORM_FAILED', part: SLIDE, message: /ran for over 5 seconds, at "aaa/ } },
      ],
    ],
  );
});
