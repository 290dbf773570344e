import t from 'tap';
import { applyAutofit, normalizeBullets } from 'deckpipe/transforms';
import { bullet, content, deck, fill, paragraph, run, shape } from '../../support/deck.js';
import { numbersOf } from '../../support/oracles.js';
import { applyStable, SLIDE } from '../../support/run.js';

import { normalize, properties, margins, placesIn } from './helpers.js';

const item = (left, hang, level, text = 'item') => paragraph(text, margins(left, hang, level), bullet('•'));
const levelsIn = (xml) => placesIn(xml).map(([level]) => level);

t.test("a layout's cramped indent does not jam a bullet against its text", async (t) => {
  const layoutList = `<a:lvl1pPr ${margins(14.4, 4.2)}/>`;
  const places = async (lines) => placesIn((await normalize(t, content(lines), {}, { layoutList })).xml());
  t.same(await places(item(27, 27)), [[0, 27, 27]], 'an indent that is clear stays');
  const [[, left, hang]] = await places(paragraph('• typed', margins(0, 0), '<a:buNone/>'));
  t.ok(hang > 0.6 * 24 && left >= hang, 'a new bullet gets room');
  t.same(await places('as the layout has it'), [[0, undefined, undefined]]);
});

t.test("text far larger than the template's gets a wider indent", async (t) => {
  const { xml } = await normalize(t, content(item(90, 90, 0, run('big', 'sz="6000"'))));
  const [[, , hang]] = placesIn(xml());
  t.ok(hang > 0.6 * 60 && hang < 90);
});

t.test('shrunken text is given room for the size that it shows', async (t) => {
  const fit = '<a:normAutofit fontScale="25000"/>';
  const { xml } = await normalize(t, content(item(90, 90, 0, run('big', 'sz="8000"')), { fit }));
  t.same(placesIn(xml()), [[0, undefined, undefined]]);
});

t.test('nesting by margins becomes real levels', async (t) => {
  const lines = [item(18, 18), item(48, 27), item(50, 27), item(90, 18), item(48, 27), item(18, 18)];
  const inBox = placesIn((await normalize(t, shape(lines))).xml());
  t.same(
    inBox.map(([level]) => level),
    [0, 1, 1, 2, 1, 0],
  );
  t.ok(inBox[0][1] < inBox[1][1] && inBox[1][1] < inBox[3][1], 'each further in');
  t.same(
    properties((await normalize(t, content(lines))).xml()).map((each) => each.replace(/\D/g, '')),
    ['', '1', '1', '2', '1', ''],
  );

  const typed = [
    ['1. a', 0],
    ['• b', 36],
    ['2. c', 0],
  ].map(([text, left]) => paragraph(text, margins(left, 0)));
  const { xml } = await normalize(t, shape(typed));
  t.same(
    [levelsIn(xml()), numbersOf(xml())],
    [
      [0, 1, 0],
      [1, undefined, 2],
    ],
  );
});

t.test('an item that was pulled out to the top level becomes one, and keeps its size', async (t) => {
  const { xml } = await normalize(t, content([item(22, 22), item(50, 22, 1), item(22, 22, 2)]));
  t.same(levelsIn(xml()), [0, 1, 0]);
  t.same(xml().match(/sz="\d+"/g), ['sz="1800"']);
});

t.test('text that changes level keeps the look that its list style gave it', async (t) => {
  const list = `<a:lvl1pPr><a:defRPr sz="1200" b="1">${fill('FFFFFF')}</a:defRPr></a:lvl1pPr>`;
  const { xml } = await normalize(t, shape([item(18, 18), item(54, 18)], { list }));
  t.match(xml(), `<a:rPr sz="1200" b="1">${fill('FFFFFF')}</a:rPr>`);
});

t.test('a list stays in its place where levels or the template would spoil it', async (t) => {
  const one = paragraph('one', margins(27, 27), '<a:buAutoNum type="arabicPeriod"/>');
  const tick = paragraph('done', margins(60, 20), bullet('✓'));
  const lists = {
    'a level would join two numbered lists': [one, item(60, 20), one],
    'it is lined up with a tick': [tick, item(60, 20)],
    'it is lined up with prose': [paragraph('prose', margins(40, 0)), item(60, 20)],
    'it makes room for something': [item(220, 20), item(220, 20)],
  };
  for (const [reason, lines] of Object.entries(lists)) {
    t.same(placesIn((await normalize(t, shape(lines))).xml()), placesIn(deck(shape(lines))[SLIDE]), reason);
  }
});

t.test('a bullet whose gap is a typed space gets no indent on top of it', async (t) => {
  const { xml } = await normalize(t, shape([item(0, 0, 0, ' one'), item(0, 0, 0, ' two')]));
  t.notMatch(xml(), /(marL|indent)="-?[1-9]/);
});

t.test('a margin that was pulled in stays where the text would wrap earlier', async (t) => {
  const placeOf = async (text) =>
    placesIn((await normalize(t, content(item(12, 12, 0, text), { frame: [50, 50, 200, 300] }))).xml());
  t.same(await placeOf('Words that fill more than one line'), [[0, 12, 12]]);
  t.same(await placeOf('Short'), [[0, undefined, undefined]]);
});

t.test('a template that starts its levels at one place does not flatten a list', async (t) => {
  const layoutList = `<a:lvl2pPr ${margins(22, 22)}/>`;
  const { xml } = await normalize(t, content(['a', item(60, 20, 1)]), {}, { layoutList });
  t.same(placesIn(xml())[1], [1, 60, 20]);
});

t.test('autofit in the same run leaves nothing for a second pass', async (t) => {
  const lines = [0, 1, 1, 0, 1, 0].map((level) =>
    item(22.5 + 36 * level, 22.5, level, run('Some words that fill a line', 'sz="1600"')),
  );
  const files = deck(
    shape(lines, { fit: '<a:noAutofit/>' }) + content(lines, { frame: [400, 50, 300, 100] }),
  );
  for (const mode of ['shrink', 'bake', 'keep', 'fit']) {
    await applyStable(t, files, [normalizeBullets({ chars: ['▪', '–'] }), applyAutofit({ mode })]);
  }
});
