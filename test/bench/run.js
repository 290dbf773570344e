// Runs deckpipe and its peers in turn, checks that each did the job, and prints medians and ratios.
// Usage: npm run bench -- [--deck FILE] [--batch FOLDER]... [--only NAME]... [--runs N] [--chart FILE]
//                         [--beside FOLDER] [--logo FILE]
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { BUNDLE_OPTIONS } from '../../scripts/bundle-options.js';
import { logo } from '../support/pictures.js';
import { pythonWith, works } from '../support/python.js';
import { COMMAND, ROOT } from '../support/run.js';
import { chart } from './chart.js';
import { writeDeck, writeHugeDocument, writeLongParagraph, writeMediaDeck, writePile } from './workloads.js';

const { values: options } = parseArgs({
  options: {
    deck: { type: 'string' },
    batch: { type: 'string', multiple: true },
    only: { type: 'string', multiple: true },
    runs: { type: 'string', default: '3' },
    chart: { type: 'string' },
    beside: { type: 'string' },
    logo: { type: 'string' },
  },
});

const python = pythonWith('lxml');
if (!python || !works('zip', '-v') || !works('unzip', '-v') || !works('time', '--version')) {
  console.error(
    'The benchmark needs its peers and GNU time. On Debian: apt-get install python3-lxml zip unzip time',
  );
  process.exit(2);
}

// With this, each start of Node takes longer, for certificates that nothing here uses.
delete process.env.NODE_EXTRA_CA_CERTS;

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'deckpipe-bench-'));
const out = join(scratch, 'out');
const UNDONE = 'typeface="Calibri"|w:ascii="Calibri"| dirty="|<w:proofErr';
const TWO = ['--font', 'Calibri=Arial', '--strip-proofing'];
const FOUR = [...TWO, '--normalize-bullets', '--autofit', 'shrink'];

const fitting = (mode) => ['--font', '*=Montserrat', '--autofit', mode];

const deckpipe = (name, flags, undone = UNDONE) => ({
  name,
  undone,
  isDeckpipe: true,
  command: (inputs, script = COMMAND) => [
    process.execPath,
    script,
    ...flags,
    '-q',
    '--out-dir',
    out,
    ...inputs,
  ],
});
const peer = (name, program, script) => ({
  name,
  undone: UNDONE,
  command: (inputs) => [program, here(script), out, ...inputs],
});
const LXML = peer('zipfile + lxml', python, 'peers/lxml_peer.py');
const PEERS = [
  LXML,
  peer('unzip + sed + zip', 'bash', 'peers/sed-peer.sh'),
  peer('JSZip + xmldom', process.execPath, 'peers/dom-peer.js'),
];
const floor = (name, script) => ({
  name,
  undone: UNDONE,
  source: here(`floor/${script}.js`),
  command: (inputs) => [process.execPath, join(scratch, `${script}.mjs`), out, ...inputs],
});
const FLOORS = [floor('bare program', 'patched-zip'), floor('bare, with zip libraries', 'library-zip')];
const COPY = {
  name: 'cp + sync',
  command: (inputs) => ['sh', '-c', 'cp --reflink=never "$1" "$0/copy" && sync "$0/copy"', out, ...inputs],
};
const AUTOFITS = ['shrink', 'keep'].map((mode) =>
  deckpipe(`--autofit ${mode}`, fitting(mode), 'latin typeface="Calibri"'),
);
const FONT_THEN_KEEP = [
  deckpipe('the font alone', fitting('keep').slice(0, 2), 'w:ascii="Cambria"|<name val="Calibri"'),
  deckpipe('--autofit keep', fitting('keep'), 'w:ascii="Cambria"|<name val="Calibri"'),
];
const slides = (count, model = options.deck) => writeDeck(join(scratch, `${count}.pptx`), count, model);

const batchFiles = (pattern) =>
  (options.batch ?? []).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => resolve(folder, name)),
  );
/** Real files only: without any in --batch, the workload is left out. */
const filesOf = (extension) => async () => batchFiles(new RegExp(`\\.${extension}$`));

