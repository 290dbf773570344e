// The fonts here have one width each, so every right size can be worked out by hand: a character of Consolas is
// 0.55 of its size wide, one of Old 0.5, and one of New 0.625. At 20 pt that is 10 pt before, and 12.5 pt after.
import fc from 'fast-check';
import t from 'tap';
import { applyAutofit, rewriteFonts } from 'deckpipe/transforms';
import {
  connector,
  deck,
  fill,
  group,
  latin,
  paragraph,
  picture,
  run,
  shape,
  table,
  title,
} from '../../support/deck.js';
import { trueType } from '../../support/font.js';
import { newErrors, textOf } from '../../support/oracles.js';
import { all, parse, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';
import { DATA_PART, DRAWING_PART, smartArtDeck } from '../../support/smart-art.js';

const FONTS = folderWith(t, { 'old.ttf': trueType('Old', 500), 'new.ttf': trueType('New', 625) });
const job = (options) => [
  rewriteFonts({ Old: 'New' }),
  applyAutofit({ mode: 'keep', fontDirs: [FONTS], installedFonts: false, ...options }),
];
const keep = (t, shapes, options) =>
  applyStable(t, typeof shapes === 'string' ? deck(shapes) : shapes, job(options));

const line = (text, size = 20, attributes = '') =>
  paragraph(run(text, `sz="${size * 100}"`, latin('Old')), attributes);
const bulleted = (text) =>
  paragraph(run(text, 'sz="2000"', latin('Old')), 'marL="254000" indent="-254000"', '<a:buChar char="-"/>');
const x = (count) => 'x'.repeat(count);
const box = (lines, frame, { body = '', ...more } = {}) =>
  shape(
    [lines].flat().map((text) => (text.startsWith('<') ? text : line(text))),
    { frame, body: `lIns="0" tIns="0" rIns="0" bIns="0" ${body}`, ...more },
  );
const sizesIn = (xml) => [...xml.matchAll(/<a:rPr[^>]* sz="(\d+)"/g)].map(([, size]) => size / 100);
const sizesOf = async (...args) => sizesIn((await keep(...args)).xml());
const framesIn = (xml) => xml.match(/<a:off [^>]*><a:ext [^>]*>/g);

t.test('what has room keeps its size, and nothing but the font is written', async (t) => {
  const files = deck(box(bulleted('xxxxxxx xxxxxxx'), [50, 50, 180, 200]));
  t.equal((await keep(t, files)).xml(), (await apply(files, rewriteFonts({ Old: 'New' }))).xml());
});

t.test('text gets smaller by the least that will do', async (t) => {
  t.same(await sizesOf(t, box(x(10), [50, 50, 110, 200])), [17], 'a word is not cut: 10 x 0.625 x 17 is 106');
  t.same(await sizesOf(t, box(bulleted('xxxxx xxxx'), [50, 50, 135, 26])), [18], 'it stays in its box');
  t.same(await sizesOf(t, box(x(10), [860, 50, 400, 200])), [16], 'it stays on the slide');
  t.same(await sizesOf(t, box(line(x(10), 10), [50, 50, 55, 200])), [8.5], 'small text goes by half points');
  t.same(
    await sizesOf(t, box([line(x(10)), line('x', 14)], [50, 50, 110, 200])),
    [17, 12],
    'other sizes follow',
  );
});

t.test('text stays clear of each kind of neighbour', async (t) => {
  const text = box(x(20), [50, 200, 800, 200]);
  const frame = [280, 190, 100, 50];
  const neighbours = {
    'a picture': picture(frame),
    'a filled shape': shape('', { frame, look: fill('FF0000') }),
    'a line': connector([280, 100, 0, 300]),
    'a table': table([['']], [280, 195, 100]),
    'other text': shape(paragraph(run('xx', 'sz="1900"', latin('Consolas'))), {
      frame: [283, 200, 100, 30],
      body: 'lIns="0" tIns="0"',
    }),
    'a picture in a stretched group': group([80, 190, 300, 50], [0, 0, 30, 5], picture([20, 0, 10, 5])),
  };
  for (const [name, neighbour] of Object.entries(neighbours)) {
    t.equal((await sizesOf(t, text + neighbour))[0], 18, name);
  }
  t.same(await sizesOf(t, deck(text, { layoutShapes: picture(frame, 'Logo') })), [18], "the layout's logo");
});

t.test('only what is seen, and where the lines lie, counts', async (t) => {
  const text = box(x(20), [50, 200, 800, 200]);
  const harmless = {
    'a picture below the line': picture([280, 240, 100, 50]),
    'the empty part of a text box': shape('x', { frame: [280, 200, 400, 30], body: 'lIns="2540000"' }),
    'a shape with neither fill nor line': shape('', { frame: [280, 190, 100, 50] }),
    'a hidden picture': picture([280, 190, 100, 50], 'Hidden" hidden="1'),
    'a panel behind it': picture([0, 0, 900, 500]),
  };
  for (const [name, other] of Object.entries(harmless)) t.same(await sizesOf(t, other + text), [20], name);
  t.same(await sizesOf(t, picture([40, 190, 240, 50]) + text), [18], 'but text on a panel stays on it');
});

t.test('turned text is judged where it lies', async (t) => {
  const upright = box(x(20), [100, 50, 30, 400], { body: 'vert="vert"' });
  t.same(await sizesOf(t, upright + picture([90, 280, 60, 50])), [18]);
  t.same(await sizesOf(t, upright + picture([140, 50, 300, 400])), [20]);
});

t.test('lines stay where they were if something stands between them', async (t) => {
  const lines = [x(20), ' ', ' ', ' ', ' ', ' ', ' ', ' ', 'below'];
  const { xml, report } = await keep(t, box(lines, [50, 50, 205, 400]) + picture([50, 80, 200, 160]));
  t.same(
    [sizesIn(xml())[0], /<a:lnSpc><a:spcPct val="(\d+)/.exec(xml())[1], report.warnings],
    [16, '125000', []],
  );
});

t.test('what was wrong before is left as it was', async (t) => {
  t.same(await sizesOf(t, box(['x', 'x', 'x'], [50, 50, 300, 10])), [20, 20, 20], 'an overflow');
  t.same(await sizesOf(t, box(x(10), [50, 50, 60, 200])), [20], 'a cut word');
});

t.test('a title or a label keeps its one line, and a list need not', async (t) => {
  const words = 'xxxxx xxxx';
  t.same(await sizesOf(t, box(words, [50, 50, 110, 200])), [17]);
  t.same(await sizesOf(t, title(line(`${x(30)} ${x(39)}`))), [19]);
  t.same(await sizesOf(t, box(bulleted(words), [50, 50, 130, 200])), [20]);
});

t.test('a stored scale is what the sizes start from', async (t) => {
  const { xml } = await keep(
    t,
    box(line(x(10), 32), [50, 50, 110, 200], {
      fit: '<a:normAutofit fontScale="62500" lnSpcReduction="20000"/>',
    }),
  );
  t.same(
    [sizesIn(xml()), /<a:normAutofit[^>]*>/.exec(xml())[0]],
    [[17], '<a:normAutofit lnSpcReduction="20000"/>'],
  );
});

t.test('a box that resizes grows only if it does not move, and is not seen', async (t) => {
  const label = (more) =>
    box(x(10), [50, 50, 100, 24.2], { body: 'wrap="none"', fit: '<a:spAutoFit/>', ...more });
  const grown = (await keep(t, label())).xml();
  t.same(sizesIn(grown), [20]);
  t.match(grown, /<a:off x="635000" y="635000"\/><a:ext cx="15\d{5}" cy="307340"/);
  const files = deck(label({ look: fill('FFFF00') }));
  const held = (await keep(t, files)).xml();
  t.same([sizesIn(held), framesIn(held)], [[15], framesIn(files['ppt/slides/slide1.xml'])]);
  t.match(held, '<a:noAutofit/>', 'and a visible one does not follow its text to a smaller size');
});

t.test('what looked alike stays alike', async (t) => {
  const row = box(x(10), [50, 50, 110, 100]) + box('x', [200, 50, 110, 100]);
  const others = box(line('x', 30), [400, 50, 110, 100]) + box('x', [600, 300, 200, 40]);
  t.same(await sizesOf(t, row + others), [17, 17, 30, 20]);
});

t.test('a table has one size, cuts no number and pushes into nothing', async (t) => {
  t.same(await sizesOf(t, table([[line('55,000,000'), line('x')]], [50, 50, 250])), [17, 17]);
  const wrapping = table([[line('xxxxx xxxx')], [line('x')]], [50, 50, 125]);
  t.same(await sizesOf(t, wrapping), [20, 20], 'it may grow into free room');
  t.same(await sizesOf(t, wrapping + picture([50, 115, 100, 50])), [17, 17]);
});

t.test('SmartArt changes in its drawing and in its data', async (t) => {
  const { xml, input, bytes } = await keep(t, smartArtDeck([x(9), 'x'], 'Old'));
  t.same(
    [sizesIn(xml(DRAWING_PART)), sizesIn(xml(DATA_PART))],
    [
      [17, 17],
      [17, 17],
    ],
  );
  t.equal(xml(DATA_PART).match(/custT="1"/g).length, 2);
  t.same(await newErrors(folderWith(t), '.pptx', input, bytes), []);
});

t.test('both branches of alternate content, and an equation, change together', async (t) => {
  const math =
    '<a14:m><m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"><m:r><a:rPr sz="2000"/><m:t>y</m:t></m:r></m:oMath></a14:m>';
  const branch = (text) => box(text, [50, 50, 140, 200]);
  const choice = branch(line('xxxxx xxxx ').replace('</a:p>', `${math}</a:p>`));
  const content =
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main">' +
    `<mc:Choice Requires="a14">${choice}</mc:Choice><mc:Fallback>${branch('y')}</mc:Fallback></mc:AlternateContent>`;
  t.same(await sizesOf(t, content), [18, 18, 18]);
});

t.test("a layout's own text is kept too", async (t) => {
  const { xml } = await keep(t, deck('', { layoutShapes: box(x(10), [50, 500, 110, 30]) }));
  t.same(sizesIn(xml('ppt/slideLayouts/slideLayout1.xml')), [17]);
});

t.test('the least size holds, and what cannot be kept is said', async (t) => {
  const slide =
    box(x(10), [50, 50, 102, 200], { name: 'Figure' }) +
    box(x(20), [50, 300, 800, 50]) +
    picture([255, 290, 100, 50]);
  const { xml, report } = await keep(t, slide, { minFontSize: 19 });
  t.ok(sizesIn(xml()).every((size) => size >= 19));
  t.match(report.warnings, [
    { code: 'overlap', slide: 1, message: /runs into a picture$/ },
    { code: 'cut-word', slide: 1, shape: 'Figure' },
  ]);
});

t.test('text that has no place cannot be kept', async (t) => {
  const { report } = await keep(t, shape(line('x'), { placeholder: 'type="ftr" idx="9"' }));
  t.match(report.warnings, [{ code: 'unmeasured', slide: 1 }]);
});

t.test('alone it changes nothing, and says so', async (t) => {
  const input = await zip(deck(box(x(40), [50, 50, 60, 10])));
  t.match(await deckpipe(['--autofit', 'keep', '--check'], { input }), {
    status: 0,
    stderr: /none comes before it/,
  });
});

t.test('on any slide, no shape moves, no text grows or changes, and no whole word is cut', async (t) => {
  const anyBox = fc.record({
    x: fc.nat(800),
    y: fc.nat(450),
    length: fc.integer({ min: 1, max: 14 }),
    spare: fc.integer({ min: 2, max: 60 }),
    size: fc.constantFrom(9, 14, 20, 32),
  });
  const widthOf = ({ length, size, spare }) => (length * size) / 2 + spare;
  const property = fc.asyncProperty(fc.array(anyBox, { minLength: 1, maxLength: 8 }), async (boxes) => {
    const files = deck(
      boxes.map((each) => box(line(x(each.length), each.size), [each.x, each.y, widthOf(each), 90])).join(''),
    );
    const result = await apply(files, job());
    const sizes = all(parse(result.xml()), 'rPr').map((properties) => properties.getAttribute('sz') / 100);
    return (
      boxes.every(
        (each, index) =>
          sizes[index] <= each.size &&
          sizes[index] % 0.5 === 0 &&
          sizes[index] * 0.625 * each.length <= widthOf(each),
      ) &&
      String(framesIn(result.xml())) === String(framesIn(files['ppt/slides/slide1.xml'])) &&
      JSON.stringify(textOf(result.files)) === JSON.stringify(textOf(files))
    );
  });
  await t.resolves(fc.assert(property, { seed: 20261220, numRuns: 60 }));
});
