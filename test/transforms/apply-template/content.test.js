// What becomes of a slide's content on a new template.
import fc from 'fast-check';
import t from 'tap';
import {
  connector,
  content,
  fill,
  group,
  latin,
  paragraph,
  run,
  shape,
  table,
  title,
} from '../../support/deck.js';
import { move, slideIn } from '../../support/moved.js';
import { zip } from '../../support/package.js';
import { runs } from '../../support/run.js';
import { brandTemplate, footer, panel, slideNumber, themed } from '../../support/template.js';

const sized = (text, size, look = '') => paragraph(run(text, `sz="${100 * size}"`, look));
const near = (t, found, wanted, message) =>
  t.ok(Math.abs(found - wanted) < 0.02 * Math.max(1, wanted), message, { found, wanted });
const POINTS = ['Crossings rose by a fifth', 'The night boat pays its way', 'Two piers need new ramps'];

t.test('the layout follows what a slide holds, whatever its old one was called', async (t) => {
  const { slides, files } = await move(t, [
    title('One') + content(POINTS),
    title('Two') +
      content(POINTS, { frame: [36, 110, 310, 370] }) +
      content(POINTS, { placeholder: 'idx="2"', frame: [374, 110, 310, 370] }),
    title('Free') + content('') + table([['a', 'b']], [100, 200, 400]),
    title('Part two', { frame: [36, 230, 648, 70] }),
    panel([100, 100, 300, 200], themed('accent1')),
  ]);
  t.equal(slideIn(files, 1).layout, 'Cover');
  t.same(
    slides.map(({ layout }) => layout),
    ['Title and Content', 'Two Content', 'Title Only', 'Section', 'Blank'],
  );
  t.same(
    slides[1].shapes.map(({ role, frame }) => [role, frame]),
    [
      ['title', undefined],
      ['body 1', undefined],
      ['body 2', undefined],
    ],
  );
  t.same(
    slides[2].shapes.map(({ name }) => name),
    ['Title', 'Table'],
    'no empty placeholder is left',
  );
});

t.test('text inherits its look, and keeps its emphasis, levels and code', async (t) => {
  const old = fill('333333') + latin('Georgia');
  const body = [
    paragraph(
      run('Plain words and more of them ', 'sz="2800"', old) +
        run('bold', 'sz="2800" b="1"', old) +
        run(' red', 'sz="2800"', fill('C00000')),
    ),
    paragraph(
      run('Call it with ', 'sz="2400"', old) + run('fares()', 'sz="2400"', latin('Consolas')),
      'lvl="1" marL="900000"',
    ),
  ];
  const { slides, warnings } = await move(t, [
    title(sized('Fares', 44, old), { frame: [10, 10, 700, 80] }) +
      content(body, { frame: [20, 120, 600, 300] }) +
      footer('Winter') +
      slideNumber(),
  ]);
  const { shapes } = slides[0];
  t.same(
    shapes.map(({ role, frame, sizes }) => [role, frame, sizes]),
    ['title', 'body 1', 'ftr', 'sldNum'].map((role) => [role, undefined, []]),
  );
  t.notMatch(shapes[0].xml + shapes[1].xml, /Georgia|333333|marL/);
  t.match(shapes[1].xml, /b="1".*bold.*C00000.*lvl="1".*Consolas/);
  t.same(warnings, []);
});

t.test('text boxes that plainly are the title and the body become them', async (t) => {
  const shapes =
    shape(sized('Next steps', 36), { frame: [30, 20, 660, 60] }) +
    shape(POINTS, { frame: [30, 120, 660, 300] });
  const { slides } = await move(t, [{ layout: 'Empty', shapes }]);
  t.same(
    slides[0].shapes.map(({ role, frame }) => [role, frame]),
    [
      ['title', undefined],
      ['body 1', undefined],
    ],
  );
});

