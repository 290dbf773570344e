// What a move to a template removes from a slide, and all that it leaves.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyTemplate, replacePictures, replaceText } from 'deckpipe/transforms';
import t from 'tap';
import { content, fill, group, run, shape, table, title } from '../../support/deck.js';
import { BRAND, COVER, move, slideIn } from '../../support/moved.js';
import { decode, zip } from '../../support/package.js';
import { blipFill, logo, mediaOf, pic } from '../../support/pictures.js';
import { apply, applyStable, deckpipe, folderWith } from '../../support/run.js';
import { brandTemplate, coverTitle, oldDeck, panel, slideNumber, themed } from '../../support/template.js';
import { alternates, effectOn, idOf, linked, timing } from '../../support/timelines.js';

const [ACME, NOVA, SYMBOL] = await Promise.all([logo('ACME'), logo('NOVA'), logo('')]);
const pictures = { acme: ACME, nova: NOVA, symbol: SYMBOL };
const POINTS = content(['Crossings rose by a fifth', 'The night boat pays its way']);
const four = (slideAt) => Array.from({ length: 4 }, (_, index) => slideAt(index));
const namesOn = ({ shapes }) => shapes.map(({ name }) => name).join();
const removedBy = ({ details }) => details.applyTemplate.removed;
const areApart = ([x, y, width, height], other) =>
  x >= other[0] + other[2] || other[0] >= x + width || y >= other[1] + other[3] || other[1] >= y + height;

t.test('a plain bar or frame along the edge of most slides goes, and is counted', async (t) => {
  const frame = () => panel([8, 8, 704, 524], `<a:noFill/><a:ln>${fill('333333')}</a:ln>`);
  const slide = () => panel([0, 510, 720, 30], fill('8B1A1A')) + title('Fares') + POINTS + frame();
  const { slides, report } = await move(t, four(slide));
  t.same(slides.map(namesOn), Array(4).fill('Title,Content'));
  t.equal(removedBy(report).bar, 8);
});

t.test('any other bar stays', async (t) => {
  const bar = (look = fill('8B1A1A'), width = 720) => panel([0, 510, width, 30], look);
  const cases = {
    'in colours that differ': (index) => bar(fill(`${index}${index}0000`)),
    'that shows progress': (index) => bar(undefined, 400 + 80 * index),
    'on one slide': (index) => (index === 0 ? bar() : ''),
    'with a link': () => linked(bar()),
    'over a picture': () => pic('acme', [40, 110, 640, 420]) + bar(),
    'under a logo': () => bar() + pic('acme', [600, 513, 80, 24]),
    'in the middle': () => panel([0, 300, 720, 30], fill('8B1A1A')),
  };
  for (const [name, shapesAt] of Object.entries(cases)) {
    const { slides } = await move(
      t,
      four((index) => title('Fares') + shapesAt(index)),
      { pictures },
    );
    t.match(namesOn(slides[0]), 'Panel', name);
  }
  const animated = four(() => bar()).map((shapes) => ({
    shapes: title('Fares') + shapes,
    after: alternates(timing(effectOn(shapes)), timing(effectOn(shapes))),
  }));
  t.match(namesOn((await move(t, animated)).slides[0]), 'Panel', 'with an animation');
});

t.test('a box that hides part of a screenshot on every slide still hides it', async (t) => {
  const slide = () =>
    title('Pay') + pic('acme', [45, 118, 630, 354]) + panel([154, 429, 228, 33], fill('000000'));
  const { slides } = await move(t, four(slide), { pictures });
  const [, { frame: picture }, { frame: box }] = slides[3].shapes;
  const inPicture = [box[0] - picture[0], box[1] - picture[1], box[2], box[3]].map((length) =>
    Math.round((length * 630) / picture[2]),
  );
  t.same(inPicture, [109, 311, 228, 33]);
});

