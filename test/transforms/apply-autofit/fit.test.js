// A character of Courier New is 0.6 of its size wide, and a line 1.2 of it high.
import t from 'tap';
import { inspect } from 'deckpipe';
import { applyAutofit, rewriteFonts } from 'deckpipe/transforms';
import { deck, latin, paragraph, picture, run, shape, table, title } from '../../support/deck.js';
import { trueType } from '../../support/font.js';
import { unzip, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, SLIDE } from '../../support/run.js';

const NO_INSETS = 'lIns="0" tIns="0" rIns="0" bIns="0"';
const SHRINK = '<a:normAutofit/>';
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const autofit = (mode, more) => applyAutofit({ mode, installedFonts: false, ...more });
const line = (text, size = 20, font = 'Courier New') =>
  paragraph(run(text, `sz="${size * 100}"`, latin(font)));
const box = (lines, frame, more) => shape(lines, { frame, body: NO_INSETS, fit: SHRINK, ...more });
const sizesIn = (xml) => [
  ...new Set([...xml.matchAll(/<a:rPr[^>]* sz="(\d+)"/g)].map(([, size]) => size / 100)),
];
const codesIn = ({ warnings }) => warnings.map(({ code }) => code);
const codesOf = async (files, ...transforms) => codesIn((await apply(files, transforms)).report);

t.test('fit keeps each word whole, and the other modes warn', async (t) => {
  const files = deck(box(line('1,284,907.55', 40), [50, 50, 150, 300]));
  const { xml, report } = await applyStable(t, files, autofit('fit'));
  t.same([sizesIn(xml()), codesIn(report)], [[20], ['small-text']]);
  for (const mode of ['refit', 'shrink', 'resize', 'bake']) {
    t.same(await codesOf(files, autofit(mode)), ['cut-word'], mode);
  }
  t.same(
    await codesOf(deck(table([[line('1,284,907.55', 40)]], [50, 50, 150])), autofit('shrink')),
    ['cut-word'],
    'in a cell',
  );
});

t.test('an address that no box could hold is no reason to shrink or to warn', async (t) => {
  const { report } = await apply(
    deck(box(line(`https://example.org/${'x'.repeat(60)}`), [50, 50, 300, 300])),
    autofit('fit'),
  );
  t.match(report, { status: 'unchanged', warnings: { length: 0 } });
});

t.test('like boxes share a size, whatever scales they had', async (t) => {
  const lines = (count) => Array(count).fill(line('x', 24));
  const twins = (more) => deck(box(lines(2), [50, 50, 600, 100]) + box(lines(5), [50, 300, 600, 100], more));
  t.same(sizesIn((await applyStable(t, twins(), autofit('fit'))).xml()), [16]);
  const { xml } = await applyStable(t, twins({ fit: '<a:normAutofit fontScale="62500"/>' }), autofit('fit'));
  t.match(xml(), /sz="1500".*fontScale="62500"/);
});

t.test('text ends on the slide, and a box that resizes grows only into free room', async (t) => {
  const lines = Array(5).fill(line('x'));
  const sizeOn = async (shapes) => sizesIn((await applyStable(t, deck(shapes), autofit('fit'))).xml());
  t.same(await sizeOn(box(lines, [50, 440, 300, 300])), [16]);
  const resizing = box(lines, [50, 50, 300, 30], { fit: '<a:spAutoFit/>' });
  t.same([await sizeOn(resizing), await sizeOn(resizing + picture([50, 140, 300, 100]))], [[20], [15]]);
});

t.test('a title goes below 90%, down to the least size', async (t) => {
  const files = deck(title(line('word '.repeat(40), 36)));
  const fitted = await applyStable(t, files, autofit('fit', { minFontSize: 12 }));
  t.same([sizesIn(fitted.xml()), codesIn(fitted.report)], [[17], ['small-text']]);
  const floored = await applyStable(t, files, autofit('fit', { minFontSize: 24 }));
  t.same(sizesIn(floored.xml()), [24]);
});

t.test('a table ends on the slide', async (t) => {
  const heightOf = (xml) =>
    [...xml.matchAll(/<a:tr h="(\d+)"/g)].reduce((sum, [, height]) => sum + height / 12700, 0);
  const wordy = await applyStable(t, deck(table(Array(12).fill([line('word '.repeat(12))]))), autofit('fit'));
  t.same(
    [sizesIn(wordy.xml()), codesIn(wordy.report), (await inspect(wordy.bytes)).faults],
    [[14], ['small-text'], []],
  );
  const roomy = await applyStable(t, deck(table(Array(20).fill([line('x', 12)]))), autofit('fit'));
  t.same(
    [sizesIn(roomy.xml()), Math.round(heightOf(roomy.xml()))],
    [[12], 481],
    'rows with room to spare give it first',
  );
});

t.test('every mode tells of a table that is too wide', async (t) => {
  for (const mode of ['keep', 'fit', 'refit', 'shrink', 'resize', 'bake', 'none']) {
    const { report } = await apply(deck(table([['a', 'b']], [50, 50, 1200])), autofit(mode));
    t.match(report.warnings[0], { code: 'off-slide', slide: 1, shape: 'Table', preexisting: true }, mode);
  }
});

