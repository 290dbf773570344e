// Names that a line break or the end of a paragraph parts.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../support/deck.js';
import { document, wordParagraph, wordRun } from '../../support/documents.js';
import { all, escape, parse } from '../../support/package.js';
import { apply, applyStable } from '../../support/run.js';
import { sheetWith } from '../../support/text-parts.js';

const shown = (xml) => parse(xml.replace(/<[aw]:br\/>/g, '\n')).documentElement.textContent;
const FORMATS = [
  [
    'ppt/slides/slide1.xml',
    (lines) => deck(shape(paragraph(lines.map((line) => run(line)).join('<a:br/>')))),
  ],
  [
    'word/document.xml',
    (lines) =>
      document(
        wordParagraph(
          `<w:r>${lines.map((line) => `<w:t xml:space="preserve">${escape(line)}</w:t>`).join('<w:br/>')}</w:r>`,
        ),
      ),
  ],
  ['xl/strings.xml', (lines) => sheetWith([lines.join('\n')], { isTable: false })],
];

t.test('a name is replaced across a line break, which stays where there are words for it', async (t) => {
  for (const [text, rules, expected] of [
    ['Harbour\nFerries', { 'Harbour Ferries': 'Quayline' }, 'Quayline'],
    ['By Harbour \nFerries today', { 'Harbour Ferries': 'Quayline' }, 'By Quayline \ntoday'],
    ['Harbour\nFerries.', { 'Harbour Ferries': 'Quay & Co', Harbour: 'Port' }, 'Quay &\nCo.'],
    ['Old\nHarbour\nFerries', { 'Old Harbour Ferries': 'Quay Line' }, 'Quay\nLine'],
    ['Sea-\nLink', { 'Sea-Link': 'Quay Line' }, 'Quay\nLine'],
    ['海港\n渡轮', { 海港渡轮: '码头' }, '码头'],
    ['Harbour\n\nFerries', { 'Harbour Ferries': 'Quayline' }, 'Harbour\n\nFerries'],
  ]) {
    for (const [part, build] of FORMATS) {
      const { xml } = await applyStable(t, build(text.split('\n')), replaceText(rules));
      t.equal(shown(xml(part)), expected, part);
    }
  }
});

t.test('each line keeps its formatting, and a link keeps some text', async (t) => {
  const runsOf = async (second, to) => {
    const files = deck(shape(paragraph(`${run('Harbour', 'sz="4000"')}<a:br/>${second}`)));
    const { xml } = await apply(files, replaceText({ 'Harbour Ferries': to }));
    return all(parse(xml()), 'r').map((each) => `${each.textContent} ${each.firstChild.getAttribute('sz')}`);
  };
  t.same(await runsOf(run('Ferries', 'sz="2000"'), 'Quay Line'), ['Quay 4000', 'Line 2000']);
  t.same(await runsOf(run('Ferries', 'sz="2000"', '<a:hlinkClick r:id="rId1"/>'), 'Quayline'), [
    'Quayline 2000',
  ]);
});

t.test('a pattern keeps to its line, and what it would match across a break is a warning', async (t) => {
  for (const [part, build] of FORMATS) {
    const files = build(['Harbour', 'Ferries']);
    t.equal(
      shown((await apply(files, replaceText([{ from: /$/, to: '!' }]))).xml(part)),
      'Harbour!\nFerries!',
    );
    const { report } = await apply(files, replaceText([{ from: /Harbour Ferr(y|ies)/, to: 'Quayline' }]));
    t.match(report, { status: 'unchanged', warnings: [{ code: 'text-left', message: /a line break/ }] });
  }
});

t.test('a name that runs over two paragraphs is a warning', async (t) => {
  const lines = ['Harbour', 'Ferries'];
  for (const files of [deck(shape(lines)), document(lines.map((line) => wordParagraph(wordRun(line))))]) {
    const { report } = await apply(files, replaceText({ 'Harbour Ferries': 'Quayline' }));
    t.match(report, { status: 'unchanged', warnings: [{ code: 'text-left', message: /two paragraphs/ }] });
  }
});

t.test('text that has the new name already stays, though that holds the old name', async (t) => {
  const files = deck(shape('Acme, Acme Group, Acme Groupware'));
  const { xml } = await applyStable(t, files, replaceText({ Acme: 'Acme Group' }));
  t.equal(shown(xml()), 'Acme Group, Acme Group, Acme Group Groupware');
});

t.test('a reading aid follows its word, and goes only with it', async (t) => {
  const files = sheetWith(['東京の港'], { isTable: false });
  files['xl/strings.xml'] = files['xl/strings.xml'].replace(
    '</si>',
    '<rPh sb="0" eb="2"><t>トウキョウ</t></rPh><rPh sb="3" eb="4"><t>ミナト</t></rPh></si>',
  );
  const { xml } = await applyStable(t, files, replaceText({ 東京: '名古屋' }));
  t.match(xml('xl/strings.xml'), '<t>名古屋の港</t><rPh sb="4" eb="5"><t>ミナト</t></rPh></si>');
});