t.test(
  'buttons, status dots and charts in a corner stay, clear of the template and of the text',
  async (t) => {
    const template = await zip(brandTemplate({ logo: NOVA }));
    const slide = (index) =>
      title('Stop') +
      POINTS +
      linked(panel([670, 495, 36, 30], themed('accent1'), 'actionButtonForwardNext')) +
      panel([680, 20, 30, 30], fill(['FF0000', 'FFC000', '00B050', 'FF0000'][index]), 'ellipse');
    const { slides, warnings } = await move(t, four(slide), { template });
    const [heading, body, button, dot] = slides[1].shapes;
    t.match([button.xml, dot.xml], ['nextslide', 'FFC000']);
    t.ok(
      button.frame[0] > 860 && button.frame[1] > 440 && dot.frame[0] > 860 && dot.frame[1] < 60,
      'in their corners',
    );
    for (const taken of [
      [792, 494, 120, 30],
      heading.frame ?? [56, 28, 856, 74],
      body.frame ?? [56, 116, 856, 360],
    ]) {
      t.ok(areApart(button.frame, taken) && areApart(dot.frame, taken));
    }
    t.same(warnings, []);

    const corner = [600, 10, 110, 60];
    const figure = () => title('Route') + group(corner, corner, table([['1']], corner));
    t.same((await move(t, four(figure))).slides.map(namesOn), Array(4).fill('Title,Group'));
  },
);

t.test('a narration stays, and its icon takes no room', async (t) => {
  const slide = () => {
    const icon = pic('symbol', [340, 300, 48, 48]);
    const sound = `<p:audio isNarration="1"><p:cMediaNode showWhenStopped="0"><p:cTn/><p:tgtEl><p:spTgt spid="${idOf(icon)}"/></p:tgtEl></p:cMediaNode></p:audio>`;
    return { shapes: title('Stop') + POINTS + icon, after: alternates(timing(sound), timing(sound)) };
  };
  const { slides, xml, warnings } = await move(t, four(slide), { pictures });
  t.match(slides[0].shapes, [{ role: 'title' }, { role: 'body 1', frame: undefined }, { name: 'Logo' }]);
  t.equal(xml('ppt/slides/slide2.xml').match(/<p:audio /g).length, 2);
  t.same(warnings, []);
});

t.test("a pasted copy of the master's picture goes, unless it is part of the content", async (t) => {
  const master = { shapes: pic('acme', [20, 490, 90, 30]) };
  const { slides, report } = await move(
    t,
    [
      title('Corner') + POINTS + pic('acme', [620, 490, 90, 30]),
      title('Partners') + pic('acme', [100, 250, 200, 60]) + pic('nova', [400, 250, 200, 60]),
      title('Home') +
        POINTS +
        pic('acme', [620, 490, 90, 30], { link: '<a:hlinkClick r:id="" action="ppaction://noaction"/>' }),
    ],
    { pictures, master },
  );
  t.same(slides.map(namesOn), ['Title,Content', 'Title,Logo,Logo', 'Title,Content,Logo']);
  t.equal(removedBy(report)['master-picture'], 1);
});

t.test('a picture that recurs stays, with a finding whose rule removes it', async (t) => {
  const slide = () => title('Fares') + POINTS + pic('acme', [620, 490, 90, 30]);
  const cwd = folderWith(t, {
    'old.pptx': await zip(oldDeck([COVER, ...four(slide)], { pictures })),
    'brand.potx': BRAND,
  });
  const { slides, warnings, report } = await move(t, four(slide), { pictures });
  t.same(slides.map(namesOn), Array(4).fill('Title,Content,Logo'));
  t.same(
    warnings,
    [2, 3, 4, 5].map((number) => `picture-kept ${number}`),
  );

  const rule = /--picture (\S+)$/.exec(report.warnings[0].message)[1];
  await deckpipe(['inspect', 'old.pptx', '--save-pictures', 'found'], { cwd });
  const { bytes, status } = await deckpipe(
    ['old.pptx', '--template', 'brand.potx', '--picture', rule, '--strict'],
    { cwd },
  );
  t.equal(status, 0);
  t.same(mediaOf((await apply(bytes, applyTemplate(BRAND))).files), []);
});

t.test(
  'a picture that a rule removes takes no room, and one that it replaces needs no finding',
  async (t) => {
    const slide = () => pic('acme', [0, 0, 720, 540]) + title('Fares') + POINTS;
    const moved = (to) =>
      applyStable(t, oldDeck([COVER, ...four(slide)], { pictures }), [
        applyTemplate(BRAND),
        replacePictures([{ from: ACME, to }]),
      ]);
    const { files } = await moved('');
    t.match(slideIn(files, 2).shapes, { length: 2, 1: { role: 'body 1', frame: undefined } });
    t.notMatch((await moved(NOVA)).report.warnings.map(({ code }) => code).join(), 'picture-kept');
  },
);

