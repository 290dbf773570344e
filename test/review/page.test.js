// The page in a real browser, and with pictures from the real LibreOffice.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { closeBrowser, inPath, open, withBrowser } from '../support/browser.js';
import { deck, group, latin, paragraph, run, shape } from '../support/deck.js';
import { box, deckOf, fine, overfull, OUTLINED, tight, WIDER } from '../support/flagged.js';
import { zip } from '../support/package.js';
import { deckpipe, folderWith, posixOnly, slow } from '../support/run.js';

const ATTACK = '</script><img src=x onerror=alert(1)>';

t.teardown(closeBrowser);

async function manyFiles(t) {
  const [harmless, cut] = [await deckOf(fine()), await deckOf(fine(), tight())];
  const many = (stem, bytes) => Array.from({ length: 60 }, (_, index) => [`${stem} ${index}.pptx`, bytes]);
  const cwd = folderWith(t, {
    ...Object.fromEntries([...many('fine', harmless), ...many('cut', cut)]),
    'broken.pptx': 'no zip',
    'old.pptx': await deckOf(overfull()),
    'Überblick.pptx': await deckOf(box('one two', [50, 50, 100, 25])),
    'worst.pptx': await deckOf(tight(), tight()),
  });
  await deckpipe(
    [
      '.',
      ...WIDER,
      '--font',
      'Calibri=Inter',
      '--out-dir',
      'out',
      '--report',
      'review.html',
      '--report-pictures',
      '0',
    ],
    { cwd },
  );
  return join(cwd, 'review.html');
}

t.test('a page of many files', { ...withBrowser, skip: withBrowser.skip || slow.skip }, async (t) => {
  const path = await manyFiles(t);

  t.test('starts with the answer, the fonts and the worst files', async (t) => {
    const { page, trouble, names } = await open(t, path);
    t.equal(await page.innerText('h1'), '63 slides need a look');
    t.same(await page.locator('.tile > p').allInnerTexts(), [
      '61 files done, no look needed',
      '62 files to open',
      '1 file failed',
    ]);
    t.match(await page.innerText('.replaced'), /^Body text\s+Calibri\s+→\s+Inter$/);
    t.match(await names(), { length: 50, 0: 'broken.pptx', 1: 'out/worst.pptx' });
    t.same(trouble, []);
  });

  t.test('is filtered by name and by kind, with the keyboard alone', async (t) => {
    const { page, trouble, names } = await open(t, path);
    const focused = () => page.locator(':focus').getAttribute('id');
    do await page.keyboard.press('Tab');
    while ((await focused()) !== 'name');
    await page.keyboard.type('FINE 5');
    await page.keyboard.press('Enter');
    t.equal((await names()).length, 11);
    await page.fill('#name', 'u\u0308ber');
    t.same(await names(), ['out/Überblick.pptx']);
    await page.fill('#name', '');
    await page.keyboard.press('Tab');
    await page.keyboard.type('Overflow');
    t.same(await names(), ['out/Überblick.pptx']);
    await page.selectOption('#group', { label: 'Had faults before (1)' });
    t.same(await names(), ['out/old.pptx']);
    await page.selectOption('#group', { label: 'Word cut in two (61)' });
    t.equal(await page.innerText('#count'), '50 of 61 files');
    await page.press('#more', 'Enter');
    t.same([(await names()).length, await page.isVisible('#more')], [61, false]);
    await page.click('.tile.failed a');
    t.equal(await page.innerText(':target h3'), 'broken.pptx', 'a link at the top undoes the filter');
    t.same(trouble, []);
  });

  t.test('prints every file that needs a look', async (t) => {
    const { page } = await open(t, path);
    await page.pdf();
    t.equal(await page.locator('article.look').count(), 62);
  });

  t.test('fits a phone, and shows the worst files without scripts', async (t) => {
    const { page, names } = await open(t, path, {
      javaScriptEnabled: false,
      viewport: { width: 360, height: 700 },
    });
    t.equal((await names()).length, 50);
    t.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
  });
});