async function batchInputs() {
  if (options.batch) return batchFiles(/\.p..[xm]$/);
  const inputs = [];
  for (let count = 1; count <= 120; count++) inputs.push(await slides(count, null));
  return inputs;
}

/** The same job on an input of `count` things, and on one of four times as many. */
function growth(title, write, extension, count, flags, undone) {
  const counts = [count, 4 * count];
  return [
    title,
    () => Promise.all(counts.map((each) => write(join(scratch, `${write.name}${each}.${extension}`), each))),
    counts.map((each, index) => ({
      ...deckpipe(`${each}`, flags, undone),
      pick: (inputs) => [inputs[index]],
    })),
  ];
}
const MONTSERRAT = here('../../node_modules/@expo-google-fonts/montserrat');
const PALE_ACCENT = ['--theme-color', 'accent1=FFE9A8'];
const REPLACE = ['--replace', 'the=THE'];
/** Three flags only mean something beside another, which is then measured alone too. */
const BRAND_FLAGS = {
  'fonts by role': ['--heading-font', 'Montserrat', '--body-font', 'Georgia'],
  '--snap-colors': ['--snap-colors'],
  'a second font rule': ['--font', 'Arial=Montserrat'],
  '  and --embed-fonts': ['--font', 'Arial=Montserrat', '--embed-fonts', '--font-dir', MONTSERRAT],
  '--theme-color': PALE_ACCENT,
  '  and --fix-contrast': [...PALE_ACCENT, '--fix-contrast'],
  '--replace': REPLACE,
  '  and --replace-in': [...REPLACE, '--replace-in', 'links,properties,names'],
};
const LOGO = ['--picture', `${join(scratch, 'old.png')}=${join(scratch, 'new.png')}`];
writeFileSync(join(scratch, 'old.png'), options.logo ? readFileSync(options.logo) : await logo('ACME'));
writeFileSync(join(scratch, 'new.png'), await logo('NOVA'));
const WITH_LOGO = { ...deckpipe('  and --picture', [...TWO, ...LOGO]), mayGo: '/fonts/|/media/|thumbnail' };
const BRAND = join(ROOT, 'samples/brand');
/** What the old layouts held goes with them, and may be of any kind. */
const OLD_TEMPLATE = '^(?!(ppt/slides|ppt/notesSlides|xl/worksheets)/[^/]*$|word/document)';
/** The demo's template has no such layout. */
const OLD_LAYOUT = '<p:cSld name="(Title Slide|Section Header)"';
const MOVING = [
  AUTOFITS[1],
  {
    ...deckpipe('--template', ['--template', join(BRAND, 'template.potx')], OLD_LAYOUT),
    mayGo: OLD_TEMPLATE,
  },
];
const WHOLE_BRAND = {
  ...deckpipe(
    'the whole rebrand',
    ['--config', join(BRAND, 'brand.json'), '--font-dir', MONTSERRAT],
    OLD_LAYOUT,
  ),
  mayGo: OLD_TEMPLATE,
};
const PALE = ['--color', 'C00000=FFFFEE'];

