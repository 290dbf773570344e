// What covers, points at, animates or names a shape goes on doing so on a new template.
import { applyTemplate, replacePictures, rewriteFonts } from 'deckpipe/transforms';
import t from 'tap';
import {
  connector,
  content,
  fill,
  latin,
  paragraph,
  run,
  shape,
  table,
  title,
  transform,
} from '../../support/deck.js';
import { BRAND, COVER, move, slideIn } from '../../support/moved.js';
import { withPart, zip } from '../../support/package.js';
import { blipFill, logo, mediaOf, pic } from '../../support/pictures.js';
import { applyStable } from '../../support/run.js';
import { brandTemplate, footer, oldDeck, panel, subtitle, themed } from '../../support/template.js';
import { alternates, effectOn, idOf, linked, timing } from '../../support/timelines.js';

const pictures = { photo: await logo('ACME') };
const VERDANA = await zip(brandTemplate({ font: 'Verdana' }));
const SLIDE = 'ppt/slides/slide2.xml';
const near = (t, found, wanted, message) => t.ok(Math.abs(found - wanted) < 1, message, { found, wanted });

/** Figures are all as wide as each other. As shares of the size: a figure, and a space. */
const WIDTHS = { Arial: [0.556, 0.278], Verdana: [0.636, 0.352], 'Verdana Bold': [0.711, 0.342] };
const ACCOUNT = '00000000 1234 00';
const secretIn = (font, size, start) => {
  const [figure, space] = WIDTHS[font].map((share) => share * size);
  return [start + 8 * figure + space, start + 12 * figure + space];
};
const account = (size) =>
  paragraph(
    run(ACCOUNT, `sz="${100 * size}"`, latin('Arial')),
    'algn="l" marL="0" indent="0"',
    '<a:buNone/>',
  );
function boxOver(size, start, top) {
  const [left, right] = secretIn('Arial', size, start);
  return panel([left - 2, top, right - left + 4, 1.3 * size], fill('000000'));
}
function hidesOnly(t, [x, , width], [left, right], size, message) {
  t.ok(x <= left && right <= x + width && width < right - left + size, message, { x, width, left, right });
}

t.test('a box over a word of the title follows that word', async (t) => {
  const slide = title(account(36)) + content('Paid') + boxOver(36, 43.2, 32);
  const [heading, body, { frame }] = (await move(t, [slide], { template: VERDANA })).slides[0].shapes;
  t.same([heading.frame, body.frame], [undefined, undefined], 'both take their placeholders');
  hidesOnly(t, frame, secretIn('Verdana Bold', 30, 63.2), 30);
  t.ok(frame[1] < 65 - 12 && frame[1] + frame[3] > 65 + 12, 'on its line');
});

t.test('so does a box over a word of a body, a text box or a cell', async (t) => {
  const holders = {
    body: content(account(24)),
    'text box': shape(account(24), { frame: [36, 110, 600, 40] }),
    cell: table([[account(24)]], [36, 110, 600]),
  };
  for (const [name, holder] of Object.entries(holders)) {
    const { slides } = await move(t, [title('Paid') + holder + boxOver(24, 43.2, 112)], {
      template: VERDANA,
    });
    const [, { frame, sizes, xml }, box] = slides[0].shapes;
    const inset = (/(?:lIns|marL)="([1-9]\d*)"/.exec(xml)?.[1] ?? 91440) / 12700;
    hidesOnly(t, box.frame, secretIn('Verdana', sizes[0], frame[0] + inset), sizes[0], name);
  }
});

t.test('a patch with a label, or a picture, follows its word too', async (t) => {
  const [left, right] = secretIn('Arial', 36, 43.2);
  const frame = [left - 2, 40, right - left + 4, 38];
  const label = shape(paragraph(run('b(6)', 'sz="1200"')), { frame, look: fill('000000') });
  const { slides } = await move(
    t,
    [label, pic('photo', frame)].map((patch) => title(account(36)) + patch),
    { template: VERDANA, pictures },
  );
  for (const { shapes } of slides) hidesOnly(t, shapes[1].frame, secretIn('Verdana Bold', 30, 63.2), 30);
});