t.test('names and text from documents stay text', { skip: withBrowser.skip || posixOnly.skip }, async (t) => {
  const hostile = await deckOf(
    shape(paragraph(run(ATTACK, '', latin(ATTACK.slice(0, 31)))), {
      frame: [50, 300, 800, 30],
      look: OUTLINED,
    }),
    tight({ name: ATTACK }),
  );
  const fileName = (index) => `"'><!--<script><img src=x onerror=alert(${index})>&amp;.pptx`;
  const cwd = folderWith(t, {
    ...Object.fromEntries(Array.from({ length: 52 }, (_, index) => [fileName(index), hostile])),
    // A warning with no words of its own goes by the shape's name.
    'plugin.mjs': `export default { name: '<b>', parts: ['slides'], visit: (part) => ({ 'p:cNvPr': (shape) => void (shape.get('name').length > 9 && part.warn(shape.get('name'), 'look', { shape: shape.get('name') })) }) };`,
  });
  await deckpipe(
    [
      '.',
      ...WIDER,
      '--set',
      'run.size=40pt',
      '--font',
      '*=Inter',
      '--plugin',
      'plugin.mjs',
      '--dry-run',
      '--report',
      'review.html',
      '--report-pictures',
      '0',
    ],
    { cwd },
  );
  const { page, trouble, names } = await open(t, join(cwd, 'review.html'));
  await page.click('#more');
  t.same((await names()).sort(), Array.from({ length: 52 }, (_, index) => fileName(index)).sort());
  for (const row of [page.locator('article').first(), page.locator('article').last()]) {
    t.same(
      (await row.locator('li bdi').allInnerTexts()).filter((text) => text === `"${ATTACK}"`).length,
      2,
      'as words and as a name',
    );
  }
  t.match(await page.innerText('#fonts'), ATTACK.slice(0, 31));
  await page.fill('#name', '(9)>&amp;');
  t.same(await names(), [fileName(9)]);
  await page.fill('#name', '');
  await page.selectOption('#group', { label: `${ATTACK} (52)` });
  t.equal(await page.innerText('#count'), '50 of 52 files');
  t.same([await page.locator('img').count(), await page.locator('script').count(), trouble], [0, 2, []]);
});

t.test(
  'LibreOffice draws the flagged slide, and the outline lies on its shape',
  { skip: slow.skip || withBrowser.skip || (!inPath('soffice') && 'needs LibreOffice') },
  async (t) => {
    const red = tight({ look: '<a:solidFill><a:srgbClr val="FF0000"/></a:solidFill>' }, [100, 20, 65, 50]);
    const jump = shape(
      paragraph(run('back', '', '<a:hlinkClick r:id="rId2" action="ppaction://hlinksldjump"/>')),
    );
    const flagged = {
      shapes: group([300, 200, 400, 200], [0, 0, 200, 100], red) + jump,
      links: [['slide', 'ppt/slides/slide3.xml']],
    };
    const cwd = folderWith(t, { 'a.pptx': await zip(deck([fine(), fine(), flagged])) });
    await deckpipe(['a.pptx', ...WIDER, '--in-place', '--report', 'review.html'], { cwd });
    t.notMatch(readFileSync(join(cwd, 'review.html'), 'utf8'), /no picture/i);
    const { page, trouble } = await open(t, join(cwd, 'review.html'));
    const distances = await page.locator('article figure').evaluateAll((figures) =>
      figures.map((figure) => {
        const [image, outline] = [
          figure.querySelector('img'),
          figure.querySelector('rect').getBoundingClientRect(),
        ];
        const { x, y, width, height } = image.getBoundingClientRect();
        const canvas = new globalThis.OffscreenCanvas(Math.round(width), Math.round(height)).getContext('2d');
        canvas.drawImage(image, 0, 0, width, height);
        const { data, width: columns } = canvas.getImageData(0, 0, Math.round(width), Math.round(height));
        const reds = Array.from({ length: data.length / 4 }, (_, at) => at).filter(
          (at) => data[at * 4] > 200 && data[at * 4 + 1] < 60,
        );
        const [xs, ys] = [
          reds.map((at) => x + (at % columns)),
          reds.map((at) => y + Math.floor(at / columns)),
        ];
        return [
          Math.min(...xs) - outline.left,
          Math.min(...ys) - outline.top,
          outline.right - Math.max(...xs),
          outline.bottom - Math.max(...ys),
        ];
      }),
    );
    t.equal(distances.length, 2);
    // It goes around the words, which need not fill their shape.
    t.same(
      distances.flat().filter((pixels) => !(pixels >= -30 && pixels <= 6)),
      [],
    );
    t.same(trouble, []);
  },
);
