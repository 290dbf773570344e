import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { deck, fill, latin, paragraph, run, shape } from '../support/deck.js';
import { document, wordParagraph, wordRun, workbook } from '../support/documents.js';
import { box, deckOf, fine, line, outlined, overfull, tight, WIDER } from '../support/flagged.js';
import { zip } from '../support/package.js';
import { deckpipe, deckpipeOn, folderWith, jsonLines } from '../support/run.js';

const inFont = (font, slots = '') => shape(paragraph(run('x', '', latin(font) + slots)));
const WORD = await zip(document(wordParagraph(wordRun('x'))));
const cwd = folderWith(t, {
  'decks/a.pptx': await deckOf(fine(), tight({ name: 'Google Shape;145;p23' }) + overfull()),
  'decks/b.pptx': await deckOf(overfull()),
  'fonts.pptx': await deckOf(
    inFont('Arial', '<a:ea typeface="Meiryo"/>') +
      inFont('Wingdings') +
      inFont('Consolas') +
      inFont('Lobster'),
  ),
  'mixed/a.docx': WORD,
  'mixed/b.docx': WORD,
  'mixed/c.xlsx': await zip(workbook()),
  'broken.pptx': 'no zip',
});
const linesOf = (text) => text.trimEnd().split('\n');

t.test(
  'new warnings are listed by file and slide, old ones counted, and the summary is in words',
  async (t) => {
    const { stderr } = await deckpipe(['decks', ...WIDER, '--out-dir', 'out'], { cwd });
    t.same(linesOf(stderr.replaceAll('\\', '/')), [
      'warning: decks/a.pptx: slide 2: "Timetables" is wider than its box, and is cut in two',
      '2 files: 2 changed',
      'changes: 28 properties set or cleared',
      '2 faults were there before this run (see --report or --json)',
      'to look at: 1 slide in 1 file',
    ]);
  },
);

t.test('a terminal gets the name of a file once, and like warnings together', async (t) => {
  const labels = ['aaaa bbbb', 'cccc dddd', 'eeee ffff', 'gggg hhhh'].map((text, row) =>
    outlined(text, [50, 50 + row * 100, 115, 25]),
  );
  const folder = folderWith(t, { 'a.pptx': await deckOf(labels.join(''), tight()) });
  const { stderr } = await deckpipeOn('terminal', ['a.pptx', ...WIDER, '-o', 'b.pptx'], {
    cwd: folder,
    env: { NO_COLOR: '1' },
  });
  t.same(linesOf(stderr.replace(/^.*\r/s, '')).slice(0, 3), [
    'warning: a.pptx',
    '  slide 1, "aaaa bbbb", "cccc dddd", "eeee ffff" and 1 more: the text does not fit its box',
    '  slide 2: "Timetables" is wider than its box, and is cut in two',
  ]);
});

t.test('the summary says what fonts became, and why others stayed', async (t) => {
  const args = ['fonts.pptx', 'decks/b.pptx', '--font', '*=Inter', '--keep-font', 'Lobster', '--dry-run'];
  const { stderr } = await deckpipe(args, { cwd });
  t.match(stderr, /^replaced with Inter: Arial, Cambria, Calibri$/m);
  t.match(stderr, /^kept as symbol fonts: Wingdings$/m);
  t.match(stderr, /^kept as code fonts: Courier New, Consolas$/m);
  t.match(stderr, /^kept by --keep-font: Lobster$/m);
  t.match(stderr, /^kept for East Asian and complex scripts only \(Latin text got the new font\): Meiryo$/m);
  t.notMatch(stderr, 'rewriteFonts');
  const [{ records }] = jsonLines((await deckpipe([...args, '--json'], { cwd })).stdout);
  const { replacedWith, sparedAs } = records.rewriteFonts;
  t.same(
    replacedWith.find(({ from }) => from === 'Calibri'),
    { from: 'Calibri', to: 'Inter', count: 1 },
  );
  t.same(
    sparedAs.find(({ font }) => font === 'Meiryo'),
    { font: 'Meiryo', reason: 'other-script', count: 1 },
  );
});

t.test('a flag that does not apply to a format is said once', async (t) => {
  const { stderr, status } = await deckpipe(['mixed', '--autofit', 'fit', '--dry-run', '--strict'], { cwd });
  t.same(
    [stderr.match(/.*--autofit.*/g), status],
    [
      [
        'this --autofit mode is for presentations, and does not apply to 2 Word files and 1 Excel file. Use --autofit keep',
      ],
      0,
    ],
  );
  const sliced = await deckpipe(['mixed', '--strip-proofing', '--slides', '1', '--dry-run'], { cwd });
  t.match(sliced.stderr.match(/warning.*/g), {
    length: 1,
    0: /a\.docx and 2 more: the file has none of the slides/,
  });
});

