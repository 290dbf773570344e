// The page as it serves someone who was mailed it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { closeBrowser, inPath, open, withBrowser } from '../support/browser.js';
import { deck, fill, latin, paragraph, run, shape, table } from '../support/deck.js';
import { box, deckOf, fine, line, tight, WIDER } from '../support/flagged.js';
import { zip } from '../support/package.js';
import { deckpipe, folderWith, jsonLines, ROOT, slow } from '../support/run.js';
import { slideNumber, themed } from '../support/template.js';

t.teardown(closeBrowser);

const REPORT = ['--report', 'review.html', '--report-pictures', '0'];
const white = (text) => paragraph(run(text, '', fill('FFFFFF')));
const onAccent = shape(white('Fares'), { frame: [400, 50, 200, 50], look: themed('accent1') });
const paleRow = table([
  [white('Pier'), white('Work')],
  ['North', 'Ramp'],
]).replaceAll('<a:tcPr/>', `<a:tcPr>${themed('accent1')}</a:tcPr>`);
const colliding =
  box('Timetables', [50, 400, 125, 30], { body: 'wrap="none"', name: 'Label' }) +
  shape('', { name: 'Photo frame', frame: [190, 390, 100, 60], look: fill('333333') });

async function mailed(t) {
  const alternating = Array.from({ length: 16 }, (_, index) => (index % 3 === 2 ? fine() : tight()));
  const cwd = folderWith(t, {
    'in/HR/deck.pptx': await deckOf(...alternating),
    'in/Sales/deck.pptx': await deckOf(tight() + onAccent, paleRow, colliding, tight()),
    'in/Week_4.pptx': await deckOf(
      ...Array.from({ length: 20 }, (_, index) =>
        shape(paragraph(run('a', '', fill('C00000') + latin(`Old ${index}`)))),
      ),
    ),
    'in/minutes.doc': 'old',
  });
  const flags = [
    ...WIDER,
    '--font',
    'Old*=Inter',
    '--theme-font',
    'heading=Lora',
    '--theme-color',
    'accent1=FFD166',
    '--color',
    'C00000=accent2',
    '--replace',
    'Fares=Prices',
  ];
  const { stdout } = await deckpipe(['in', ...flags, '--out-dir', 'new', '--json', ...REPORT], { cwd });
  return { path: join(cwd, 'review.html'), results: jsonLines(stdout) };
}