t.test("white words on the old layout's panel are not taken for hidden ones", async (t) => {
  const line = (words, hex, y, index) =>
    content(paragraph(run(words, '', fill(hex))), {
      placeholder: `type="body" idx="${index}"`,
      frame: [36, y, 648, 50],
    });
  const cover =
    COVER + line('In October', 'FFFFFF', 200, 1) + line('With the crews of all the boats', '000000', 400, 2);
  const master = { shapes: panel([0, 180, 720, 100], fill('14507A')) };
  const { files } = await applyStable(t, oldDeck([cover], { master }), applyTemplate(BRAND));
  t.match(slideIn(files, 1).shapes, { length: 2, 1: { text: /In October/, xml: /^(?!.*a:alpha)/ } });
});

t.test('words in the colour of their ground or their highlight stay unseen', async (t) => {
  const [white, black] = [
    fill('FFFFFF'),
    `${fill('000000')}<a:highlight><a:srgbClr val="000000"/></a:highlight>`,
  ];
  const slides = [white, black].map(
    (look) => title('Deal') + content(paragraph(run('The buyer of the pier is ') + run('Acme', '', look))),
  );
  const moved = await move(t, slides, { template: await zip(brandTemplate({ isDark: true })) });
  t.match(
    moved.slides.map(({ shapes }) => shapes[1].xml),
    [/"15282E"><a:alpha val="0"\/>(?!.*<a:rPr).*Acme/, /"000000"><a:alpha val="0"\/>(?!.*<a:rPr).*Acme/],
  );
});

t.test(
  "what the slide's edge cut off a picture stays unseen, and a rule still finds the picture",
  async (t) => {
    const old = oldDeck([COVER, title('Pay') + pic('photo', [120, 340, 400, 400], { crop: 't="20000"' })], {
      pictures,
    });
    const { files } = await applyStable(t, old, applyTemplate(BRAND));
    const [, { frame, xml }] = slideIn(files, 2).shapes;
    t.match(xml, /<a:srcRect [^>]*t="20000" b="40000"/);
    near(t, frame[2], 2 * frame[3], 'it is not stretched');
    const nova = await logo('NOVA');
    const logoOffEdge = oldDeck([COVER, title('Pay') + pic('photo', [400, 300, 345, 100])], { pictures });
    const replaced = await applyStable(t, logoOffEdge, [
      applyTemplate(BRAND),
      replacePictures([{ from: pictures.photo, to: nova }]),
    ]);
    t.same([slideIn(replaced.files, 2).shapes.length, mediaOf(replaced.files)], [2, [nova]]);
  },
);

for (const [font, why] of [
  ['Unheard Grotesk', 'its widths are not known'],
  ['Montserrat', 'a reader may lack it'],
]) {
  t.test(`hidden words do not take ${font}, as ${why}`, async (t) => {
    const template = await zip(brandTemplate({ font }));
    const { slides, warnings } = await move(t, [title(account(36)) + boxOver(36, 43.2, 32)], { template });
    t.match(slides[0].shapes[0].xml, 'typeface="Arial"');
    hidesOnly(t, slides[0].shapes[1].frame, secretIn('Arial', 30, 63.2), 30);
    t.same(warnings, ['font-left 2']);
  });
}

t.test('hidden words take a font that the run asks for', async (t) => {
  const { files, report } = await applyStable(
    t,
    oldDeck([COVER, title(account(36)) + boxOver(36, 43.2, 32)]),
    [applyTemplate(await zip(brandTemplate({ font: 'Montserrat' }))), rewriteFonts({ Arial: 'Montserrat' })],
  );
  t.notMatch(slideIn(files, 2).shapes[0].xml, 'typeface=');
  t.notOk(report.warnings.some(({ code }) => code === 'font-left'));
});

t.test('a title that a connector ends on, or a picture covers, moves with it', async (t) => {
  const heading = title('Harbour office');
  const line = connector([360, 90, 0, 200]).replace(
    '<p:cNvCxnSpPr/>',
    `<p:cNvCxnSpPr><a:stCxn id="${idOf(heading)}" idx="2"/></p:cNvCxnSpPr>`,
  );
  const { slides } = await move(
    t,
    [
      heading + line + panel([260, 290, 200, 80], themed('accent1')),
      title('For screen readers') + pic('photo', [0, 0, 720, 540]),
    ],
    { pictures },
  );
  const [{ role, frame }, { frame: end }] = slides[0].shapes;
  t.equal(role, 'title');
  near(t, end[0], frame[0] + frame[2] / 2, 'the line starts at the middle');
  near(t, end[1], frame[1] + frame[3], 'of its lower edge');
  const [covered, cover] = slides[1].shapes;
  t.equal(covered.role, 'title');
  t.ok(cover.frame[1] < covered.frame[1] && cover.frame[0] < covered.frame[0]);
});

