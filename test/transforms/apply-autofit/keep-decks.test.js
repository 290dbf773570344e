// What `keep` does across the slides of a deck, and with shapes, pictures and bullets that are not plain.
import { PNG } from 'pngjs';
import t from 'tap';
import { applyAutofit, rewriteFonts } from 'deckpipe/transforms';
import { bullet, content, deck, latin, paragraph, picture, run, shape, title } from '../../support/deck.js';
import { document, wordFonts } from '../../support/documents.js';
import { keeper, x } from '../../support/keeping.js';
import { applyStable } from '../../support/run.js';

const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const keep = keeper(t, '.pptx');
const OLD = { theme: { heading: 'Old', body: 'Old' } };

const sizesIn = (xml) => [...xml.matchAll(/<a:rPr[^>]* sz="(\d+)"/g)].map(([, size]) => size / 100);
const ownSizes = ({ xml }, count) =>
  Array.from({ length: count }, (_, index) => sizesIn(xml(`ppt/slides/slide${index + 1}.xml`))[0]);
const masterTitleSize = ({ xml }) => /<p:titleStyle>.*? sz="(\d+)"/.exec(xml(MASTER))[1] / 100;
/** The title's box is 850 pt wide: 37 letters of New at 36 pt, 41 at 32 pt, and 46 at 29 pt. */
const titles = (...lengths) => lengths.map((length) => title(x(length)));

t.test('titles that shared a size share one, which they inherit', async (t) => {
  const result = await keep(t, deck(titles(10, 38, 41, 20), OLD));
  t.equal(masterTitleSize(result), 32);
  t.same(ownSizes(result, 4), Array(4).fill(undefined));
});

t.test('a few long titles take one second size', async (t) => {
  const result = await keep(t, deck(titles(46, 43, ...Array(8).fill(10)), OLD));
  t.equal(masterTitleSize(result), 36);
  t.same(ownSizes(result, 3), [29, 29, undefined]);
});

t.test(
  'a title that states its size gets the shared one, and a stored scale is not applied twice',
  async (t) => {
    const stated = title(paragraph(run('Short', 'sz="3600"')));
    const scaled = title('Short', { fit: '<a:normAutofit fontScale="90000"/>' });
    const result = await keep(t, deck([...titles(41, 41), stated, scaled], OLD));
    t.same(ownSizes(result, 4), [undefined, undefined, 32, 32]);
    t.notMatch(result.xml('ppt/slides/slide4.xml'), 'fontScale');
  },
);

t.test('with some slides out of scope, the master stays', async (t) => {
  const files = deck(
    ['x'.repeat(46), 'Short', 'Other'].map((text) => title(paragraph(run(text, '', latin('Courier New'))))),
  );
  const job = [rewriteFonts({ 'Courier New': 'Montserrat' }), applyAutofit({ mode: 'keep' })];
  t.equal(masterTitleSize(await applyStable(t, files, job, { slides: '1-2' })), 36);
});

t.test('a deck longer than the survey is as even', async (t) => {
  const lengths = Array.from({ length: 230 }, (_, index) => [10, 38, 41][index % 3]);
  const result = await keep(t, deck(titles(...lengths), OLD));
  t.equal(masterTitleSize(result), 32);
  t.same(new Set(ownSizes(result, 230)), new Set([undefined]));
});

t.test('body text that must shrink shares a size, and the rest keeps its own', async (t) => {
  const result = await keep(
    t,
    deck(
      [10, 56, 59].map((length) => content(x(length))),
      OLD,
    ),
  );
  t.same(ownSizes(result, 3), [undefined, 22, 22]);
});

const line = (text) => paragraph(run(text, 'sz="2000"', latin('Old')));
const NO_INSETS = 'lIns="0" tIns="0" rIns="0" bIns="0"';

t.test('text keeps to the text area of any preset shape', async (t) => {
  // The share of the width that ECMA-376 gives each, rounded down.
  for (const [geometry, share] of Object.entries({
    irregularSeal2: 0.429,
    star5: 0.381,
    heart: 0.666,
    flowChartDelay: 0.853,
  })) {
    const { xml } = await keep(
      t,
      deck(shape(line(x(10)), { geometry, frame: [50, 50, 104 / share, 104 / share], body: NO_INSETS })),
    );
    t.same(sizesIn(xml()), [16], geometry);
  }
});

t.test('text may run over a watermark', async (t) => {
  async function sizeBeside(alpha, effect = '') {
    const bytes = PNG.sync.write({ width: 1, height: 1, data: Buffer.of(0, 0, 0, alpha) });
    const mark = picture([155, 0, 300, 300]).replace(
      '<p:blipFill/>',
      `<p:blipFill><a:blip r:embed="rId2">${effect}</a:blip></p:blipFill>`,
    );
    const shapes = mark + shape(line(x(10)), { frame: [50, 50, 400, 30], body: NO_INSETS });
    const parts = [{ name: 'ppt/media/mark.png', bytes }];
    const files = deck({ shapes, links: [['image', 'ppt/media/mark.png']] }, { parts });
    files['[Content_Types].xml'] = files['[Content_Types].xml'].replace(
      '<Default',
      '<Default Extension="png" ContentType="image/png"/>$&',
    );
    return sizesIn((await keep(t, files)).xml())[0];
  }
  t.equal(await sizeBeside(255), 16);
  t.equal(await sizeBeside(15), 20);
  t.equal(await sizeBeside(255, '<a:alphaModFix amt="6000"/>'), 20);
});

t.test('a bullet that is a shape keeps its font', async (t) => {
  const item = (character, font) => paragraph(run('Pier', '', latin('Verdana')), '', bullet(character, font));
  const fontsAfter = async (rules) => {
    const { xml } = await applyStable(
      t,
      deck(shape([item('○', 'Arial'), item('■'), item('–', 'Arial')])),
      rewriteFonts(rules),
    );
    return [...xml().matchAll(/<a:buFont typeface="([^"]*)"/g)].map(([, name]) => name);
  };
  t.same(await fontsAfter({ '*': 'Open Sans' }), ['Arial', 'Verdana', 'Open Sans']);
  t.same(
    await fontsAfter({ '*': 'Open Sans', 'bullet:*': 'Open Sans' }),
    ['Open Sans', 'Open Sans'],
    'unless a rule asks',
  );

  const level = (index, character, font = '') =>
    `<w:lvl w:ilvl="${index}"><w:numFmt w:val="bullet"/><w:lvlText w:val="${character}"/><w:rPr>${font}</w:rPr></w:lvl>`;
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, '●')}${level(1, '○', wordFonts('Arial'))}${level(2, '-', wordFonts('Arial'))}</w:abstractNum>`;
  const { xml } = await applyStable(t, document('Text', { numbering }), rewriteFonts({ '*': 'Open Sans' }));
  t.same(
    [...xml('word/numbering.xml').matchAll(/w:ascii="([^"]*)"/g)].map(([, name]) => name),
    ['Calibri', 'Arial', 'Open Sans'],
  );
});

t.test('a word that was all but whole, and may have shown so, is whole afterwards', async (t) => {
  // The box has room for 100 pt: ten letters of Old at 20 pt.
  const label = (size) => shape(paragraph(run(x(10), `sz="${size * 100}"`)), { frame: [50, 50, 114.4, 200] });
  t.ok(ownSizes(await keep(t, deck(label(21), OLD)), 1)[0] <= 16);
  t.same(ownSizes(await keep(t, deck(label(28), OLD)), 1), [28], 'one that was plainly cut stays so');
});