/** Times are given relative to the first contestant's. */
const WORKLOADS = {
  slides: [
    '5,000 slides',
    async () => [await slides(5000)],
    [deckpipe('deckpipe', TWO), deckpipe('deckpipe, all four', FOUR), ...PEERS],
  ],
  media: [
    '200 slides and 1 GB of media',
    async () => [await writeMediaDeck(join(scratch, 'media.pptx'), options.deck)],
    [deckpipe('deckpipe', TWO), COPY, ...PEERS],
  ],
  batch: [
    'A batch of decks',
    batchInputs,
    [deckpipe('deckpipe', TWO), deckpipe('deckpipe, all four', FOUR), LXML],
  ],
  floor: ['The least that a batch can take', batchInputs, [LXML, ...FLOORS]],
  rebrand: [
    'Text and colours in a batch of decks',
    batchInputs,
    [
      deckpipe('deckpipe', TWO),
      deckpipe('--replace', ['--replace', 'the=THE'], '<a:t>[^<]*the'),
      deckpipe('--color', ['--color', '000000=1B2430'], '<a:solidFill><a:srgbClr val="000000"'),
    ],
  ],
  brand: [
    'The flags of a rebrand, each added to font and proofing in a batch of decks',
    batchInputs,
    [
      deckpipe('deckpipe', TWO),
      ...Object.entries(BRAND_FLAGS).map(([name, flags]) =>
        deckpipe(name, [...TWO, ...flags], 'typeface="Calibri"| dirty="'),
      ),
    ],
  ],
  picture: ['A logo in a batch of decks', batchInputs, [deckpipe('deckpipe', TWO), WITH_LOGO]],
  'picture-media': [
    'A logo in 200 slides with 1 GB of media',
    async () => [await writeMediaDeck(join(scratch, 'media.pptx'), options.deck)],
    [deckpipe('deckpipe', TWO), WITH_LOGO],
  ],
  document: [
    'One 500 MB document.xml',
    async () => [await writeHugeDocument(join(scratch, 'huge.docx'))],
    [deckpipe('deckpipe', TWO), LXML],
  ],
  start: [
    'One 20-slide deck, fonts',
    async () => [await slides(20, null)],
    [
      deckpipe('deckpipe', TWO.slice(0, 2), 'typeface="Calibri"'),
      { name: 'node -e 0', command: () => [process.execPath, '-e', '0'] },
    ],
  ],
  keep: ['A new font in 10,000 slides', async () => [await slides(10_000)], AUTOFITS],
  'keep-batch': ['A new font in a batch of decks', batchInputs, AUTOFITS],
  template: ['A new template for 10,000 slides', async () => [await slides(10_000)], MOVING],
  'template-batch': ['A new template for a batch of decks', batchInputs, MOVING],
  whole: [
    "The demo's template, logo, name, fonts and colours, for a batch of decks, documents and workbooks",
    async () => [...(await batchInputs()), ...batchFiles(/\.(doc|xls)x$/)],
    [WHOLE_BRAND],
  ],
  'keep-documents': ['A new font in documents', filesOf('docx'), FONT_THEN_KEEP],
  'keep-workbooks': ['A new font in workbooks', filesOf('xlsx'), FONT_THEN_KEEP],
  'keep-document': [
    'A new font in one 500 MB document.xml',
    async () => [await writeHugeDocument(join(scratch, 'huge.docx'))],
    FONT_THEN_KEEP,
  ],
  scaling: [
    'All four transforms, by size',
    async () => [await slides(1000), await slides(10_000)],
    ['1,000', '10,000'].map((count, index) => ({
      ...deckpipe(`deckpipe, ${count} slides`, FOUR),
      pick: (inputs) => [inputs[index]],
    })),
  ],
  boxes: growth('Contrast lost in the boxes of one slide', writePile, 'pptx', 1200, PALE, 'C00000'),
  runs: growth(
    'Contrast lost in the runs of one paragraph',
    writeLongParagraph,
    'docx',
    10_000,
    PALE,
    'C00000',
  ),
  pile: growth(
    'A new font in boxes that lie on each other',
    writePile,
    'pptx',
    750,
    fitting('keep'),
    'latin typeface="Calibri"',
  ),
};