t.test('a footer that a shape of a diagram hides stays under it', async (t) => {
  const ground = panel([150, 495, 420, 40], themed('accent1'));
  const { slides } = await move(t, [
    title('Flow') + footer('Draft 3') + connector([360, 200, 0, 295]) + ground,
  ]);
  const [, words, line, box] = slides[0].shapes.map(({ frame }) => frame);
  near(t, line[1] + line[3], box[1], 'the line still ends on the shape');
  t.ok(box[0] < words[0] && box[1] < words[1] && words[1] + words[3] < box[1] + box[3] + 1);
});

t.test('a subtitle that a panel hides stays under it', async (t) => {
  const cover =
    COVER +
    subtitle('For the board', { frame: [100, 300, 500, 60] }) +
    panel([90, 250, 300, 200], fill('000000'));
  const { files } = await applyStable(t, oldDeck([cover]), applyTemplate(BRAND));
  const [, words, box] = slideIn(files, 1).shapes.map(({ frame }) => frame);
  t.ok(box[0] < words[0] && box[1] < words[1] && words[1] + words[3] < box[1] + box[3]);
});

t.test('a band behind the title and a rule under it go with the title', async (t) => {
  const band = panel([30, 22, 660, 66], fill('14284B'));
  const white = paragraph(run('Fares', '', fill('FFFFFF')));
  const { slides } = await move(t, [
    band + title(white) + content('One way'),
    title('Fares') + connector([36, 95, 648, 0]) + content('One way'),
  ]);
  t.match(slides[0].shapes, [
    { frame: [56, 28, 856, 74] },
    { frame: undefined, xml: '<a:solidFill>' },
    { frame: undefined },
  ]);
  t.match(slides[1].shapes, [{ frame: undefined }, { frame: [56, 102, 856, 0] }, { frame: undefined }]);
});

t.test('a title for screen readers stays a title, unseen', async (t) => {
  const photo = () => pic('photo', [100, 40, 520, 460]);
  const hidden = title('Hidden').replace('name="Title"', '$& hidden="1"');
  const { slides } = await move(
    t,
    [title('Above', { frame: [36, -80, 648, 70] }) + photo(), hidden + photo()],
    { pictures },
  );
  t.match(
    slides.map(({ shapes }) => shapes[0]),
    [{ role: 'title' }, { role: 'title', xml: 'hidden="1"' }],
  );
  t.ok(slides[0].shapes[0].frame[1] + slides[0].shapes[0].frame[3] <= 0);
});

t.test('an animation follows its paragraphs', async (t) => {
  const [heading, body] = [title(['', 'First', 'Second']), content(['', '', 'One', '', '', 'Two'])];
  const on = (holder, index) => effectOn(holder, `<p:txEl><p:pRg st="${index}" end="${index}"/></p:txEl>`);
  const { xml, slides } = await move(t, [
    { shapes: heading + body, after: timing(on(heading, 1), on(heading, 2), on(body, 2), on(body, 5)) },
  ]);
  const [titleLines, bodyLines] = slides[0].shapes.map(({ text }) => text.split('\n'));
  const ranges = [...xml(SLIDE).matchAll(/st="(\d)" end="\1"/g)].map(([, index]) => index);
  t.same(
    ranges.map((index, at) => (at < 2 ? titleLines : bodyLines)[index]),
    ['First', 'Second', 'One', 'Two'],
  );
});