t.test("a background goes if it is a colour, is behind most slides, or is the cover's alone", async (t) => {
  const behind = (background, shapes = title('Fares') + POINTS) => ({ background, shapes });
  const colour = await move(t, [
    behind(fill('FFFFCC')),
    panel([0, 0, 720, 540], fill('FFFFCC')) + title('Fares'),
  ]);
  t.notMatch(Object.values(colour.files).join(), 'FFFFCC');
  t.equal(removedBy(colour.report).background, 2);
  const common = await move(
    t,
    four(() => behind(blipFill('acme'))),
    { pictures },
  );
  t.same([mediaOf(common.files), common.warnings], [[], []]);
  const cover = await apply(
    oldDeck([behind(blipFill('acme'), COVER), title('Fares')], { pictures }),
    applyTemplate(BRAND),
  );
  t.same(mediaOf(cover.files), []);
  t.match(cover.report.warnings, [{ code: 'background-dropped', slide: 1 }]);
});

t.test('any other picture behind a slide stays under its labels', async (t) => {
  const label = () => shape('Pier', { frame: [360, 270, 90, 30], look: fill('FFFFFF') });
  const { slides } = await move(
    t,
    [
      { background: blipFill('acme'), shapes: title('Map') + label() },
      { background: blipFill('acme'), shapes: title('Map') + label() },
      panel([0, 0, 720, 540], blipFill('nova')) + title('Fill') + label(),
      pic('symbol', [0, 0, 720, 540]) + title('Pasted') + label(),
    ],
    { pictures },
  );
  for (const { shapes } of slides) {
    const [{ frame, xml }, { frame: place }] = shapes.filter(({ role }) => role !== 'title');
    t.match(xml, 'r:embed');
    t.same(
      [0, 1].map((side) => ((place[side] - frame[side]) / frame[side + 2]).toFixed(2)),
      ['0.50', '0.50'],
    );
  }
  const album = Object.keys(pictures).map((id) => ({
    background: blipFill(id),
    shapes: coverTitle('Photo'),
  }));
  t.equal(mediaOf((await apply(oldDeck(album, { pictures }), applyTemplate(BRAND))).files).length, 3);
});

t.test('a background that every slide rings a part of is content', async (t) => {
  const ring = (index) =>
    panel([100 + 90 * index, 200, 80, 60], `<a:noFill/><a:ln>${fill('FF0000')}</a:ln>`, 'ellipse');
  const slide = (index) => ({ background: blipFill('acme'), shapes: title('Step') + ring(index) });
  t.same(
    (await move(t, four(slide), { pictures })).slides.map(namesOn),
    Array(4).fill('Background,Title,Panel'),
  );
});

t.test("a cover's pasted banner stays on the cover, and is named", async (t) => {
  const cover = pic('acme', [0, 0, 720, 340]) + coverTitle('Winter', { frame: [40, 270, 640, 80] });
  const { files, report } = await apply(oldDeck([cover], { pictures }), applyTemplate(BRAND));
  t.match(slideIn(files, 1), { layout: 'Cover', shapes: { length: 2 } });
  t.match(report.warnings, [{ code: 'picture-kept' }]);
});

t.test('a slide number stays where the layout has no place for it', async (t) => {
  const { files } = await apply(oldDeck([COVER + slideNumber()]), applyTemplate(BRAND));
  t.match(slideIn(files, 1).shapes[1].xml, 'type="slidenum"');
});

t.test('an empty placeholder that hides something stays', async (t) => {
  const patch = content(' ', { frame: [150, 300, 200, 40], look: fill('000000') });
  const { slides, report } = await move(
    t,
    [title('Pay') + pic('acme', [45, 118, 630, 354]) + patch, title('Pay') + content('')],
    { pictures },
  );
  t.same(slides.map(namesOn), ['Title,Logo,Content', 'Title']);
  t.equal(removedBy(report)['empty-placeholder'], 1);
});

const smallPrint = (text) => shape(text, { frame: [10, 515, 300, 20] });
const LABEL =
  '<p:nvPr><p:extLst><p:ext uri="{1162E1C5-73C7-4A58-AE30-91384D911F3F}"><p184:classification xmlns:p184="http://schemas.microsoft.com/office/powerpoint/2018/4/main" val="ftr"/></p:ext></p:extLst>';
