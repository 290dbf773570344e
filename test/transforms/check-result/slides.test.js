// Each slide is edited by a transform that knows nothing of the checker, which must then find what a viewer would.
import sharp from 'sharp';
import t from 'tap';
import { inspect, rewrite } from 'deckpipe';
import {
  applyAutofit,
  applyFormat,
  applyTemplate,
  checkResult,
  replaceText,
  rewriteColors,
} from 'deckpipe/transforms';
import { connector, deck, fill, latin, paragraph, run, shape, table, title } from '../../support/deck.js';
import { box, line, NO_INSETS } from '../../support/flagged.js';
import { BRAND, COVER } from '../../support/moved.js';
import { zip } from '../../support/package.js';
import { logo, pic, withPictures } from '../../support/pictures.js';
import { apply, SLIDE } from '../../support/run.js';
import { footer, oldDeck, panel, slideNumber } from '../../support/template.js';

const WIDER = applyFormat({ set: { 'run.spacing': '12pt' } });
const CHECK = checkResult({ installedFonts: false });
const WORDS = 'Boats leave hourly';
const svg = (content) =>
  sharp(Buffer.from(`<svg width="200" height="100">${content}</svg>`))
    .png()
    .toBuffer();
const STRIPES = await svg(
  `<rect width="200" height="100" fill="white"/>${Array.from({ length: 12 }, (_, at) => `<rect x="${104 + at * 8}" width="4" height="100"/>`).join('')}`,
);

const edit = (handlers) => ({ name: 'edit', parts: ['slides'], visit: () => handlers });
const warningsOf = async (files, ...transforms) =>
  (await apply(files, [...transforms, CHECK])).report.warnings;
const idOf = ({ code, variant, preexisting }) => `${preexisting ? 'old ' : ''}${code}/${variant}`;
const found = async (...args) => (await warningsOf(...args)).map(idOf);
const faultsOf = async (files) => (await inspect(await zip(files), { pictures: false })).faults.map(idOf);
const inColor = (text, hex, frame, more) =>
  shape(paragraph(run(text, 'sz="2000"', fill(hex) + latin('Courier New'))), {
    frame,
    body: NO_INSETS,
    ...more,
  });
const translucent = (hex, percent) =>
  `<a:solidFill><a:srgbClr val="${hex}"><a:alpha val="${percent * 1000}"/></a:srgbClr></a:solidFill>`;
const showing = (shapes, picture) => withPictures(deck(shapes), { [SLIDE]: { picture } });

/** Its 18 letters reach from 50 to 266 pt, and with `WIDER` to 482. */
const GROWING = box(WORDS, [50, 50, 800, 40]);

t.test('text on text has a severity, and the outline of both', async (t) => {
  const [warning, ...others] = await warningsOf(deck(GROWING + box('Next door', [300, 50, 300, 40])), WIDER);
  t.match(warning, { code: 'overlap', text: WORDS, other: { text: 'Next door' }, transform: 'checkResult' });
  t.same([others, warning.severity, warning.preexisting], [[], 5, undefined]);
  t.same([warning.outline.x, warning.other.outline.x], [47, 297]);
  t.ok(Math.abs(warning.outline.width - 18 * 24) < 14, `${warning.outline.width} pt wide`);
});

t.test('a fault is old unless the run made it much worse', async (t) => {
  const touching = deck(GROWING + box('Next door, and on', [240, 50, 500, 40]));
  t.same(await found(touching, rewriteColors({ 123456: '654321' })), [
    'old overlap/collision',
    'unmatched-rule/color',
  ]);
  t.same(await found(touching, WIDER), ['overlap/collision']);
  t.same(await faultsOf(touching), ['overlap/collision']);
});

t.test('text meets only the busy part of a picture, and is hidden by one in front', async (t) => {
  t.same(await found(showing(pic('picture', [280, 20, 500, 100]) + GROWING, STRIPES), WIDER), []);
  t.same(await found(showing(pic('picture', [280, 20, 200, 100]) + GROWING, STRIPES), WIDER), [
    'overlap/collision',
  ]);
  t.same(await found(showing(GROWING + pic('picture', [280, 20, 500, 100]), STRIPES), WIDER), [
    'overlap/hidden',
  ]);
});