t.test('--strict exits with 4 for a new warning, unless 1, 2 or 3 applies', async (t) => {
  const CASES = [
    [['decks', ...WIDER, '--dry-run'], 0],
    [['decks', ...WIDER, '--dry-run', '--strict'], 4],
    [['decks/a.pptx', ...WIDER, '--strict', '--quiet', '--json'], 4],
    [['decks/b.pptx', ...WIDER, '--dry-run', '--strict'], 0],
    [['decks', '--font', 'Unheard=Arial', '--dry-run', '--strict'], 4],
    [['decks', ...WIDER, '--check', '--strict'], 1],
    [['decks', ...WIDER, '--strict'], 2],
    [['decks', 'broken.pptx', ...WIDER, '--dry-run', '--strict'], 3],
  ];
  for (const [args, status] of CASES) t.equal((await deckpipe(args, { cwd })).status, status, args.join(' '));
});

t.test('inspect lists each kind of fault, the worst file first, within the terminal', async (t) => {
  const long = 'a folder with a very long name/and another one below it/';
  const offSlide = box('one two one two', [50, 500, 100, 96], { fit: '<a:spAutoFit/>' });
  const named = Array.from({ length: 30 }, (_, index) =>
    shape(paragraph(run('', '', latin(`Idle ${index}`)))),
  ).join('');
  const folder = folderWith(t, {
    [`${long}a.pptx`]: await deckOf(overfull() + inFont('Lobster', '<a:cs typeface="Lobster"/>') + named),
    [`${long}b.pptx`]: await deckOf(offSlide + overfull() + inFont('LOBSTER'), tight({}, [50, 50, 100, 100])),
  });
  const lines = linesOf(
    (await deckpipeOn('terminal', ['inspect', '.'], { cwd: folder, env: { NO_COLOR: '1' } })).stdout,
  );
  t.same(
    lines.filter(({ length }) => length > 60),
    [],
  );
  t.match(
    lines.filter((text) => /lobster/i.test(text)),
    { length: 1, 0: /^ {2}Lobster \(also LOBSTER\) +latin/ },
  );
  t.ok(lines.filter((text) => text.includes('Idle')).length <= 6, 'fonts that are only named share lines');
  const start = lines.indexOf('Faults, worst file first');
  t.match(lines.slice(start + 1), [
    /Faults +Worst first +File/,
    /3 +word cut in two 1, … .*b\.pptx$/,
    /1 +overflow 1 .*a\.pptx$/,
  ]);

  const { faults } = JSON.parse(
    (await deckpipe(['inspect', `${long}b.pptx`, '--json'], { cwd: folder })).stdout,
  );
  t.same(
    faults.map(({ slide, code, text }) => [slide, code, text]),
    [
      [2, 'cut-word', 'Timetables'],
      [1, 'overflow', 'first second third'],
      [1, 'off-slide', 'one two one two'],
    ],
  );
});

t.test('inspect knows an embedded font whatever the scope', async (t) => {
  const input = await zip(deck([shape(line('x')), inFont('Lobster')], { embedded: ['Lobster'] }));
  t.match((await deckpipe(['inspect', '--slides', '2'], { input })).stdout, /Lobster +latin +1 +yes/);
});

t.test('the summary and the page tell of colours, with swatches', async (t) => {
  const folder = folderWith(t, { 'a.pptx': await deckOf(shape(paragraph(run('x', '', fill('C00000'))))) });
  const args = [
    'a.pptx',
    '--color',
    'C00000=FFEEEE',
    '--dry-run',
    '--report',
    'a.html',
    '--report-pictures',
    '0',
  ];
  t.match(
    (await deckpipe(args, { cwd: folder })).stderr,
    /1 colour replaced\nreplaced with FFEEEE: C00000\n/,
  );
  t.match(
    readFileSync(join(folder, 'a.html'), 'utf8'),
    /background:#C00000.*background:#FFEEEE.*Hard to read/s,
  );
  await deckpipe(['inspect', 'a.pptx', '--report', 'b.html'], { cwd: folder });
  t.match(readFileSync(join(folder, 'b.html'), 'utf8'), 'background:#C00000"></i>C00000 <small>× 1<');
  const { stdout } = await deckpipeOn('terminal', ['inspect', 'a.pptx'], { cwd: folder });
  t.match(stdout, '\x1b[48;2;192;0;0m  \x1b[0m  C00000');
});
