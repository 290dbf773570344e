// What a template brings besides its masters, what is refused of it, and when a deck counts as being on it.
import { rewrite } from 'deckpipe';
import {
  applyAutofit,
  applyTemplate,
  embedFonts,
  rewriteColors,
  rewriteFonts,
  stripProofing,
} from 'deckpipe/transforms';
import t from 'tap';
import {
  content,
  deck,
  fill,
  latin,
  paragraph,
  run,
  shape,
  themeXml,
  title,
  tree,
} from '../../support/deck.js';
import { document, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { BRAND, COVER } from '../../support/moved.js';
import { newPackageFaults } from '../../support/package-faults.js';
import { decode, withPart, xmlns, zip } from '../../support/package.js';
import { logo } from '../../support/pictures.js';
import { apply, applyStable } from '../../support/run.js';
import { brandTemplate, oldDeck, panel, themed } from '../../support/template.js';

const MAIN = 'ppt/presentation.xml';
const TEXT = title('Fares') + content(['One way', 'Return']);
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const partLike = (files, pattern) => Object.keys(files).find((name) => pattern.test(name));
const edited = (files, pattern, edit) => ({
  ...files,
  [partLike(files, pattern)]: edit(String(files[partLike(files, pattern)])),
});
const statusOf = async (files, transforms) =>
  (await rewrite(await zip(files), null, [transforms].flat())).status;

function withNotesMaster(files, shapes, palette) {
  const name = 'ppt/notesMasters/notesMaster1.xml';
  const master = {
    from: MAIN,
    type: 'notesMaster',
    name,
    contentType: `${OFFICE}.presentationml.notesMaster+xml`,
    content: `<p:notesMaster ${xmlns('a', 'r', 'p')}>${tree(content('Notes') + shapes)}</p:notesMaster>`,
  };
  const theme = {
    from: name,
    type: 'theme',
    name: 'ppt/theme/theme2.xml',
    contentType: `${OFFICE}.theme+xml`,
    content: themeXml({ palette }),
  };
  return withPart(withPart(files, master), theme);
}

t.test("notes pages take the template's master, or else its theme, and keep their marking", async (t) => {
  const moved = async (shapes, template) => {
    const old = withNotesMaster(deck({ shapes: TEXT, notes: shape('Say hello') }), shapes, {
      accent1: '8B1A1A',
    });
    const linked = withPart(old, {
      from: 'ppt/notesSlides/notesSlide1.xml',
      type: 'notesMaster',
      name: 'ppt/notesMasters/notesMaster1.xml',
    });
    const { files } = await applyStable(t, linked, applyTemplate(template));
    t.same(newPackageFaults(linked, files), []);
    t.notMatch(Object.values(files).join(), /Harbour Lines|8B1A1A/);
    return decode(files[partLike(files, /notesMasters\/[^/]*$/)]);
  };
  const withOwn = await zip(withNotesMaster(brandTemplate(), shape('Quayline') + shape('Public')));
  await moved(shape('Harbour Lines'), BRAND);
  const taken = await moved(shape('Harbour Lines'), withOwn);
  t.ok(taken.includes('Quayline') && !taken.includes('Public'));
  t.match(await moved(shape('Harbour Lines') + shape('Confidential'), withOwn), 'Confidential');
});

t.test('a deck lists the embedded fonts that it uses, and no others', async (t) => {
  const inFont = (name) => paragraph(run('Text', '', latin(name)));
  const template = await zip(
    deck(shape(inFont('Sample Script')), {
      embedded: ['Sample Script', 'Brand Sans'],
      theme: { body: 'Brand Sans' },
    }),
  );
  const old = deck(title('Code') + content([inFont('Old Sans'), inFont('Roboto Mono')]), {
    embedded: ['Old Sans', 'Roboto Mono'],
  });
  const { files, xml } = await applyStable(t, old, applyTemplate(template));
  t.same(
    [...xml(MAIN).matchAll(/<p:font typeface="([^"]*)"/g)].map(([, name]) => name),
    ['Roboto Mono', 'Brand Sans'],
  );
  t.equal(Object.keys(files).filter((name) => name.endsWith('.fntdata')).length, 2);
  await applyStable(t, old, [
    applyTemplate(template),
    rewriteFonts({}, { bodyFont: 'Arial' }),
    embedFonts({ installedFonts: false }),
  ]);
});

t.test('a template that is damaged, or lacks its theme or its size, is refused', async (t) => {
  const picture = await logo('NOVA');
  const whole = brandTemplate({ logo: picture });
  const damaged = await zip(whole, { compression: 'STORE' });
  damaged[damaged.indexOf(picture) + 200] ^= 1;
  const cases = [
    [damaged, /media\/.*damaged/],
    [
      await zip({
        ...whole,
        'ppt/slideMasters/_rels/slideMaster1.xml.rels': whole[
          'ppt/slideMasters/_rels/slideMaster1.xml.rels'
        ].replace(/<Relationship [^>]*theme1.xml"\/>/, ''),
      }),
      /has no theme/,
    ],
    [
      await zip(edited(whole, /presentation.xml$/, (xml) => xml.replace(/<p:sldSz[^>]*>/, ''))),
      /no slide size/,
    ],
  ];
  for (const [template, message] of cases) {
    await t.rejects(apply(oldDeck([COVER]), applyTemplate(template)), { code: 'USAGE', message });
  }
});

t.test('the ids of new layouts stay below 2^32', async (t) => {
  const old = edited(oldDeck([COVER]), /presentation.xml$/, (xml) => xml.replace('2147483648', '4294967293'));
  const { files } = await applyStable(t, old, applyTemplate(BRAND));
  const ids = [
    ...Object.values(files)
      .join()
      .matchAll(/<p:sld(?:Master|Layout)Id id="(\d+)"/g),
  ].map(([, id]) => id);
  t.equal(new Set(ids.filter((id) => id >= 2 ** 31 && id < 2 ** 32)).size, 7);
});

t.test("a document or a workbook without a theme gets the template's", async (t) => {
  const heading = wordParagraph(wordRun('Prices', '<w:color w:val="2E74B5" w:themeColor="accent1"/>'));
  for (const [folder, whole] of [
    ['word', document(heading)],
    ['xl', workbook()],
  ]) {
    const bare = Object.fromEntries(
      Object.entries(whole).flatMap(([name, xml]) =>
        name.includes('theme') ? [] : [[name, String(xml).replace(/<[^>]*theme1.xml[^>]*>/, '')]],
      ),
    );
    const { files, xml, report } = await applyStable(t, bare, applyTemplate(BRAND));
    t.match(xml(`${folder}/theme/theme1.xml`), /0B7A75.*"Arial"/);
    t.same([report.warnings, newPackageFaults(bare, files)], [[], []]);
    if (folder === 'word') t.match(xml('word/document.xml'), 'w:val="0B7A75" w:themeColor="accent1"');
  }
});

t.test("a document settles where font rules overrule the template's fonts", async (t) => {
  const files = document('Hello', { fontTable: '<w:font w:name="Calibri"/><w:font w:name="Cambria"/>' });
  const { xml } = await applyStable(t, files, [
    applyTemplate(BRAND),
    rewriteFonts({}, { headingFont: 'Georgia', bodyFont: 'Verdana' }),
  ]);
  t.notMatch(xml('word/fontTable.xml'), 'Arial');
});

t.test('a deck is on the template if its masters look the same, however either was saved', async (t) => {
  const [nova, acme] = [await logo('NOVA'), await logo('ACME')];
  const brand = brandTemplate({ logo: nova });
  const template = applyTemplate(await zip(brand));
  const { files } = await apply(oldDeck([COVER, TEXT]), template);
  const MASTER = /slideMasters\/[^/]*$/;
  const marking = shape('Confidential', { frame: [400, 515, 160, 20] });
  const same = {
    'a template that was zipped again': [files, applyTemplate(await zip(brand, { compression: 'STORE' }))],
    'other prompts, names and proofing marks': [
      edited(files, MASTER, (xml) =>
        xml.replaceAll('name="Panel"', 'name="Form"').replace('<a:t>Title', '<a:rPr dirty="0"/><a:t>Titel'),
      ),
      template,
    ],
    'a marking that was added since': [
      edited(files, MASTER, (xml) => xml.replace('</p:spTree>', `${marking}$&`)),
      template,
    ],
  };
  for (const [name, [finished, transform]] of Object.entries(same)) {
    t.equal(await statusOf(finished, transform), 'unchanged', name);
  }
  const different = {
    'an accent': edited(files, /theme\/[^/]*$/, (xml) => xml.replace('D9480F', 'FF00FF')),
    'a font': edited(files, /theme\/[^/]*$/, (xml) => xml.replace('Arial', 'Impact')),
    'the logo': edited(files, /media\//, () => acme),
    "a bar's colour": edited(files, MASTER, (xml) => xml.replace(themed('accent4'), fill('FF00FF'))),
    "the titles' colour": edited(files, MASTER, (xml) => xml.replace(themed('tx2'), themed('accent2'))),
    'the bullets': edited(files, MASTER, (xml) => xml.replaceAll('•', '»')),
    'the background': edited(files, MASTER, (xml) => xml.replace(themed('bg1'), themed('accent4'))),
    'a panel that says a marking': edited(files, MASTER, (xml) =>
      xml.replace('</p:spTree>', `${shape('Internal', { frame: [0, 0, 960, 540], look: fill('FF00FF') })}$&`),
    ),
    'words on a layout': edited(files, /slideLayouts\/[^/]*$/, (xml) =>
      xml.replace('</p:spTree>', `${shape('Acme')}$&`),
    ),
  };
  for (const [name, spoilt] of Object.entries(different)) {
    t.equal(await statusOf(spoilt, template), 'changed', name);
  }
  const mended = await applyStable(t, different['the logo'], template);
  t.ok(Object.values(mended.files).some((bytes) => bytes.equals(nova)));
});

t.test('masters that the rules of the run restyle are on the template for that run alone', async (t) => {
  const template = applyTemplate(BRAND);
  const rules = [
    rewriteFonts({ '*': 'Verdana' }),
    rewriteColors({ D9480F: '884400' }),
    stripProofing(),
    applyAutofit({ mode: 'keep' }),
  ];
  const { files } = await applyStable(t, oldDeck([COVER, TEXT]), [template, ...rules]);
  t.equal(await statusOf(files, template), 'changed');
});

t.test("snapping settles the colours that a move writes, and leaves the template's own", async (t) => {
  const template = await zip(
    edited(brandTemplate(), /slideMasters\/[^/]*$/, (xml) => xml.replace(themed('accent4'), fill('F0C050'))),
  );
  const box = (x, ground, ink) =>
    shape(paragraph(run('Pick', 'sz="2000"', themed(ink))), {
      frame: [x, 200, 200, 120],
      look: themed(ground),
    });
  const old = oldDeck(
    [
      COVER,
      title('Steps') +
        box(20, 'accent1', 'tx2') +
        box(260, 'accent4', 'accent2') +
        panel([500, 200, 200, 120], fill('F0C050')),
    ],
    { theme: { palette: { accent1: 'CCE5FF', accent4: '101010' } } },
  );
  const { files, xml } = await applyStable(t, old, [
    applyTemplate(template),
    rewriteColors({}, { snapColors: true }),
  ]);
  t.match(decode(files[partLike(files, /slideMasters\/[^/]*$/)]), 'F0C050');
  t.notMatch(xml('ppt/slides/slide2.xml'), 'srgbClr');
});

t.test(
  "text that a rule for the template's colour makes pale gets a darker theme colour at once",
  async (t) => {
    const text = paragraph(
      run('Book ') + run('early', '', themed('accent2')) + run(' for the summer season'),
    );
    const { xml } = await applyStable(t, oldDeck([COVER, title('Steps') + content(text)]), [
      applyTemplate(await zip(brandTemplate())),
      rewriteColors({ D9480F: '8FD3FF' }, { snapColors: true }),
    ]);
    t.match(xml('ppt/slides/slide2.xml'), /<a:schemeClr val="accent\d"><a:lumMod(?!.*<a:rPr.*early).*early/);
    t.notMatch(xml('ppt/slides/slide2.xml'), 'srgbClr');
  },
);
