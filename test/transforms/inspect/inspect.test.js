import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { inspect } from 'deckpipe';
import { readFontMap } from 'deckpipe/transforms';
import { bullet, chartXml, content, deck, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { zip } from '../../support/package.js';
import { deckpipe, folderWith } from '../../support/run.js';

const inFont = (font, text = 'x') => shape(paragraph(run(text, 'lang="en-US" dirty="0"', latin(font))));
const DECK = await zip(
  deck(
    [
      title('a') + content(['b', paragraph('c', 'lvl="1"', bullet('§', 'Wingdings'))]),
      {
        shapes: inFont('Lobster', 'x 日本の') + shape(Array(9).fill('- typed'), { name: 'Tall' }),
        notes: inFont('Georgia'),
        chart: chartXml('Verdana'),
      },
    ],
    {
      layoutList: `<a:lvl4pPr><a:defRPr>${latin('Papyrus')}</a:defRPr></a:lvl4pPr>`,
      embedded: ['Lobster'],
    },
  ),
);
const used = ({ fonts }) =>
  Object.fromEntries(
    fonts.filter((font) => font.used > 0).map(({ name, slot, used }) => [`${slot}:${name}`, used]),
  );

t.test('it says where a font is, and whether any text uses it', async (t) => {
  const inspection = await inspect(DECK);
  const font = (name) => inspection.fonts.find((each) => each.name === name);
  t.same(used(inspection), {
    'latin:Calibri': 11,
    'latin:Cambria': 1,
    'bullet:Arial': 1,
    'bullet:Wingdings': 1,
    'latin:Lobster': 1,
    'ea:游ゴシック': 1,
    'latin:Georgia': 1,
    'latin:Verdana': 1,
  });
  t.same(font('Papyrus'), {
    name: 'Papyrus',
    spellings: ['Papyrus'],
    slot: 'latin',
    used: 0,
    named: 1,
    embedded: false,
    where: ['layout "Title and Content"'],
  });
  t.same(
    ['Lobster', 'Georgia', 'Verdana'].map((name) => [font(name).embedded, ...font(name).where]),
    [
      [true, 'slide 2'],
      [false, 'notes of slide 2'],
      [false, 'chart of slide 2'],
    ],
  );
  t.match(inspection, {
    bullets: [
      { level: 1, marker: '•' },
      { level: 2, marker: '§', font: 'Wingdings' },
    ],
    typedLists: { count: 9, where: ['slide 2'] },
    languages: [{ tag: 'en-US', count: 2 }],
    proofingMarks: [{ mark: 'dirty', count: 2 }],
    faults: [{ code: 'overlap', slide: 2, other: { shape: 'Tall' } }],
  });
});

t.test('in Word and Excel it follows styles and the theme', async (t) => {
  const word = await inspect(
    await zip(
      document([
        '• plain',
        wordParagraph('head', '<w:pStyle w:val="Heading1"/>'),
        wordParagraph(wordRun('own', wordFonts('Lato'))),
      ]),
    ),
  );
  t.same(
    [used(word), word.typedLists.count],
    [{ 'latin:Calibri': 1, 'latin:Cambria': 1, 'latin:Lato': 1 }, 1],
  );
  t.same(
    used(
      await inspect(
        await zip(workbook({ fonts: ['<name val="Stale"/><scheme val="minor"/>', '<name val="Lato"/>'] })),
      ),
    ),
    { 'latin:Calibri': 2, 'latin:Lato': 1 },
  );
});

t.test('the command sums over files, and goes on past a bad one', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': DECK, 'b.pptx': DECK, 'c.pptx': 'junk' });
  const { status, stdout, stderr } = await deckpipe(['inspect', '.', '--json'], { cwd });
  t.match(
    [status, stderr, JSON.parse(stdout)],
    [
      3,
      /c.pptx/,
      {
        files: 2,
        fonts: [{ name: 'Calibri', used: 22, where: ['a.pptx', 'b.pptx'] }],
        failures: [{ code: 'NOT_A_ZIP' }],
      },
    ],
  );
  t.match(
    (await deckpipe(['inspect'], { input: DECK })).stdout,
    /Calibri +latin +11 +no +slides 1-2\n[^]*only named[^]*Papyrus/,
  );
});

t.test('names from a document stay text, on a terminal and in the starter map', async (t) => {
  const names = ['=cmd|calc', '@SUM(A1)', 'A, "B"', '宋体', '#9Slide03 Arima'];
  const cwd = folderWith(t, {
    'a.pptx': await zip(deck([...names, 'X\u009b2J\u202e'].map((name) => inFont(name)).join(''))),
  });
  for (const flags of [[], ['--json'], ['--print-font-map']]) {
    t.notMatch((await deckpipe(['inspect', 'a.pptx', ...flags], { cwd })).stdout, /[\u009b\u202e]/);
  }
  const { stdout } = await deckpipe(['inspect', 'a.pptx', '--print-font-map'], { cwd });
  t.notMatch(stdout, /^"?[=+@-]/m);
  writeFileSync(join(cwd, 'map.csv'), stdout.replaceAll(',,', ',Inter,'));
  const olds = (await readFontMap(join(cwd, 'map.csv'))).map(({ from }) => from);
  t.same(
    names.filter((name) => !olds.includes(name)),
    [],
    'and the filled-in map reads back',
  );
});