function mustRun(program, args) {
  const { status, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.slice(0, 6).join(' ')} failed:\n${stderr}`);
}

function measure({ command, undone, mayGo = '/fonts/|thumbnail', pick = (all) => all }, allInputs, verify) {
  const inputs = pick(allInputs);
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  // What the last contestant left unwritten must not be charged to this one.
  mustRun('sync', []);
  const started = performance.now();
  mustRun('time', ['-f', '%M', '-o', join(scratch, 'peak'), ...command(inputs)]);
  const seconds = (performance.now() - started) / 1000;
  if (verify && undone) mustRun(python, [here('verify.py'), undone, mayGo, out, ...inputs]);
  const written = readdirSync(out).reduce((sum, name) => sum + statSync(join(out, name)).size, 0);
  return { seconds, peak: Number(readFileSync(join(scratch, 'peak'), 'utf8')) / 1024, written };
}

const median = (numbers) => numbers.toSorted((left, right) => left - right)[numbers.length >> 1];

/** The range that holds the true median with about 95% confidence, by the sign test. Too few runs give none. */
function medianRange(numbers) {
  const sorted = numbers.toSorted((left, right) => left - right);
  const outside = Math.floor(sorted.length / 2 - 0.98 * Math.sqrt(sorted.length) - 0.5);
  return outside < 0 ? '' : `${sorted[outside].toFixed(3)}-${sorted.at(-1 - outside).toFixed(3)}x`;
}

const peakOf = (runs) => Math.max(...runs.map(({ peak }) => peak));
const printRow = (name, cells) =>
  console.log(`  ${name.padEnd(24)}${cells.map((cell) => cell.padStart(15)).join('')}`.trimEnd());

/** Runs a job of deckpipe's with this build and with the one in --beside. They take turns at going first. */
function compareBuilds(contestant, inputs) {
  const script = resolve(options.beside, 'dist/deckpipe.js');
  const other = { ...contestant, command: (files) => contestant.command(files, script) };
  const [ours, theirs] = [[], []];
  for (let round = 0; round < Number(options.runs); round++) {
    const turns = [
      () => ours.push(measure(contestant, inputs, round === 0)),
      () => theirs.push(measure(other, inputs, false)),
    ];
    for (const turn of round % 2 ? turns.reverse() : turns) turn();
  }
  const ratios = (key) => ours.map((run, round) => run[key] / theirs[round][key]);
  printRow(contestant.name, [
    `${median(ours.map(({ seconds }) => seconds)).toFixed(2)} s`,
    `${median(ratios('seconds')).toFixed(2)}x time`,
    `${peakOf(ours).toFixed(0)} MB peak`,
    `${median(ratios('peak')).toFixed(2)}x memory`,
    medianRange(ratios('seconds')),
  ]);
}

try {
  // The bare programs find the scanner and the libraries as a user's bundle does.
  mkdirSync(join(scratch, 'node_modules'));
  symlinkSync(ROOT, join(scratch, 'node_modules/deckpipe'), 'junction');
  await build({
    entryPoints: FLOORS.map(({ source }) => source),
    outdir: scratch,
    outExtension: { '.js': '.mjs' },
    ...BUNDLE_OPTIONS,
  });
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}; medians of ${options.runs} runs`,
  );
  const finished = [];
  for (const key of options.only ?? Object.keys(WORKLOADS)) {
    if (!WORKLOADS[key]) throw new Error(`--only takes ${Object.keys(WORKLOADS).join(', ')}`);
    const [title, makeInputs, contestants] = WORKLOADS[key];
    const inputs = await makeInputs();
    if (inputs.length === 0) continue;
    console.log(`\n${title}${inputs.length > 2 ? ` (${inputs.length} files)` : ''}`);
    if (options.beside) {
      for (const contestant of contestants.filter(({ isDeckpipe }) => isDeckpipe)) {
        compareBuilds(contestant, inputs);
      }
      continue;
    }
    const rounds = Array.from({ length: Number(options.runs) }, (_, round) =>
      contestants.map((contestant) => measure(contestant, inputs, round === 0)),
    );
    const results = contestants.map(({ name }, index) => ({
      name,
      seconds: median(rounds.map((round) => round[index].seconds)),
      peak: peakOf(rounds.map((round) => round[index])),
      written: rounds[0][index].written,
      range: index === 0 ? '' : medianRange(rounds.map((round) => round[index].seconds / round[0].seconds)),
    }));
    for (const { name, seconds, peak, written, range } of results) {
      const cells = [
        `${seconds.toFixed(2)} s`,
        `${(seconds / results[0].seconds).toFixed(2)}x`,
        `${peak.toFixed(0)} MB peak`,
        `${(written / 2 ** 20).toFixed(2)} MB out`,
        inputs.length > 2 ? `${(inputs.length / seconds).toFixed(1)} files/s` : '',
        range,
      ];
      printRow(name, cells);
    }
    finished.push({ title, results });
  }
  if (options.chart) writeFileSync(options.chart, chart(finished));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