t.test('a diagram moves as one picture, clear of the title and the footer', async (t) => {
  const box = (text, frame) => shape(sized(text, 20), { frame, look: themed('bg2') });
  const old = [
    [20, 100, 200, 100],
    [220, 150, 280, 0],
    [500, 100, 200, 430],
  ];
  const { slides } = await move(t, [
    title('Flow') +
      box('From', old[0]) +
      connector(old[1]) +
      group(old[2], [0, 0, 20, 43], box('To', [0, 0, 20, 43])),
  ]);
  const [, from, ...others] = slides[0].shapes;
  const scale = from.frame[2] / 200;
  for (const [index, { frame, name }] of [from, ...others].entries()) {
    const [x, y, width, height] = old[index];
    const wanted = [
      from.frame[0] + scale * (x - 20),
      from.frame[1] + scale * (y - 100),
      scale * width,
      scale * height,
    ];
    for (const side of [0, 1, 2, 3]) near(t, frame[side], wanted[side], `${name} keeps its place and shape`);
  }
  t.ok(
    from.frame[1] > 85 && from.frame[1] + 430 * scale < 498 && scale > 0.85,
    'as large as the room allows',
  );
  for (const { sizes } of [from, others[1]]) {
    t.ok(sizes[0] <= 20 * scale && sizes[0] > 17 * scale, 'its text scales too');
  }
});

t.test('a body that an arrow points into moves with the arrow', async (t) => {
  const { slides } = await move(t, [title('Look') + content(POINTS) + connector([300, 170, 200, 0])]);
  const [, body, arrow] = slides[0].shapes;
  const scale = body.frame[2] / 648;
  t.equal(body.role, 'body 1');
  near(t, arrow.frame[1] - body.frame[1], 60 * scale, 'the arrow is at the same line');
  t.ok(body.sizes[0] <= 26 * scale);
});

t.test('a text beside a figure flows into the room that the figure leaves', async (t) => {
  const { slides } = await move(t, [
    title('Both') +
      content(POINTS, { frame: [36, 110, 330, 370] }) +
      panel([400, 130, 280, 280], themed('accent1')),
  ]);
  const [, body, figure] = slides[0].shapes;
  t.ok(body.frame[0] + body.frame[2] < figure.frame[0]);
  near(t, figure.frame[2], figure.frame[3], 'the square stays one');
});

t.test('text stays readable between dark and light', async (t) => {
  const label = (hex) =>
    title('Note') +
    shape(sized('Mind the gap', 20, fill(hex)), { frame: [100, 300, 300, 40] }) +
    panel([100, 150, 500, 100], themed('accent1'));
  const toLight = await move(t, [label('FFFFFF')], { master: { isDark: true } });
  const toDark = await move(t, [label('000000')], { template: await zip(brandTemplate({ isDark: true })) });
  for (const { slides } of [toLight, toDark]) t.match(slides[0].shapes[1].xml, '<a:schemeClr val="tx1"/>');
});

t.test('a link that is given a readable colour shows it, whatever extensions it has', async (t) => {
  const other = '<a:ext uri="{00000000-0000-0000-0000-000000000001}"/>';
  const links = ['', `<a:extLst>${other}</a:extLst>`].map((extensions) => {
    const link = `<a:hlinkClick r:id="" action="ppaction://hlinkshowjump?jump=nextslide">${extensions}</a:hlinkClick>`;
    return (
      title('Note') +
      shape(sized('Go on', 20, fill('FFFFFF') + link), { frame: [100, 300, 300, 40], look: fill('0B7A75') })
    );
  });
  const { slides } = await move(t, links, { theme: { palette: { hlink: 'FFFFFF' } } });
  for (const { shapes } of slides) t.match(shapes[1].xml, /<ahyp:hlinkClr [^>]*val="tx"/);
  t.match(slides[1].shapes[1].xml, other);
});

t.test('a paragraph that a tab lined up with the item above stays lined up', async (t) => {
  const { slides } = await move(t, [
    title('List') + content(['An item', paragraph('\tgoes on', '', '<a:buNone/>')]),
  ]);
  t.match(slides[0].shapes[1], { text: 'An item\ngoes on', xml: 'marL="279400" indent="0"' });
});

