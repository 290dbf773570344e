// `--template`: the package, the layout map, other formats and the command.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyAutofit, applyTemplate, rewriteFonts } from 'deckpipe/transforms';
import t from 'tap';
import { content, deck, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { document, workbook } from '../../support/documents.js';
import { BRAND, COVER, move, slideIn } from '../../support/moved.js';
import { newErrors, textOf } from '../../support/oracles.js';
import { newPackageFaults } from '../../support/package-faults.js';
import { decode, NS, unzip, zip } from '../../support/package.js';
import { apply, applyStable, deckpipe, folderWith, jsonLines, SAMPLE, slow } from '../../support/run.js';
import { brandTemplate, oldDeck, panel, themed } from '../../support/template.js';

const TEXT = title('Fares') + content(['One way', 'Return']);
const OLD = await zip(oldDeck([COVER, TEXT, TEXT]));
const partsLike = (files, pattern) => Object.keys(files).filter((name) => pattern.test(name));

t.test(
  "the result has the template's masters, theme and size, and the deck's slides and notes",
  async (t) => {
    const files = deck([{ shapes: TEXT, notes: shape('Say hello') }, TEXT], { embedded: ['Old Sans'] });
    const { files: result, input, bytes, xml } = await applyStable(t, files, applyTemplate(BRAND));
    t.equal(partsLike(result, /slideLayouts\/[^/]*$/).length, 6);
    t.equal(partsLike(result, /slideMasters\/[^/]*$/).length, 1);
    t.match(partsLike(result, /theme\/[^/]*$/).map(xml), [/0B7A75/]);
    t.match(xml('[Content_Types].xml'), 'presentation.main', 'it does not become a template');
    t.same(textOf(result)['ppt/notesSlides/notesSlide1.xml'], ['Say hello']);
    t.same(
      [newPackageFaults(await unzip(input), result), await newErrors(folderWith(t), '.pptx', input, bytes)],
      [[], []],
    );
    t.match((await apply(OLD, applyTemplate(BRAND))).xml('ppt/presentation.xml'), 'cx="12192000"');
  },
);

t.test('any deck serves as a template, and its slides do not come along', async (t) => {
  const { files } = await applyStable(t, OLD, applyTemplate(SAMPLE));
  t.equal(partsLike(files, /slides\/[^/]*$/).length, 3);
  t.notMatch(Object.values(files).join(), 'Harbour');
});

t.test('a Strict deck takes a Transitional template', async (t) => {
  const strict = (xml) =>
    xml.replace(
      /http:\/\/schemas.openxmlformats.org\/(drawingml|presentationml|officeDocument)\/2006/g,
      'http://purl.oclc.org/ooxml/$1',
    );
  const files = Object.fromEntries(
    Object.entries(oldDeck([COVER, TEXT])).map(([name, xml]) => [name, strict(xml)]),
  );
  const { files: result } = await applyStable(t, files, applyTemplate(BRAND));
  t.equal(slideIn(result, 2).layout, 'Title and Content');
  t.same(
    Object.keys(result).filter((name) =>
      [NS.a, NS.p, NS.r].some((uri) => decode(result[name]).includes(uri)),
    ),
    [],
  );
});

t.test('an animation of a shape that stays still has its target', async (t) => {
  const box = panel([100, 150, 300, 200], themed('accent1'));
  const target = `<p:spTgt spid="${/id="(\d+)"/.exec(box)[1]}"/>`;
  const after = `<p:transition><p:fade/></p:transition><p:timing><p:tnLst><p:set><p:cBhvr><p:cTn/><p:tgtEl>${target}</p:tgtEl></p:cBhvr></p:set></p:tnLst></p:timing>`;
  const { xml } = await move(t, [{ shapes: title('Moves') + box, after }]);
  t.match(xml('ppt/slides/slide2.xml'), after);
});

t.test('a row of the layout map wins, for a whole layout or one kind of slide', async (t) => {
  const slides = [TEXT, title('Part two', { frame: [36, 230, 648, 70] })];
  const layoutsWith = async (layoutMap) =>
    (await move(t, slides, { layoutMap })).slides.map(({ layout }) => layout);
  t.same(await layoutsWith({ 'text [section]': 'cover' }), ['Title and Content', 'Cover']);
  t.same(await layoutsWith({ Text: 'Two Content' }), ['Two Content', 'Two Content']);
  await t.rejects(layoutsWith({ Text: 'Two Contents' }), {
    code: 'USAGE',
    message: /Did you mean "Two Content"/,
  });
});

t.test('the printed layout map gives the same result, and can be corrected', async (t) => {
  const cwd = folderWith(t, { 'decks/a.pptx': OLD, 'brand.potx': BRAND });
  const { stdout } = await deckpipe(['inspect', 'decks', '--template', 'brand.potx', '--print-layout-map'], {
    cwd,
  });
  t.equal(stdout, 'old,new,slides\nText [one body],Title and Content,2\nText [cover],Cover,1\n');
  const maps = folderWith(t, {
    'same.csv': stdout,
    'other.csv': `${stdout.replace('Title and', 'Two')}Gone,Blank\n`,
  });
  const moved = (...flags) => deckpipe(['--template', 'brand.potx', ...flags], { cwd, input: OLD });
  t.same((await moved('--layout-map', join(maps, 'same.csv'))).bytes, (await moved()).bytes);
  const { bytes, stderr } = await moved('--layout-map', join(maps, 'other.csv'));
  t.equal(slideIn(await unzip(bytes), 2).layout, 'Two Content');
  t.match(stderr, /no slide is on the layout "Gone"[^]*onto the layout Two Content: Text/);
});

t.test('a bad template is an error before anything is written', async (t) => {
  const cwd = folderWith(t, {
    'decks/a.pptx': OLD,
    'junk.potx': 'junk',
    'letter.docx': await zip(document('Hello')),
  });
  for (const [name, stderr] of [
    ['absent.potx', /the template absent.potx/],
    ['junk.potx', /cannot be read/],
    ['letter.docx', /has no slide layout/],
  ]) {
    t.match(await deckpipe(['decks', '--template', name, '--out-dir', 'new'], { cwd }), {
      status: 2,
      stderr,
    });
  }
  t.notOk(existsSync(join(cwd, 'new')));
});

t.test(
  'in a batch, from a config file: documents and workbooks take the theme, and --check then passes',
  slow,
  async (t) => {
    const cwd = folderWith(t, {
      'in/a.pptx': OLD,
      'in/b.pptx': readFileSync(SAMPLE),
      'in/c.docx': await zip(document('Hello')),
      'in/d.xlsx': await zip(workbook()),
      'brand/brand.potx': BRAND,
      'brand/brand.json': JSON.stringify({
        template: 'brand.potx',
        replace: { Fares: 'Prices', Title: 'Heading' },
        font: { 'Courier New': 'Consolas' },
        stripProofing: true,
      }),
    });
    const command = (...args) => deckpipe(['--config', 'brand/brand.json', ...args], { cwd });
    t.equal((await command('in', '--check')).status, 1);
    const { stderr } = await command('in', '--out-dir', 'new', '-j', '2');
    t.match(
      stderr,
      /5 slides moved to the template[^]*1 Word file and 1 Excel file took only the theme fonts and colours/,
    );
    for (const [name, theme] of [
      ['c.docx', 'word'],
      ['d.xlsx', 'xl'],
    ]) {
      t.match(
        decode((await unzip(readFileSync(join(cwd, 'new', name))))[`${theme}/theme/theme1.xml`]),
        /0B7A75.*"Arial"/,
      );
    }
    await command('in', '--out-dir', 'one', '-j', '1');
    t.same(
      readFileSync(join(cwd, 'one/b.pptx')),
      readFileSync(join(cwd, 'new/b.pptx')),
      'threads change nothing',
    );
    const again = await command('new', '--check', '--json');
    t.same(
      jsonLines(again.stdout).map(({ status }) => status),
      Array(4).fill('unchanged'),
    );
  },
);

t.test(
  'the next version of a template replaces the last, and slides made on it stay as they are',
  async (t) => {
    const first = await apply(OLD, applyTemplate(BRAND));
    const files = brandTemplate();
    const master = 'ppt/slideMasters/slideMaster1.xml';
    const next = await zip({ ...files, [master]: files[master].replaceAll('•', '»') });
    const second = await applyStable(t, first.bytes, applyTemplate(next));
    t.equal(second.report.status, 'changed');
    t.equal(second.xml('ppt/slides/slide2.xml'), first.xml('ppt/slides/slide2.xml'));
    t.equal(partsLike(second.files, /slideMasters\/[^/]*$/).length, 1);
  },
);

t.test(
  'text is fitted for the font that the whole run leaves, so autofit keep has nothing to add',
  async (t) => {
    const label = shape(paragraph(run('Accessibility', 'sz="2800"', latin('Arial'))), {
      frame: [100, 200, 175, 45],
      look: themed('bg2'),
    });
    async function sizeWith(...more) {
      const { files, report } = await apply(oldDeck([COVER, title('Tight') + label]), [
        applyTemplate(BRAND),
        ...more,
        applyAutofit({ mode: 'keep' }),
      ]);
      t.equal(report.counts.applyAutofit, 0);
      return slideIn(files, 2).shapes[1].sizes[0];
    }
    t.equal(await sizeWith(), 35, 'it grows with its box');
    // The word is 6.07 times its size wide in Verdana, and the box has 200 pt.
    const size = await sizeWith(rewriteFonts({ Arial: 'Verdana' }));
    t.ok(size > 30 && size * 6.07 < 200);
  },
);
