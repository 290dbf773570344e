// A rule goes by the colour that a reader sees, and the report by what was written.
import t from 'tap';
import { rewriteColors } from 'deckpipe/transforms';
import { deck, fill, paragraph, run, shape } from '../../support/deck.js';
import { document, wordParagraph, workbook } from '../../support/documents.js';
import { apply, applyStable } from '../../support/run.js';

const THEME = 'ppt/theme/theme1.xml';
const filled = (color) => shape('', { look: `<a:solidFill>${color}</a:solidFill>` });
const codesOf = ({ report }) => report.warnings.map(({ code }) => code);

t.test('the summary names what each colour became', async (t) => {
  const replacedIn = async (shapes, options) =>
    (await apply(deck(shapes), rewriteColors({ '1F77B4': 'accent4' }, options))).report.records.rewriteColors
      .replacedWith;
  // The theme has this colour as accent1 and as hlink.
  t.same(await replacedIn('', { themeColors: { accent1: '7A2E83', hlink: '7A2E83' } }), [
    { from: '1F77B4', to: '7A2E83', count: 2 },
  ]);
  t.same(await replacedIn(filled('<a:srgbClr val="1F77B4"/>')), [
    { from: '1F77B4', to: 'accent4', count: 1 },
    { from: '1F77B4', to: 'F3A712', count: 2 },
  ]);
});

t.test('an SVG icon in an old colour is a warning on its slide', async (t) => {
  const warningsFor = async (content) => {
    const icon = { name: 'ppt/media/a.svg', type: 'image/svg+xml', bytes: `<svg>${content}</svg>` };
    const files = deck(['', { shapes: '', links: [['image', icon.name]] }], { parts: [icon] });
    return (await apply(files, rewriteColors({ CC0000: '006644' }))).report.warnings.map(
      ({ code, slide }) => [code, slide],
    );
  };
  for (const content of [
    '<path fill="#CC0000"/>',
    '<path style="stroke: #c00"/>',
    '<style>.a{fill:rgb(204, 0, 0)}</style>',
  ]) {
    t.same(await warningsFor(content), [['color-left', 2]], content);
  }
  for (const content of [
    '<path id="#CC0000" fill="red"/>',
    '<path class="MsftOfcThm_Accent1_Fill_v2" fill="#CC0000"/>',
  ]) {
    t.same(await warningsFor(content), [['unmatched-rule', undefined]], content);
  }
});

t.test('a tint that looks like an old colour changes in a cell, and is a warning on a slide', async (t) => {
  // Excel shows the theme's E4572E, 80% lighter, as this.
  const rule = rewriteColors({ FADDD5: 'DDEEDD' });
  const fonts = ['<color theme="5" tint="0.79998168889431442"/>', '<color theme="5" tint="0.6"/>'];
  const cells = await applyStable(t, workbook({ fonts }), rule);
  t.same(cells.xml('xl/styles.xml').match(/<color .*?>/g), ['<color rgb="FFDDEEDD"/>', fonts[1]]);
  const moved = await apply(workbook({ fonts }), rewriteColors({ FADDD5: 'DDEEDD', E4572E: '006644' }));
  t.same(moved.xml('xl/styles.xml').match(/<color .*?>/g), fonts, 'it follows a theme that changes');

  const slide = deck(
    filled('<a:schemeClr val="accent2"><a:lumMod val="20000"/><a:lumOff val="80000"/></a:schemeClr>'),
  );
  t.match((await apply(slide, rule)).report, {
    status: 'unchanged',
    warnings: [{ code: 'color-left', slide: 1 }],
  });
});

t.test("a VML gradient's stops change", async (t) => {
  const stops = (a, b, c) => `colors="0 ${a};.5 white;19661f ${b}; 1 ${c}"`;
  const files = document(
    wordParagraph(
      `<w:r><w:pict><v:rect><v:fill ${stops('#c00', 'rgb(204,0,0)', '#CC0000')}/></v:rect></w:pict></w:r>`,
    ),
  );
  const { xml } = await applyStable(t, files, rewriteColors({ CC0000: '006644' }));
  t.match(xml('word/document.xml'), stops('#006644', '#006644', '#006644'));
});

t.test("a duotone's black and white stay, and its colour changes", async (t) => {
  const duotone = (...tones) =>
    `<a:blipFill><a:blip><a:duotone>${tones.join('')}</a:duotone></a:blip></a:blipFill>`;
  const looks = (hex) => [
    duotone('<a:prstClr val="black"/>', '<a:srgbClr val="FFFFFF"/>'),
    duotone(`<a:srgbClr val="${hex}"/>`, '<a:prstClr val="white"/>'),
  ];
  const files = deck(
    looks('CC0000')
      .map((look) => shape('', { look }))
      .join(''),
  );
  const { xml } = await apply(
    files,
    rewriteColors({ FFFFFF: 'F6F0EA', '000000': '222222', CC0000: '006644' }),
  );
  t.same(xml().match(/<a:blipFill>.*?<\/a:blipFill>/g), looks('006644'));
});

t.test("the window's colour is white, whatever the last desktop had", async (t) => {
  const files = deck('');
  files[THEME] = files[THEME].replace(
    '<a:srgbClr val="FFFFFF"/>',
    '<a:sysClr val="window" lastClr="C8ECCC"/>',
  );
  t.match(
    (await apply(files, rewriteColors({ FFFFFF: 'F6F0EA' }))).xml(THEME),
    '<a:lt1><a:srgbClr val="F6F0EA"/>',
  );
  t.same(codesOf(await apply(files, rewriteColors({ C8ECCC: 'F6F0EA' }))), ['unmatched-rule']);
});

t.test('among many boxes, just those on the background lose contrast', async (t) => {
  const frames = Array.from({ length: 400 }, (_, index) => [
    (index % 20) * 130 - 300,
    Math.floor(index / 20) * 27,
    20,
    20,
  ]);
  const backing = (frame, index) => (index % 4 === 0 ? shape('', { frame, look: fill('000000') }) : '');
  const text = (frame, index) => shape(paragraph(run(`${index}`, '', fill('CC0000'))), { frame });
  const files = deck(
    frames.map(backing).join('') +
      frames.map(text).join('') +
      shape('', { frame: [0, 0, 960, 540], look: fill('000000') }),
  );
  const { warnings } = (await apply(files, rewriteColors({ CC0000: 'FFFFEE' }))).report;
  t.same(
    warnings.map(({ text }) => Number(text)),
    [...frames.keys()].filter((index) => index % 4 !== 0),
  );
});

t.test(
  'dark text is compared with the shape behind it, though it could be read on the background',
  async (t) => {
    const label = shape(paragraph(run('Fares', '', fill('222222'))), { frame: [60, 60, 200, 40] });
    const slide = deck(shape('', { look: fill('FFEEAA') }) + label);
    t.same(codesOf(await apply(slide, rewriteColors({ FFEEAA: '102040' }))), ['low-contrast']);
  },
);