t.test("a paragraph's own defaults count", async (t) => {
  const text = (size) =>
    paragraph('word '.repeat(20), '', `<a:defRPr sz="${size * 100}">${latin('Courier New')}</a:defRPr>`);
  const { xml, input } = await applyStable(
    t,
    deck(box(text(10), [50, 50, 300, 40]) + box(text(40), [50, 200, 300, 100])),
    autofit('shrink'),
  );
  t.same(xml().match(/<a:normAutofit[^>]*>/g), [
    SHRINK,
    '<a:normAutofit fontScale="47500" lnSpcReduction="20000"/>',
  ]);
  t.match((await inspect(input)).fonts[0], { name: 'Courier New', used: 2 });
});

t.test("cells take the master's other style, and their table's", async (t) => {
  const files = deck(table(Array(15).fill(['word '.repeat(12)])));
  const small = '<p:otherStyle><a:lvl1pPr><a:defRPr sz="1000"/></a:lvl1pPr></p:otherStyle>';
  t.same(await codesOf(files, autofit('refit')), ['overflow']);
  t.same(
    await codesOf({ ...files, [MASTER]: files[MASTER].replace('<p:otherStyle/>', small) }, autofit('refit')),
    [],
  );

  // Ten n's of Arial take 111 pt, and 122 pt in bold.
  const header = (flag) =>
    deck(
      table(
        [[line('n'.repeat(10), 20, 'Arial')]],
        [50, 50, 130],
        `<a:tblPr firstRow="${flag}"><a:tableStyleId>{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}</a:tableStyleId></a:tblPr>`,
      ),
    );
  t.same(
    [await codesOf(header(0), autofit('refit')), await codesOf(header(1), autofit('refit'))],
    [[], ['cut-word']],
  );
});

t.test('widths are built in, or estimated from an average, with a margin', async (t) => {
  async function measure(font, text = 'n'.repeat(100)) {
    const label = shape(line(text, 10, font), {
      frame: [0, 0, 0, 0],
      body: `wrap="none" ${NO_INSETS}`,
      fit: '<a:spAutoFit/>',
    });
    const { xml, report } = await apply(deck(label), autofit('refit'));
    return [
      Math.round(/<a:ext cx="(\d+)/.exec(xml())[1] / 12700),
      report.details.applyAutofit?.estimatedFonts !== undefined,
    ];
  }
  // The width of "n" in thousandths, from each font's own tables.
  const known = {
    Verdana: 633,
    Tahoma: 558,
    'Century Gothic': 610,
    'Book Antiqua': 582,
    'Arial Narrow': 456,
    Montserrat: 676,
  };
  for (const [font, width] of Object.entries(known)) t.same(await measure(font), [width, false], font);
  t.same(await measure('Segoe UI Light'), [524, true]);
  t.same(
    await measure('Calibri', 'n\u00a0'.repeat(50)),
    await measure('Calibri', `${'n '.repeat(49)}n\u00a0`.replace(/\u00a0$/, '')),
    'a no-break space is a space',
  );

  const size = async (font) =>
    sizesIn(
      (await apply(deck(box(line('n'.repeat(10), 50, font), [50, 50, 280, 300])), autofit('fit'))).xml(),
    );
  t.same([await size('Arial'), await size('Unheard Of')], [[50], [48]]);
});

t.test('letters that the new font lacks are said, once for a slide', async (t) => {
  const files = deck(shape(line('Αθήνα', 20, 'Arial')) + box(line('Πάτρα', 20, 'Arial'), [50, 300, 300, 50]));
  const { report } = await apply(files, [rewriteFonts({ Arial: 'Montserrat' }), autofit('keep')]);
  t.match(report.warnings, {
    length: 1,
    0: { code: 'missing-glyphs', slide: 1, message: /Montserrat lacks Α θ/ },
  });
  t.same(
    await codesOf(files, rewriteFonts({ Arial: 'Georgia' }), autofit('keep')),
    [],
    'but not what only its twin lacks',
  );
});

t.test('a name that is nearly one of the given fonts gets a hint', async (t) => {
  const fontDirs = [folderWith(t, { 'a.ttf': trueType('Harbour Sans', 500) })];
  const { report } = await apply(deck(shape(line('x', 20, 'Harbor Sans'))), autofit('fit', { fontDirs }));
  t.match(report.warnings, [
    { code: 'font-not-found', message: /"Harbor Sans".*Did you mean "Harbour Sans"/ },
  ]);
  t.same(await codesOf(deck(shape(line('x', 20, 'Other Sans'))), autofit('fit', { fontDirs })), []);
});

t.test('runs that fit makes alike are merged in the same pass', async (t) => {
  const input = await zip(
    deck(title(paragraph(run('word '.repeat(20)) + run('word '.repeat(20), 'sz="3600"')))),
  );
  const flags = ['--merge-runs', '--autofit', 'fit'];
  const { bytes } = await deckpipe(flags, { input });
  t.equal(String((await unzip(bytes))[SLIDE]).match(/<a:r>/g).length, 1);
  t.equal((await deckpipe([...flags, '--check'], { input: bytes })).status, 0);
});

t.test('fit wraps a sentence in a box that does not wrap, rather than make it tiny', async (t) => {
  const sentence = line('The ferry calls at each of the islands. '.repeat(4));
  const unwrapped = (lines, frame) =>
    deck(shape(lines, { frame, body: 'wrap="none"', fit: '<a:spAutoFit/>' }));
  const { xml } = await applyStable(t, unwrapped(sentence, [72, 72, 576, 216]), autofit('fit'));
  t.same(sizesIn(xml()), [20]);
  t.match(xml(), 'wrap="square"');
  const label = await applyStable(
    t,
    unwrapped(line('A label of a few words'), [72, 72, 200, 216]),
    autofit('fit'),
  );
  t.match(label.xml(), 'wrap="none"', 'one that has room to grow stays on its line');
});