t.test("text meets a line, the template's artwork and the edge of the slide", async (t) => {
  const rule = connector([300, 64, 200, 0]).replace('</p:spPr>', `<a:ln>${fill('000000')}</a:ln></p:spPr>`);
  t.same(await found(deck(GROWING + rule), WIDER), ['overlap/collision']);
  const layoutShapes = panel([410, 20, 40, 90], fill('FFD166'));
  t.match(await warningsOf(deck(GROWING, { layoutShapes }), WIDER), [
    { code: 'over-artwork', data: { other: { on: 'layout' } } },
  ]);
  t.same(await found(deck(box(WORDS, [700, 50, 800, 40])), WIDER), ['off-slide/content']);
});

t.test("a table grows over the template's logo", async (t) => {
  const files = deck(table([[line('word '.repeat(14))]], [50, 400, 500]), {
    layoutShapes: panel([60, 470, 120, 40], fill('C8102E')),
  });
  t.ok((await found(files, WIDER)).includes('over-artwork/content'));
});

t.test('only a box that shows can be overflowed, unless a fit was asked for', async (t) => {
  const lines = ['one', 'two', 'three'].map((text) => line(text));
  const invisible = deck(shape(lines, { frame: [50, 50, 200, 30] }));
  t.same(await faultsOf(invisible), []);
  t.same(await faultsOf(deck(shape(lines, { frame: [50, 50, 200, 30], look: fill('DDDDDD') }))), [
    'overflow/box',
  ]);
  t.same(await faultsOf(deck(shape(lines, { frame: [50, 50, 200, 30], look: fill('FFFFFF') }))), []);
  t.same((await apply(invisible, applyAutofit({ mode: 'refit' }))).report.warnings.map(idOf), [
    'old overflow/box',
  ]);
});

t.test('what nobody sees is no finding', async (t) => {
  const hidden = box('Timetables', [50, 50, 60, 40]).replace('name="Box"', 'name="Box" hidden="1"');
  t.same(
    await faultsOf(deck(hidden + box('Timetables', [1000, 50, 60, 40]) + box('Timetables', [50, 200, 0, 0]))),
    [],
  );
  const number = slideNumber({ frame: [900, 500, 28, 24] }).replace('<a:t>1<', '<a:t>‹#›<');
  t.same(await faultsOf(deck(number)), [], "the slide's own number is measured");
  const object = (size) =>
    '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Object"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>' +
    `<p:xfrm><a:off x="1588" y="1588"/><a:ext cx="${size}" cy="${size}"/></p:xfrm><a:graphic><a:graphicData uri="ole">` +
    '<p:oleObj progId="AddIn.1"><p:embed/></p:oleObj></a:graphicData></a:graphic></p:graphicFrame>';
  const moved = (shapes) => found(oldDeck([COVER, title('Fares') + shapes]), applyTemplate(BRAND));
  t.same([await moved(object(1588)), await moved(object(900_000))], [[], ['object-left/moved']]);
  t.same(await moved(object(900_000).replace('name="Object"', 'name="Object" hidden="1"')), []);
});

t.test('contrast is judged through translucent fills and on pictures', async (t) => {
  const white = inColor(WORDS, 'FFFFFF', [60, 60, 300, 40]);
  const on = (look) => faultsOf(deck(panel([50, 50, 400, 100], look) + white));
  t.same(
    [await on(translucent('000000', 80)), await on(translucent('000000', 10))],
    [[], ['low-contrast/text']],
  );
  const onPicture = async (color) =>
    faultsOf(
      showing(
        pic('picture', [50, 50, 400, 100]) + white,
        await svg(`<rect width="200" height="100" fill="${color}"/>`),
      ),
    );
  t.same([await onPicture('navy'), await onPicture('ivory')], [[], ['low-contrast/text']]);
});

t.test('text that has become clear is gone, and text that was hidden is no fault', async (t) => {
  const clear = edit({ 'a:srgbClr': (color) => color.append({ name: 'a:alpha', attributes: { val: 0 } }) });
  const inBlack = deck(inColor(WORDS, '000000', [60, 60, 300, 40]));
  t.match(await warningsOf(inBlack, clear), [{ code: 'low-contrast', severity: 5 }]);
  t.same(await found(deck(inColor(WORDS, 'FFFFFF', [60, 60, 300, 40])), clear), []);
});

