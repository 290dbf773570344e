// What lies behind a text, as the contrast check sees it when a theme colour becomes pale.
import { applyTemplate, rewriteColors } from 'deckpipe/transforms';
import t from 'tap';
import { fill, group, paragraph, picture, run, shape, title } from '../../../support/deck.js';
import { BRAND, COVER } from '../../../support/moved.js';
import { apply } from '../../../support/run.js';
import { oldDeck, panel, themed } from '../../../support/template.js';

const BOX = [100, 100, 300, 100];
const WHITE_TEXT = shape(paragraph(run('Text', 'lang="en-US"', fill('FFFFFF'))), { frame: BOX });
const accent = (more) => `<a:schemeClr val="accent1">${more}</a:schemeClr>`;
const gradient = (from, to) =>
  `<a:gradFill><a:gsLst><a:gs pos="0">${from}</a:gs><a:gs pos="100000">${to}</a:gs></a:gsLst></a:gradFill>`;
const veil = (percent) =>
  panel(BOX, `<a:solidFill><a:srgbClr val="000000"><a:alpha val="${percent}000"/></a:srgbClr></a:solidFill>`);
const ACCENT = panel(BOX, themed('accent1'));

/** The ground that a warning names, if there is one. */
async function groundUnder(shapes, deck) {
  const { report } = await apply(
    oldDeck([shapes], deck),
    rewriteColors({}, { themeColors: { accent1: 'FFEECC' } }),
  );
  return report.warnings.find(({ code }) => code === 'low-contrast')?.colors.ground;
}

t.test('a text lies on the nearest shape behind it, on the slide or on its master', async (t) => {
  t.equal(await groundUnder(ACCENT + WHITE_TEXT), 'FFEECC');
  t.equal(await groundUnder(WHITE_TEXT, { master: { shapes: ACCENT } }), 'FFEECC');
  t.equal(
    await groundUnder(group(BOX, [0, 0, 30, 10], panel([0, 0, 30, 10], themed('accent1'))) + WHITE_TEXT),
    'FFEECC',
  );
  t.equal(await groundUnder(ACCENT + panel(BOX, fill('000000')) + WHITE_TEXT), undefined);
  t.equal(
    await groundUnder(panel(BOX, fill('000000')) + WHITE_TEXT + ACCENT),
    undefined,
    'not on one in front',
  );
});

t.test('a translucent fill mixes with what is under it', async (t) => {
  t.equal(await groundUnder(ACCENT + veil(20) + WHITE_TEXT), 'CCBEA3');
  t.equal(await groundUnder(ACCENT + veil(80) + WHITE_TEXT), undefined);
});

t.test('a soft gradient counts as its mean, and a strong one or a picture as unknown', async (t) => {
  const soft = gradient(accent(''), accent('<a:lumMod val="95000"/>'));
  t.match(await groundUnder(panel(BOX, soft) + WHITE_TEXT), /^FFE[AB]C[01]$/);
  t.equal(
    await groundUnder(panel(BOX, gradient(accent(''), '<a:srgbClr val="555555"/>')) + WHITE_TEXT),
    undefined,
  );
  t.equal(await groundUnder(ACCENT + picture(BOX) + WHITE_TEXT), undefined);
});

t.test("after a move, colours go by the new layout's map, not by the one that the slide had", async (t) => {
  const accents = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}="accent${number}"`).join(' ');
  const after = `<p:clrMapOvr><a:overrideClrMapping bg1="dk1" tx1="lt1" bg2="dk2" tx2="lt2" ${accents} hlink="hlink" folHlink="folHlink"/></p:clrMapOvr>`;
  const deck = oldDeck([COVER, { shapes: title('Fares') + panel(BOX, fill('C00000')), after }]);
  const { xml } = await apply(deck, [applyTemplate(BRAND), rewriteColors({ C00000: 'dk1' })]);
  t.match(xml('ppt/slides/slide2.xml'), themed('tx1'));
});