t.test('texts are not joined if one has an animation, a link or a comment', async (t) => {
  const upper = () => content('Which pier is oldest?', { frame: [36, 110, 648, 150] });
  const lower = () =>
    content('Book your seat', { placeholder: 'type="body" idx="13"', frame: [36, 330, 648, 60] });
  const [animated, commented] = [upper(), lower()];
  const old = oldDeck([
    COVER,
    title('Comment') + upper() + commented,
    { shapes: title('Exit') + animated + lower(), after: timing(effectOn(animated)) },
    title('Link') + upper() + linked(lower()),
    title('Plain') + upper() + lower(),
  ]);
  const comment = {
    from: SLIDE,
    type: 'comments',
    name: 'ppt/comments/modern.xml',
    contentType: 'application/vnd.ms-powerpoint.comments+xml',
    content: `<cmLst xmlns="http://schemas.microsoft.com/office/powerpoint/2018/8/main"><spMk xmlns="http://schemas.microsoft.com/office/drawing/2013/main/command" id="${idOf(commented)}"/></cmLst>`,
  };
  const { files } = await applyStable(t, withPart(old, comment), applyTemplate(BRAND));
  t.same(
    [2, 3, 4, 5].map((number) => slideIn(files, number).shapes.length),
    [3, 3, 3, 2],
  );
});

t.test('a link area, a control and the picture of a zoom follow', async (t) => {
  const hotSpot = linked(panel([36, 150, 300, 36], '<a:noFill/>'));
  const zoom = table([['']], [100, 120, 480]).replace(
    /<a:tbl>.*<\/a:tbl>/,
    `<z:spPr xmlns:z="http://schemas.microsoft.com/office/powerpoint/2016/6/main">${transform([0, 0, 480, 30])}</z:spPr>`,
  );
  const old = oldDeck(
    [
      COVER,
      title('Tick') + shape('Morning', { frame: [100, 200, 200, 30] }),
      title('Menu') + content(['One', 'Two']) + hotSpot,
      title('Zoom') + zoom,
    ],
    { pictures },
  );
  const control = `<p:controls><p:control name="Tick">${pic('', [60, 200, 30, 30])}</p:control></p:controls>`;
  const { files, xml } = await applyStable(
    t,
    { ...old, [SLIDE]: old[SLIDE].replace('</p:cSld>', `${control}$&`) },
    applyTemplate(BRAND),
  );
  const label = slideIn(files, 2).shapes[1].frame;
  const [, x, y] = /<p:control .*<a:off x="(\d+)" y="(\d+)"/.exec(xml(SLIDE)).map((length) => length / 12700);
  near(t, y, label[1], 'the control is level with its label');
  near(t, label[0] - x, label[2] / 5, 'and beside it');
  const [, body, area] = slideIn(files, 3).shapes;
  near(t, area.frame[0], body.frame[0], 'the link area is where its line is');
  near(t, (area.frame[1] - body.frame[1]) / 5, (8 * body.frame[2]) / 648, 'to within 5 pt');
  const [outer, inner] = xml('ppt/slides/slide4.xml').match(/<a:ext c[^>]*>/g);
  t.equal(inner, outer, 'the zoom fills its frame');
});

t.test('the picture that stands in for an equation in a title stays', async (t) => {
  const fallback = title('\u00a0').replace('<p:spPr>', `$&${blipFill('photo')}`);
  const { xml } = await move(t, [alternates(title('Speed is d/t'), fallback) + content('Fast')], {
    pictures,
  });
  t.match(xml(SLIDE), /<mc:Fallback>.*type="title".*<a:blip r:embed="photo".*\u00a0/);
});

t.test('text keeps a direction that it inherited', async (t) => {
  const MASTER = 'ppt/slideMasters/slideMaster1.xml';
  const rightToLeft = (files) => ({
    ...files,
    [MASTER]: files[MASTER].replace(
      /<a:lvl1pPr( algn="\w+")?(?= marL="279400"|>)/g,
      '<a:lvl1pPr algn="r" rtl="1"',
    ),
  });
  const slide = (text) => title(text) + content(text);
  const directionsOn = async (deck, template) => {
    const { files } = await applyStable(t, deck, applyTemplate(template));
    return slideIn(files, 2).shapes.map(({ xml }) => /<a:pPr[^>]*>/.exec(xml)?.[0]);
  };
  const [hebrew, hebrewTemplate] = [
    rightToLeft(oldDeck([COVER, slide('שלום')])),
    await zip(rightToLeft(brandTemplate())),
  ];
  t.same(await directionsOn(hebrew, BRAND), Array(2).fill('<a:pPr rtl="1" algn="r"/>'));
  t.same(await directionsOn(hebrew, hebrewTemplate), [undefined, undefined]);
  t.match(await directionsOn(oldDeck([COVER, slide('Hello')]), hebrewTemplate), [
    /rtl="0"/,
    /rtl="0" algn="l"/,
  ]);
});