const label = (text) => smallPrint(text).replace('<p:nvPr>', LABEL);

t.test("a marking on the old master stays on the slides, and the master's other words do not", async (t) => {
  const markings = [
    'CONFIDENTIAL',
    'Acme Confidential – Board only',
    'For internal use only',
    'TLP:AMBER',
    'Streng vertraulich',
    '社外秘',
    'OFFICIAL-SENSITIVE',
    'Restricted © Acme 2020',
    'C O N F I D E N T I A L',
    'Nur für den internen Gebrauch',
    'ITAR controlled',
  ];
  const others = [
    'Confidential Computing Summit',
    'Public Health Service',
    'Internal Medicine, 2020',
    'General Meeting',
  ];
  const shapes = [...markings, ...others].map(smallPrint).join('') + label('Stufe 3');
  const { slides, report } = await move(t, [title('Fares') + POINTS], { master: { shapes } });
  t.same(
    slides[0].shapes.slice(2).map(({ text }) => text),
    [...markings, 'Stufe 3'],
  );
  t.same(Object.keys(report.details.applyTemplate.removedWords), others);

  const renamed = await applyStable(
    t,
    oldDeck([COVER], { master: { shapes: smallPrint('Acme Confidential') } }),
    [replaceText({ Acme: 'Nova' }), applyTemplate(BRAND)],
  );
  t.equal(slideIn(renamed.files, 1).shapes[1].text, 'Nova Confidential');
});

t.test('a marking stays from a table too, and without what a patch on the slide covered', async (t) => {
  const textsWith = async (shapes, patch = '') =>
    (await move(t, [title('Fares') + patch], { master: { shapes } })).slides[0].shapes
      .map(({ text }) => text)
      .join('|');
  const line = smallPrint('Confidential - for Acme');
  t.equal(await textsWith(table([['Class:', 'Confidential']], [10, 505, 300])), 'Fares|Class: Confidential');
  t.equal(await textsWith(line, panel([130, 513, 100, 24], fill('FFFFFF'))), 'Fares||Confidential');
  t.equal(await textsWith(line, panel([5, 513, 310, 24], fill('FFFFFF'))), 'Fares|');
  const numbered = slideNumber().replace('<a:fld', `${run('Confidential - ')}$&`);
  t.match((await move(t, [title('Fares') + numbered])).slides[0].shapes[1], {
    role: undefined,
    text: 'Confidential - 1',
  });
});

t.test("a template's own marking does not come along", async (t) => {
  const MASTER = 'ppt/slideMasters/slideMaster1.xml';
  const marked = (shapes) => {
    const files = brandTemplate();
    return { ...files, [MASTER]: files[MASTER].replace('</p:spTree>', `${shapes}$&`) };
  };
  const template = await zip(
    marked(
      label('Stufe 1') +
        smallPrint('Public') +
        smallPrint('Approved for public release') +
        smallPrint('© Nova 2025 | Internal'),
    ),
  );
  const { files } = await move(t, [title('Fares') + POINTS], { template });
  t.notMatch(Object.values(files).join(), /Stufe 1|>Public|Internal|Approved/);
  t.match(decode(files['ppt/slideMasters/slideMaster2.xml']), />© Nova 2025 ?</);
});

t.test('the summary and the review page show what went, also after --in-place', async (t) => {
  const master = { shapes: pic('acme', [378, 134, 315, 315]) + smallPrint('Harbour Ferries Ltd') };
  const cwd = folderWith(t, {
    'a.pptx': await zip(oldDeck([COVER, title('Fares') + content('')], { pictures, master })),
    'brand.potx': BRAND,
  });
  const flags = [
    '--template',
    'brand.potx',
    '--in-place',
    '--report',
    'review.html',
    '--report-pictures',
    '0',
  ];
  const { stderr } = await deckpipe(['a.pptx', ...flags], { cwd });
  t.match(
    stderr,
    'removed from slides: 1 empty placeholder\nremoved with the old masters: 2 layouts, 1 picture, 1 shape',
  );
  const [section] = /<section id="removed".*?<\/section>/s.exec(
    readFileSync(join(cwd, 'review.html'), 'utf8'),
  );
  t.match(
    section,
    /1 empty placeholder.*Harbour Ferries Ltd.*<img [^>]*src="data:image\/png.*On 2 slides, in 1 file/s,
  );
});