t.test('a white logo and a white line vanish when their ground turns white', async (t) => {
  const ground = panel([0, 0, 960, 540], fill('101820'));
  const lighter = rewriteColors({ 101820: 'FFFFFF' });
  const withLogo = async (ink) =>
    found(
      showing(ground + pic('picture', [50, 50, 240, 60]), await logo('ACME', { symbol: ink, ink })),
      lighter,
    );
  t.same([await withLogo('white'), await withLogo('red')], [['picture-contrast/vanished'], []]);
  t.same(await found(deck(ground + panel([50, 50, 300, 6], fill('FAFAFA'))), lighter), [
    'low-contrast/shape',
  ]);
});

t.test('much smaller text is said once for a slide, and so is a title that its body outweighs', async (t) => {
  const sized = (size) => applyFormat({ set: { 'run.size': `${size}pt` } });
  const files = deck(box(WORDS, [50, 150, 800, 40]) + box(WORDS, [50, 250, 800, 40]));
  t.same(await found(files, sized(16)), []);
  t.match(await warningsOf(files, sized(8)), {
    length: 1,
    0: { sizes: { before: 20, after: 8 }, severity: 3 },
  });
  const smallerTitle = edit({
    'a:rPr': (properties) => properties.get('sz') === '3600' && properties.set('sz', 1900),
  });
  const headed = deck(
    title(line('Fares', 36)) + shape(line(`${WORDS} all day`, 24), { frame: [50, 150, 800, 40] }),
  );
  t.same(await found(headed, smallerTitle), ['small-text/title']);
});

t.test('colours that matched, differed or gave a status', async (t) => {
  const swatches = (...colors) =>
    deck(colors.map((hex, at) => panel([50 + 100 * at, 50, 80, 80], fill(hex))).join(''));
  const lastTo = (hex) =>
    edit({ 'p:spTree': (tree) => tree.descendants('a:srgbClr').at(-1).set('val', hex) });
  t.same(await found(swatches('2255AA', '2255AA'), lastTo('AA22AA')), ['color-meaning/parted']);
  t.same(await found(swatches('2255AA', 'AA22AA'), lastTo('2255AA')), ['color-meaning/merged']);
  t.same(await found(swatches('D03030', '30A040'), lastTo('2255AA')), ['color-meaning/status']);
  t.same(await found(swatches('D03030', '30A040'), lastTo('208030')), [], 'another green is still green');
  t.same(
    await found(swatches('8B1A1A', '8B1A1A'), rewriteColors({ '8B1A1A': '2255AA' })),
    [],
    "a brand's red is no status",
  );
});

t.test('a lost footer is said, and a logo is suspected only on the rim of many slides', async (t) => {
  const removing = edit({ 'p:sp': (element) => element.text.includes('Draft') && element.remove() });
  t.same(await found(deck(GROWING + footer('Draft', { frame: [50, 500, 200, 30] })), removing), [
    'footer-lost/words',
  ]);
  const pictures = { acme: await logo('ACME') };
  const flagged = async (frame) =>
    (
      await warningsOf(
        oldDeck([COVER, ...Array(3).fill(title('Fares') + pic('acme', frame))], { pictures }),
        applyTemplate(BRAND),
      )
    )
      .filter(({ code }) => code === 'picture-kept')
      .map(({ slide }) => slide);
  t.same([await flagged([620, 490, 90, 30]), await flagged([300, 250, 90, 30])], [[2, 3, 4], []]);
});

t.test('the old name is found in another letter case, as a whole word', async (t) => {
  const files = deck([
    box('HARBOUR news', [50, 50, 800, 40]),
    box('Harbour and harbourmaster', [50, 50, 800, 40]),
  ]);
  t.match(await warningsOf(files, replaceText({ Harbour: 'Quay' })), {
    length: 1,
    0: { code: 'text-left', variant: 'other-case', slide: 1, data: { text: 'HARBOUR' } },
  });
});

t.test('the check changes nothing, comes last, and finds the same on any number of threads', async (t) => {
  const input = await zip(deck(Array(520).fill(GROWING + box('Next door', [300, 50, 300, 40]))));
  const [one, two] = [
    await rewrite(input, null, [CHECK, WIDER], { jobs: 1 }),
    await apply(input, [WIDER, CHECK], { jobs: 2 }),
  ];
  t.same([one.warnings.length, one.counts], [520, two.report.counts]);
  t.same(one.warnings, two.report.warnings);
  t.same(two.bytes, (await apply(input, WIDER)).bytes);
});
