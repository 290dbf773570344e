import { replacePictures } from 'deckpipe/transforms';
import sharp from 'sharp';
import t from 'tap';
import { deck, fill, group, paragraph, shape } from '../../support/deck.js';
import { document, wordParagraph } from '../../support/documents.js';
import { newErrors } from '../../support/oracles.js';
import { newPackageFaults } from '../../support/package-faults.js';
import { all, decode, NS, parse } from '../../support/package.js';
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
} from '../../support/pictures.js';
import { apply, applyStable, folderWith, slow, SLIDE } from '../../support/run.js';
import { workbookOf } from '../../support/sheets.js';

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

/** The old logo as a camera stores it with that EXIF tag, and the turn with which Office then shows it upright. */
const TURNED = {
  2: [(image) => image.flop(), 'flipH="1"'],
  3: [(image) => image.rotate(180), 'rot="10800000"'],
  4: [(image) => image.flip(), 'flipV="1"'],
  5: [(image) => image.flop().rotate(270), 'rot="5400000" flipV="1"'],
  6: [(image) => image.rotate(270), 'rot="5400000"'],
  7: [(image) => image.flop().rotate(90), 'rot="5400000" flipH="1"'],
  8: [(image) => image.rotate(90), 'rot="16200000"'],
};
/** Its ink fills the left half. */
const HALF = await sharp(OLD).extend({ right: 690, background: '#0000' }).png().toBuffer();
const turned = (orientation, image = OLD) =>
  TURNED[orientation][0](sharp(image)).withMetadata({ orientation }).png().toBuffer();
const turn = (xml, attributes) => xml.replace(/<a:xfrm ?>/, `<a:xfrm ${attributes}>`);
const rounded = (frame) => frame.map(Math.round);

t.test('a frame that was turned for EXIF data does not turn the new picture', async (t) => {
  for (const [tag, [, attributes]] of Object.entries(TURNED)) {
    const frame = tag < 5 ? [0, 200, 276, 40] : [118, 82, 40, 276];
    const { xml } = await apply(
      slideWith(turn(pic('logo', frame), attributes), await turned(Number(tag), HALF)),
      SWAP,
    );
    t.same(pictureFrames(xml()).map(rounded), [[0, 200, 40, 40]], `orientation ${tag}`);
    t.notMatch(xml(), /rot=|flip/);
  }
  const sideways = await turned(6);
  const fromSideways = replacePictures([{ from: sideways, to: NEW }]);
  const turnOf = async (bytes, attributes) => {
    const { xml } = await swapped(
      t,
      slideWith(turn(pic('logo', [99, 99, 40, 138]), attributes), bytes),
      fromSideways,
    );
    t.notMatch(xml(), '"logo"');
    return all(all(parse(xml()), 'pic')[0], 'xfrm')[0].getAttribute('rot') ?? '';
  };
  t.equal(
    await turnOf(await sharp(sideways).png().toBuffer(), 'rot="5400000"'),
    '',
    'a copy without the tag',
  );
  t.equal(await turnOf(sideways, 'rot="6000000"'), '600000', "the author's own tilt stays");
  t.equal(await turnOf(OLD, 'rot="5400000"'), '5400000', 'so does the turn of an upright copy');
});

t.test('nor does it in Word or Excel', async (t) => {
  const logos = { logo: await turned(6) };
  const runs = [
    turn(wordPicture('logo', [40, 138], [49, 51]), 'rot="5400000"'),
    vmlPicture('logo', 'width:40pt;height:138pt;rotation:90'),
  ];
  const letter = withPictures(document(runs.map((run) => wordParagraph(run))), {
    'word/document.xml': logos,
  });
  const wide = replacePictures([{ from: OLD, to: await logo('NOVA') }]);
  const word = (await swapped(t, letter, wide)).xml('word/document.xml');
  const points = (pattern) =>
    pattern
      .exec(word)
      .slice(1)
      .map((length) => Math.round(length / 12700));
  t.same(points(/posOffset>(-?\d+).*?posOffset>(\d+).*?<wp:extent cx="(\d+)" cy="(\d+)"/), [0, 100, 138, 40]);
  t.match(word, /style="width:13[78][.\d]*pt;height:(40|39\.\d+)pt"/);
  const xml = turn(sheetDrawing('logo', [1, 1], [4, 4], [40, 138]), 'rot="5400000"');
  const parts = [{ from: 'drawing', name: 'xl/drawing.xml', type: 'drawing', xml }];
  const book = withPictures(workbookOf([[1]], { after: '<drawing r:id="rId1"/>', parts }), {
    'xl/drawing.xml': logos,
  });
  const excel = (await swapped(t, book, wide)).xml('xl/drawing.xml');
  t.same(rounded(pictureFrames(excel)[0].slice(2)), [138, 40]);
  t.notMatch(word + excel, /rot=|rotation/);
});

