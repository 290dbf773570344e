import { replacePictures } from 'deckpipe/transforms';
import sharp from 'sharp';
import t from 'tap';
import { deck, fill, group, paragraph, shape } from '../support/deck.js';
import { document, wordParagraph } from '../support/documents.js';
import { newErrors } from '../support/oracles.js';
import { newPackageFaults } from '../support/package-faults.js';
import { decode, NS } from '../support/package.js';
import {
  blip,
  blipFill,
  logo,
  logoSvg,
  mediaOf,
  pic,
  pictureFrames,
  sheetDrawing,
  VML,
  vmlPicture,
  withPictures,
  wordPicture,
} from '../support/pictures.js';
import { apply, applyStable, folderWith, slow, SLIDE } from '../support/run.js';
import { workbookOf } from '../support/sheets.js';

/** The old logo is 345 by 100, and the new one a square. */
const [OLD, NEW] = [await logo('ACME'), await logo('', { symbol: '#00aa77' })];
const SWAP = replacePictures([{ from: OLD, to: NEW }]);
const REMOVE = replacePictures([{ from: OLD, to: '' }]);
const [LAYOUT, SECOND] = ['ppt/slideLayouts/slideLayout1.xml', 'ppt/slides/slide2.xml'];
const slideWith = (shapes, bytes = OLD) => withPictures(deck(shapes), { [SLIDE]: { logo: bytes } });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function swapped(t, files, transform = SWAP, options) {
  const result = await applyStable(t, files, transform, options);
  t.same(newPackageFaults(files, result.files), [], 'the package is sound');
  return result;
}

t.test(
  'the new picture fits the old ink, and keeps to the edge or the text that it was lined up with',
  async (t) => {
    const frames = [
      [10, 10, 138, 40],
      [812, 490, 138, 40],
      [411, 250, 138, 40],
      [507.2, 300, 138, 40],
    ];
    const shapes =
      frames.map((frame) => pic('logo', frame)).join('') + shape('Caption', { frame: [500, 350, 300, 30] });
    const { xml, files } = await swapped(t, slideWith(shapes));
    t.same(pictureFrames(xml()), [
      [10, 10, 40, 40],
      [910, 490, 40, 40],
      [460, 250, 40, 40],
      [507.2, 300, 40, 40],
    ]);
    t.same(mediaOf(files), [NEW], 'it is stored once, and the old one is gone');

    const padded = await sharp(OLD).extend({ top: 100, bottom: 100, background: '#0000' }).png().toBuffer();
    const [frame] = pictureFrames(
      (await apply(slideWith(pic('logo', [0, 200, 345, 200]), padded), SWAP)).xml(),
    );
    t.same(
      frame.map((length) => Math.round(length / 5) * 5),
      [0, 250, 100, 100],
      'margins are no part of the ink',
    );
  },
);

t.test('it is not stretched in a stretched group, a framed picture or a fill', async (t) => {
  const outline = `<a:ln>${fill('000000')}</a:ln>`;
  const { xml } = await swapped(
    t,
    slideWith(
      group([0, 0, 345, 100], [0, 0, 690, 100], pic('logo', [0, 0, 690, 100])) +
        pic('logo', [0, 200, 400, 100], { look: outline }) +
        shape('', { frame: [0, 400, 400, 100], look: blipFill('logo') + outline }) +
        shape('', { frame: [500, 400, 400, 100], look: blipFill('logo') }),
    ),
  );
  t.same(pictureFrames(xml()), [
    [0, 0, 200, 100],
    [0, 200, 400, 100],
  ]);
  t.match(xml(), '<a:srcRect l="-150000" r="-150000"/>', 'a frame that shows stays, with margins in it');
  t.match(xml(), '<a:fillRect l="37500" r="37500"/>', 'so does the outline of a shape');
  t.match(
    xml(),
    '<a:off x="8255000" y="5080000"/><a:ext cx="1270000" cy="1270000"/>',
    'a bare rectangle shrinks',
  );
});

t.test('what was meant for the old picture goes, and the rest stays', async (t) => {
  const twin = `<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><s:svgBlip xmlns:s="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="twin"/></a:ext></a:extLst>`;
  const link = '<a:hlinkClick r:id="" action="ppaction://hlinkshowjump?jump=firstslide"/>';
  const shapes =
    pic('logo', [0, 0, 345, 100], {
      effects: `<a:grayscl/>${twin}`,
      identity: 'descr="C:\\acme.png"',
      link,
    }) + pic('logo', [0, 200, 345, 100], { identity: 'descr="Company logo"' });
  const files = deck(shapes, {
    parts: [{ name: 'docProps/thumbnail.jpeg', type: 'image/jpeg', bytes: OLD }],
    links: [
      [
        'http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail',
        'docProps/thumbnail.jpeg',
      ],
    ],
  });
  const result = await swapped(t, withPictures(files, { [SLIDE]: { logo: OLD, twin: logoSvg('ACME') } }));
  t.notMatch(result.xml(), /grayscl|svgBlip|acme\.png/);
  t.ok(result.xml().includes(link) && result.xml().includes('Company logo'));
  t.same(result.xml().match(/ id="\d+"/g), files[SLIDE].match(/ id="\d+"/g), 'ids, which animations use');
  t.same(mediaOf(result.files), [NEW]);
  t.notOk(result.files['docProps/thumbnail.jpeg']);
});

t.test('an SVG gets a raster fallback', async (t) => {
  const svg = logoSvg('NOVA');
  const { files, xml } = await swapped(
    t,
    slideWith(pic('logo', [0, 0, 345, 100])),
    replacePictures([{ from: OLD, to: svg }]),
  );
  const [fallback] = mediaOf(files).filter((bytes) => !bytes.equals(svg));
  t.match(await sharp(fallback).metadata(), { format: 'png', width: 1600 });
  t.equal(mediaOf(files).length, 2);
  t.match(xml(), /svgBlip[^>]+r:embed/);
});