t.test('a mailed page', { ...withBrowser, skip: withBrowser.skip || slow.skip }, async (t) => {
  const { path, results } = await mailed(t);
  const texts = async (page, selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));

  t.test('shows every change of the brand, old to new', async (t) => {
    const { page } = await open(t, path);
    t.same(await texts(page, '#colors .replaced'), [
      'Theme: Accent 1 1F77B4 → FFD166',
      'Wherever used C00000 → Accent 2',
    ]);
    t.equal(
      await page.locator('#colors .replaced p .swatch').last().getAttribute('style'),
      'background:#E4572E',
    );
    t.match(await texts(page, '#fonts .replaced'), ['Headings Cambria → Lora', /^Other text Old.*→ Inter$/]);
    t.same(await texts(page, '#words .replaced'), ['1 time Fares → Prices']);
    t.notMatch(JSON.stringify(results), 'noteTheme', 'the JSON is as without a page');
  });

  t.test('says of each finding what to do, with no flag or part name', async (t) => {
    const { page } = await open(t, path);
    const findings = await texts(page, 'article li');
    t.equal((await texts(page, 'article li em')).filter(Boolean).length, findings.length);
    t.match(findings.join('\n'), /"Prices" White text on yellow is hard to read.*Make the text dark\./);
    t.match(findings.join('\n'), '"Timetables" is wider than its box, and is cut in two');
    t.match(findings.join('\n'), /"Timetables" Some of the text is hidden behind a shape/);
    t.notMatch((await texts(page, 'main > :not(#technical)')).join(), /--[a-z]|\.xml/);
    t.match(await page.innerText('#technical'), '--fix-contrast');
  });

  t.test('names the results, tells like names apart, and counts slides and old files', async (t) => {
    const { page, names } = await open(t, path);
    t.same(await names(), ['new/HR/deck.pptx', 'new/Sales/deck.pptx', 'in/minutes.doc', 'new/Week_4.pptx']);
    t.same(await texts(page, '.tile.look li'), [
      'HR/deck.pptx slides 1-2, 4-5, 7-8, 10-11 and 3 more',
      'Sales/deck.pptx slides 1-4',
    ]);
    t.same(await texts(page, '.tile.left-out'), ['1 file left out, in an old format minutes.doc']);
  });

  t.test('filters places by kind and names loosely, and Back restores the filter', async (t) => {
    const { page, names } = await open(t, path);
    await page.fill('#name', 'Week 4');
    t.same(await names(), ['new/Week_4.pptx']);
    await page.fill('#name', '');
    await page.selectOption('#group', 'is-low-contrast');
    t.same(
      [await texts(page, 'article h4:visible'), await texts(page, 'article .label:visible')],
      [
        ['Slide 1', 'Slide 2'],
        ['Hard to read', 'Hard to read'],
      ],
    );
    await page.click('.tile.look a');
    t.equal((await names()).length, 4);
    for (const goAway of [() => undefined, () => page.goto('about:blank')]) {
      await goAway();
      await page.goBack();
      await page.locator('#filtered:visible').waitFor();
      t.same([await page.inputValue('#group'), await names()], ['is-low-contrast', ['new/Sales/deck.pptx']]);
    }
  });

  t.test('prints its folded lists, and says what a filter hides', async (t) => {
    const { page } = await open(t, path);
    await page.fill('#name', 'sales');
    await page.emulateMedia({ media: 'print' });
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    t.equal(await page.locator('#fonts .chips li:visible').count(), 21);
    t.equal(await page.innerText('#filtered'), 'Filtered (name has "sales"): 3 of 4 files are not shown.');
  });

  t.test('has a dark mode, and fits a phone', async (t) => {
    const { page } = await open(t, path, { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
    t.same(
      await page.evaluate(
        '[getComputedStyle(document.body).backgroundColor, document.documentElement.scrollWidth]',
      ),
      ['rgb(18, 22, 29)', 360],
    );
  });
});

t.test('inspect reports no fault that nobody sees, and counts each font', async (t) => {
  const harmless =
    slideNumber({ frame: [900, 500, 40, 30] }).replace('<a:t>1<', '<a:t>&lt;number&gt;<') +
    shape(line('Anchor'), { frame: [300, 300, 0, 0] }) +
    shape(line('Agenda', 40), {
      frame: [50, 50, 300, 44],
      body: 'tIns="0" anchor="t"',
      look: fill('EEEEEE'),
    });
  const cwd = folderWith(t, { 'in/a.pptx': await zip(deck(harmless)), 'in/b.pptx': await deckOf(fine()) });
  const { stdout } = await deckpipe(['inspect', 'in', '--json', ...REPORT], { cwd });
  t.same(JSON.parse(stdout).faults, []);
  t.match(
    readFileSync(join(cwd, 'review.html'), 'utf8').replace(/<[^>]*>/g, ' '),
    /Courier New +3 uses +2 files +a.pptx, b.pptx/,
  );
});

t.test(
  "the demo's page leads with pictures, which a click enlarges",
  { skip: slow.skip || withBrowser.skip || (!inPath('soffice') && 'needs LibreOffice') },
  async (t) => {
    const path = join(folderWith(t), 'review.html');
    const fonts = 'node_modules/@expo-google-fonts/montserrat';
    await deckpipe(
      [
        'samples/old',
        '--config',
        'samples/brand/brand.json',
        '--font-dir',
        fonts,
        '--dry-run',
        '--report',
        path,
      ],
      { cwd: ROOT },
    );
    const { page, trouble } = await open(t, path);
    t.same([await page.locator('#worst img').count(), await page.locator('#typical img').count()], [4, 4]);
    const small = await page.locator('#worst .after img').first().boundingBox();
    t.ok(small.y < 600);
    await page.click('#worst .after button');
    t.ok((await page.locator('dialog .after img').boundingBox()).width > 2 * small.width);
    await page.keyboard.press('Escape');
    t.same([await page.isVisible('dialog'), trouble], [false, []]);
    t.match(await page.innerText('#layouts'), /2 slides[^]*Empty[^]*Title Only/);
  },
);