t.test('a label that filled its box still has one line in a wider font, at any scale', async (t) => {
  const label = shape(paragraph(run('Control Text', 'sz="2000" b="1"')), {
    frame: [300, 100, 107, 32],
    body: 'lIns="9144" rIns="9144"',
  });
  const { slides } = await move(
    t,
    Array.from(
      { length: 30 },
      (_, step) => title('Tight') + label + panel([100, 140, 500, 280 + 5 * step], themed('bg2')),
    ),
  );
  // In Arial Bold it is 5.89 times its size wide.
  t.same(
    slides.map(({ shapes }) => shapes[1]).filter(({ sizes, frame }) => 5.89 * sizes[0] > frame[2]),
    [],
  );
});

t.test('long titles share one smaller size', async (t) => {
  const long =
    'A title that goes on for much longer than any designer had in mind, and then says a little more than that as well';
  const { slides } = await move(
    t,
    [long, `${long} now`, 'Short'].map((text) => title(text) + content(POINTS)),
  );
  const sizes = slides.map(({ shapes }) => shapes[0].sizes[0]);
  t.ok(sizes[0] < 30);
  t.same(sizes, [sizes[0], sizes[0], sizes[0]]);
});

t.test('what does not come out well is a warning on its slide', async (t) => {
  const essay = Array.from({ length: 45 }, () => sized(POINTS.join(', and '), 14));
  const { warnings, report } = await move(t, [title('Long') + content(essay)], {
    master: { shapes: shape(sized('Registered in the port of Leith', 10), { frame: [10, 515, 190, 20] }) },
  });
  t.match(warnings.join(), /^words-dropped 1,.*small-text 2$/);
  t.match(report.warnings[0].message, '"Registered in the port of Leith"');
});

t.test('body text stops at the least font size, and a diagram that cannot says so', async (t) => {
  const essay = Array.from({ length: 25 }, () => sized(POINTS.join(', and '), 14));
  const diagram = shape(sized('Pier', 14), { frame: [0, 100, 700, 430], look: themed('bg2') });
  const { slides, warnings } = await move(t, [title('Long') + content(essay), title('Wide') + diagram], {
    minFontSize: 14,
  });
  t.match(slides[0].shapes[1].xml, 'fontScale="65000"', '22 pt becomes 14.3');
  t.same(warnings, ['off-slide 2', 'small-text 3']);
});

t.test('a break that only suited the old width goes from a title', async (t) => {
  const broken = (second) =>
    title(paragraph(`${run('Plans for the')}<a:br/>${run(second)}`)) + content(POINTS);
  const { slides } = await move(t, [broken('next year'), broken('North pier')]);
  t.same(
    slides.map(({ shapes }) => [shapes[0].text, shapes[0].xml.includes('<a:br')]),
    [
      ['Plans for the next year', false],
      ['Plans for theNorth pier', true],
    ],
  );
});

t.test('whatever a slide holds, no text is lost and every shape keeps a size', async (t) => {
  const frames = fc.tuple(fc.nat(700), fc.nat(520), fc.nat(720), fc.nat(540));
  const texts = fc
    .integer({ min: 1, max: 30 })
    .map((count) => Array.from({ length: count }, (_, index) => `Line${index} of text`));
  const shapes = fc.oneof(
    fc.tuple(texts, frames).map(([lines, frame]) => content(lines, { frame })),
    fc.tuple(texts, frames).map(([lines, frame]) => shape(lines, { frame })),
    frames.map((frame) => panel(frame, themed('accent1'))),
    frames.map(connector),
  );
  const old = fc
    .sample(fc.array(shapes, { maxLength: 4 }), { seed: 30, numRuns: runs(400) })
    .map((all) => title('Any') + all.join(''));
  const { slides } = await move(t, old);
  const linesIn = (text) => text.match(/Line\d+/g)?.sort() ?? [];
  t.same(
    slides.map(({ shapes }) => linesIn(shapes.map(({ text }) => text).join())),
    old.map(linesIn),
  );
  t.same(
    slides
      .flatMap(({ shapes }) => shapes)
      .filter(({ frame, xml }) => frame?.slice(2).some((side) => !(side >= 0)) || /NaN|Infinity/.test(xml)),
    [],
  );
});