function everywhereInDeck() {
  const bulleted = shape(paragraph('Point', '', `<a:buBlip>${blip('logo')}</a:buBlip>`));
  const files = deck(
    [
      {
        shapes: pic('logo', undefined, { role: '<p:ph idx="1"/>' }) + bulleted,
        notes: pic('logo', [0, 0, 69, 20]),
      },
      '',
    ],
    {
      layoutShapes: pic('logo', [800, 10, 138, 40]),
    },
  );
  files[SECOND] = files[SECOND].replace(
    '<p:spTree>',
    `<p:bg><p:bgPr>${blipFill('logo')}<a:effectLst/></p:bgPr></p:bg>$&`,
  );
  const parts = [SLIDE, SECOND, LAYOUT, 'ppt/notesSlides/notesSlide1.xml'];
  return withPictures(files, Object.fromEntries(parts.map((part) => [part, { logo: OLD }])));
}

function everywhereInDocument() {
  const size = [138, 40];
  const body = [
    wordPicture('logo', size),
    wordPicture('logo', size, [450, 20]),
    vmlPicture('logo', 'width:138pt;height:40pt'),
  ];
  const files = document(
    body.map((run) => wordParagraph(run)),
    { header: wordParagraph(wordPicture('logo', size), '<w:jc w:val="right"/>') },
  );
  return withPictures(files, { 'word/document.xml': { logo: OLD }, 'word/header.xml': { logo: OLD } });
}

function everywhereInWorkbook() {
  const header = `<xml ${VML} xmlns:r="${NS.r}"><v:shape id="LH" style="position:absolute;width:138pt;height:40pt"><v:imagedata o:relid="logo" o:title="acme"/></v:shape></xml>`;
  const files = workbookOf([[1]], {
    after:
      '<headerFooter><oddHeader>&amp;L&amp;G</oddHeader></headerFooter><drawing r:id="rId1"/><legacyDrawingHF r:id="rId2"/>',
    parts: [
      {
        from: 'drawing',
        name: 'xl/drawing.xml',
        type: 'drawing',
        xml: sheetDrawing('logo', [1, 1], [4, 4], [138, 40]),
      },
      {
        from: 'vmlDrawing',
        name: 'xl/header.vml',
        type: 'application/vnd.openxmlformats-officedocument.vmlDrawing',
        xml: header,
      },
    ],
  });
  return withPictures(files, { 'xl/drawing.xml': { logo: OLD }, 'xl/header.vml': { logo: OLD } });
}

const EVERYWHERE = {
  '.pptx': [everywhereInDeck, 5],
  '.docx': [everywhereInDocument, 4],
  '.xlsx': [everywhereInWorkbook, 2],
};

for (const [extension, [build, places]] of Object.entries(EVERYWHERE)) {
  t.test(`every place in a ${extension} is replaced or removed`, async (t) => {
    const [replaced, removed] = [await swapped(t, build()), await swapped(t, build(), REMOVE)];
    t.same([mediaOf(replaced.files), mediaOf(removed.files)], [[NEW], []]);
    t.same(replaced.report.details.replacePictures, { replaced: { 'picture 1': places } });
    t.notMatch(Object.values(removed.files).map(decode).join(), /"logo"|<\w+:pic>|imagedata|buBlip/);
    await t.test('the validator finds no new error', slow, async (t) => {
      for (const { input, bytes } of [replaced, removed]) {
        t.same(await newErrors(folderWith(t), extension, input, bytes), []);
      }
    });
  });
}

t.test('in Word no line breaks anew, and in Excel no column stretches the picture', async (t) => {
  const word = await apply(everywhereInDocument(), SWAP);
  const square = 'cx="508000" cy="508000"/>';
  t.match(
    word.xml('word/document.xml'),
    `<wp:extent ${square}<wp:effectExtent l="0" t="0" r="1244600" b="0"/>`,
  );
  t.match(
    word.xml('word/header.xml'),
    '<wp:effectExtent l="1244600" t="0" r="0" b="0"/>',
    'it keeps to the right',
  );
  t.match(word.xml('word/document.xml'), `<wp:posOffset>${548 * 12700}<`);
  t.match(word.xml('word/document.xml'), 'width:40pt;height:40pt');
  const excel = await apply(everywhereInWorkbook(), SWAP);
  t.match(excel.xml('xl/drawing.xml'), new RegExp(`<xdr:oneCellAnchor>.*</xdr:from><xdr:ext ${square}`));
  t.match(excel.xml('xl/header.vml'), 'width:40pt;height:40pt');
});

t.test('a choice of slides holds where the picture is shared', async (t) => {
  const { files, xml } = await swapped(t, everywhereInDeck(), SWAP, { slides: '2' });
  t.same(mediaOf(files), [OLD, NEW]);
  t.same(
    [SLIDE, LAYOUT, SECOND].map((part) => xml(part).includes('"logo"')),
    [true, true, false],
  );
});

t.test('a logo that is lost on its ground, or tiny, is a warning', async (t) => {
  const on = (ground) =>
    slideWith(shape('', { frame: [0, 0, 400, 200], look: fill(ground) }) + pic('logo', [10, 10, 345, 100]));
  t.same(codesOf((await apply(on('00AA77'), SWAP)).report), ['picture-contrast']);
  t.same(codesOf((await apply(on('FFFFEE'), SWAP)).report), []);
  const widened = replacePictures([{ from: NEW, to: OLD }]);
  t.same(codesOf((await apply(slideWith(pic('logo', [0, 0, 30, 30]), NEW), widened)).report), [
    'picture-small',
  ]);
});
