import t from 'tap';
import { applyFormat } from 'deckpipe/transforms';
import { content, deck, paragraph, run, shape, table } from '../../support/deck.js';
import { document, wordParagraph, wordRun } from '../../support/documents.js';
import { apply } from '../../support/run.js';

const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const NINETY = applyFormat({ set: { 'run.size': '90%' } });
const sizesOf = (xml) => xml.match(/(?<=\bsz="|<w:sz(Cs)? w:val=")[^"]+/g) ?? [];

t.test('sizes are scaled where they are stated, so what inherited still does', async (t) => {
  const list = '<a:lvl1pPr><a:defRPr sz="3000"/></a:lvl1pPr>';
  const files = deck(
    content(paragraph(run('inherits') + run('own', 'sz="1050"'))) + shape('from its list', { list }),
  );
  const { xml } = await apply(files, NINETY);
  t.same(sizesOf(xml()), ['945', '2700']);
  t.same(sizesOf(xml(MASTER)), ['3240', '2160', '1800', '1620', '1440', '1440']);
});

t.test("a size from out of scope, or Office's own default, is written on the run", async (t) => {
  const scoped = await apply(deck(content(['one', '', paragraph('two', 'lvl="1"')])), NINETY, {
    slides: '1',
  });
  t.same([sizesOf(scoped.xml()), sizesOf(scoped.xml(MASTER))[0]], [['2160', '2160', '1800'], '3600']);
  t.same(sizesOf((await apply(deck(shape('box') + table([['cell']])), NINETY)).xml()), ['1620', '1620']);
});

t.test('in Word, styles are scaled too, to half points, and the record of a change is not', async (t) => {
  const changed =
    '<w:sz w:val="40"/><w:szCs w:val="12pt"/><w:rPrChange w:id="1" w:author="A"><w:rPr><w:sz w:val="30"/></w:rPr></w:rPrChange>';
  const files = document(wordParagraph(wordRun('inherits') + wordRun('own', changed)));
  const { xml } = await apply(files, NINETY);
  t.same(sizesOf(xml('word/document.xml')), ['36', '10.8pt', '30']);
  t.same(sizesOf(xml('word/styles.xml')), ['20', '29']);
  t.same(sizesOf((await apply(files, NINETY, { parts: ['document'] })).xml('word/document.xml'))[0], '20');
});

t.test('text that gets much smaller is a warning, and a factor out of range is refused', async (t) => {
  const { report } = await apply(deck(content('text')), applyFormat({ set: { 'run.size': '50%' } }));
  t.match(report.warnings, [{ code: 'small-text', sizes: { before: 24, after: 12 } }]);
  t.throws(() => applyFormat({ set: { 'run.size': '0%' } }), { code: 'USAGE', message: /10% to 1000%/ });
});