t.test('a removed trigger leaves no build without an effect, and no step that waits for it', async (t) => {
  const target = (id) => `<p:tgtEl><p:spTgt spid="${id}"/></p:tgtEl>`;
  const effect = (id, shapeId, group, start = '') =>
    `<p:par><p:cTn id="${id}" grpId="${group}">${start}<p:childTnLst><p:set><p:cBhvr><p:cTn id="${id + 1}"/>${target(shapeId)}</p:cBhvr></p:set></p:childTnLst></p:cTn></p:par>`;
  const sequence = (id, start, effects) =>
    `<p:seq><p:cTn id="${id}">${start}<p:childTnLst>${effects}</p:childTnLst></p:cTn></p:seq>`;
  const on = (event, what) => `<p:stCondLst><p:cond evt="${event}">${what}</p:cond></p:stCondLst>`;
  const shapes = [pic('logo', [0, 0, 138, 40]), shape('Answer')];
  const files = slideWith(shapes.map((xml, at) => xml.replace(/ id="\d+"/, ` id="90${at}"`)).join(''));
  files[SLIDE] = files[SLIDE].replace(
    '</p:sld>',
    '<p:timing><p:tnLst><p:par><p:cTn id="1"><p:childTnLst>' +
      sequence(2, '', effect(10, 901, 0, on('end', '<p:tn val="20"/>'))) +
      sequence(3, on('onClick', target(900)), effect(20, 901, 1)) +
      '</p:childTnLst></p:cTn></p:par></p:tnLst><p:bldLst><p:bldP spid="901" grpId="0"/><p:bldP spid="901" grpId="1"/></p:bldLst></p:timing>$&',
  );
  const { xml } = await swapped(t, files, REMOVE);
  t.match(xml(), `<p:childTnLst>${sequence(2, '', effect(10, 901, 0))}</p:childTnLst>`);
  t.match(xml(), '<p:bldLst><p:bldP spid="901" grpId="0"/></p:bldLst>');
});

const STORE = 'customXml/item1.xml';
const control = (content, path, kind = '<w:picture/>') =>
  `<w:sdt><w:sdtPr>${path ? `<w:dataBinding w:prefixMappings="xmlns:n='urn:letter'" w:xpath="/n:letter[1]/${path}" w:storeItemID="{1}"/>` : ''}${kind}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
const storeOf = (bytes) => {
  const [value, unbound] = [bytes, OLD].map((each) => Buffer.from(each).toString('base64'));
  return `<letter xmlns="urn:letter"><logo>${value}</logo><mark art="${value}"/><archive>${unbound}</archive><rich>&lt;?xml</rich></letter>`;
};
function boundLetter(body, header, stored = OLD) {
  const parts = [{ from: 'customXml', name: STORE, type: 'application/xml', xml: storeOf(stored) }];
  const pictures = { 'word/document.xml': { logo: OLD }, 'word/header.xml': { logo: OLD } };
  return withPictures(document(body, { header, parts }), pictures);
}
const inLine = () => wordPicture('logo', [138, 40]);

t.test('the store of a bound picture control gets the new picture', async (t) => {
  const [body, header] = [
    wordParagraph(control(inLine(), 'n:logo[1]')),
    control(wordParagraph(inLine()), 'n:mark[1]/@art'),
  ];
  const small = await sharp(OLD).resize(200).png().toBuffer();
  const { xml, report } = await swapped(t, boundLetter(body, header, small));
  t.ok(xml(STORE).endsWith(storeOf(NEW)));
  t.same([report.details.replacePictures.replaced, codesOf(report)], [{ 'picture 1': 2 }, []]);
  const other = await logo('', { symbol: '#0000aa' });
  t.ok(
    (await apply(boundLetter(body, header, other), SWAP)).xml(STORE).endsWith(storeOf(other)),
    'another picture stays',
  );
  const unreached = [
    control(wordParagraph(inLine()), 'n:rich[1]', ''),
    control(wordParagraph(inLine()), '*[@id=1]'),
  ];
  t.same(codesOf((await apply(boundLetter(...unreached), SWAP)).report), ['picture-left', 'picture-left']);
});

t.test('a picture control goes with its picture, and its paragraph and cell stay', async (t) => {
  const cell = `<w:tc>${wordParagraph(inLine())}</w:tc>`;
  const body = [
    control(wordParagraph(control(inLine(), 'n:logo[1]')) + wordParagraph('Dear passenger'), '', ''),
    `<w:tbl><w:tr>${control(cell)}</w:tr></w:tbl>`,
  ];
  const { xml, files } = await swapped(
    t,
    boundLetter(body, control(wordParagraph(inLine()), 'n:mark[1]/@art')),
    REMOVE,
  );
  const counts = (name) =>
    ['sdt', 'picture', 'drawing', 'tc', 'p'].map((tag) => all(parse(xml(name)), tag).length);
  t.same(counts('word/document.xml'), [1, 0, 0, 1, 3]);
  t.same(counts('word/header.xml'), [0, 0, 0, 0, 1]);
  t.ok(xml(STORE).endsWith(storeOf('')));
  t.same(mediaOf(files), []);
});
