// What LibreOffice is given, and what becomes of the page and the files when it fails. A script stands in for it.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import t from 'tap';
import { inspect, rewrite, rewriteAll } from 'deckpipe';
import { applyAutofit, applyFormat } from 'deckpipe/transforms';
import { deck, group } from '../support/deck.js';
import { box, deckOf, fine, outlined, overfull, tight, WIDER } from '../support/flagged.js';
import { document, wordField, wordParagraph } from '../support/documents.js';
import { trueType } from '../support/font.js';
import { paragraphsOf } from '../support/oracles.js';
import { decode, NS, unzip, zip } from '../support/package.js';
import {
  COMMAND,
  deckpipe,
  deckpipeOn,
  folderWith,
  posixOnly,
  ROOT,
  shell,
  start,
  slow,
} from '../support/run.js';
import { pic } from '../support/pictures.js';
import { workbookOf } from '../support/sheets.js';

const FAKE = join(ROOT, 'test/support/fake-soffice.js');
const TWO_SLIDES = await deckOf(fine('first'), tight());
const transforms = [applyFormat({ set: { 'run.spacing': '6pt' } }), applyAutofit()];

/** `review` runs the command, and gives its page and the names of the slides that were drawn. */
function setUp(t, files) {
  const [cwd, kept, temporary] = [folderWith(t, files), folderWith(t), folderWith(t)];
  const env = { DECKPIPE_SOFFICE: FAKE, FAKE_KEEP: kept, TMPDIR: temporary };
  const page = () => readFileSync(join(cwd, 'review.html'), 'utf8');
  async function review(args, options = {}, command = deckpipe) {
    const result = await command([...args, '--report', 'review.html'], {
      cwd,
      ...options,
      env: { ...env, ...options.env },
    });
    t.same(readdirSync(temporary), [], 'no temporary file is left');
    return { ...result, page: page(), drawn: readdirSync(kept).filter((name) => name.endsWith('.pptx')) };
  }
  const copy = (name) => unzip(readFileSync(join(kept, name)));
  return { cwd, kept, env, page, review, copy };
}

/** The top of the page repeats some pictures. */
const rowsOf = (page) => page.slice(page.indexOf('id="rows"'));
const picturesIn = (page) => rowsOf(page).match(/<img /g)?.length ?? 0;

t.test('each way of running gives the slide before and after', posixOnly, async (t) => {
  const WAYS = [
    [['a.pptx', '-o', 'b.pptx']],
    [['.', '--out-dir', 'out']],
    [['a.pptx', '--dry-run']],
    [['.', '--in-place', '--dry-run']],
    [['a.pptx', '--in-place']],
    [['a.pptx', '--in-place'], {}, (...args) => deckpipeOn('fat', ...args)],
    [['a.pptx', '--in-place'], {}, (...args) => deckpipeOn('windows', ...args)],
    [[], { input: TWO_SLIDES }],
  ];
  for (const [args, ...how] of WAYS) {
    const { cwd, review, copy } = setUp(t, { 'a.pptx': TWO_SLIDES });
    const { page, drawn, status } = await review([...args, ...WIDER], ...how);
    const [typical, flagged] = [1, 2].map((slide) => [`0-${slide}-after.pptx`, `0-${slide}-before.pptx`]);
    t.same([status, drawn, picturesIn(page)], [0, [...typical, ...flagged], 2], args.join(' '));
    const [after, before] = await Promise.all(
      flagged.map(async (name) => String((await copy(name))['ppt/slides/slide2.xml'])),
    );
    t.same([/ spc=/.test(before), / spc=/.test(after)], [false, true]);
    t.same(
      readdirSync(cwd).filter((name) => name.startsWith('.')),
      [],
    );
  }
});

t.test('only the worst slides are drawn, and in place no other original is kept', posixOnly, async (t) => {
  const overflowing = outlined('one four', [400, 50, 100, 25]);
  const files = Object.fromEntries(Array.from({ length: 6 }, (_, index) => [`${index}.pptx`, TWO_SLIDES]));
  const { cwd, review } = setUp(t, {
    ...files,
    '6.pptx': await deckOf(overflowing, tight() + overflowing),
    '7.pptx': await deckOf(overfull()),
  });
  const { page, drawn } = await review([
    '.',
    ...WIDER,
    '--in-place',
    '--report-pictures',
    '2',
    '--jobs',
    '2',
  ]);
  t.same(
    drawn.filter((name) => name.includes('after')),
    ['0-2-after.pptx', '6-2-after.pptx'],
  );
  t.match(page, 'The worst 2 of 8 slides have pictures');
  t.equal(readdirSync(cwd).length, 9);
});

t.test(
  'LibreOffice gets one slide at its stored scale, and nothing to run or fetch',
  posixOnly,
  async (t) => {
    const shrunk = box('stored', [400, 50, 100, 100], { fit: '<a:normAutofit fontScale="50000"/>' });
    const files = deck([fine('first'), { shapes: overfull() + shrunk, notes: fine('a note') }], {
      parts: [
        { name: 'ppt/vbaProject.bin', bytes: Buffer.from('macros') },
        { name: 'ppt/embeddings/book.xlsx', bytes: Buffer.from('cells') },
      ],
    });
    const link = (type, target, mode = '') =>
      `<Relationship Id="${type}" Type="${NS.r}/${type}" Target="${target}"${mode}/>`;
    const links = 'ppt/slides/_rels/slide2.xml.rels';
    const external = ' TargetMode="External"';
    files[links] = files[links].replace(
      '</Rel',
      `${link('image', 'https://example.com/a.png', external)}${link('hyperlink', 'https://example.com/', external)}${link('package', '../embeddings/book.xlsx')}$&`,
    );
    const { kept, review, copy } = setUp(t, {
      'a.pptx': await zip(files),
      'fonts/brand.ttf': trueType('Brand', 500),
    });
    const { drawn, page } = await review(['inspect', 'a.pptx', '--font-dir', 'fonts']);
    t.same([drawn, picturesIn(page)], [['0-2-before.pptx'], 1]);

    const given = await copy(drawn[0]);
    const slide = String(given['ppt/slides/slide2.xml']);
    t.same(
      Object.keys(given).filter((name) => /slide\d.xml$|vba|embed|notes/i.test(name)),
      ['ppt/slides/slide2.xml'],
    );
    t.equal(String(given['ppt/presentation.xml']).match(/<p:sldId /g).length, 1);
    t.notMatch(String(given[links]), 'example.com');
    t.same(
      [paragraphsOf(slide).at(-1), /normAutofit/.test(slide), / sz="1000"/.test(slide)],
      ['stored', false, true],
    );
    t.match(
      readFileSync(join(kept, 'profile/user/registrymodifications.xcu'), 'utf8'),
      /DisableMacrosExecution"[^>]*><value>true/,
    );
    if (process.platform === 'linux') {
      t.same(readFileSync(join(kept, 'profile/user/fonts/0.ttf')), trueType('Brand', 500));
    }
  },
);

/** As `[x, y, width, height]`. An outline stands 3 pt off what it marks. */
const outlinesIn = (page) =>
  [...rowsOf(page).matchAll(/<rect x="(\S+)" y="(\S+)" width="(\S+)" height="([^"]+)"/g)].map((found) =>
    found.slice(1).map((value, index) => Math.round(Number(value) + (index < 2 ? 2.9 : -5.8))),
  );

t.test("after, a warning's own outlines are drawn, and before, its shapes", posixOnly, async (t) => {
  const inGroup = group([100, 200, 400, 200], [0, 0, 200, 100], tight({}, [50, 20, 65, 50]));
  const overlap = box('Time table', [50, 50, 130, 100]) + box('Below', [50, 73, 130, 60]);
  const { review } = setUp(t, { 'a.pptx': await deckOf(fine() + inGroup, overlap) });
  const { page, stdout } = await review(['a.pptx', ...WIDER, '--dry-run', '--json']);
  const [cut, { outline, other }] = JSON.parse(stdout).warnings;
  const stated = [cut.outline, outline, other.outline].map((each) => Object.values(each).map(Math.round));
  const shapes = [
    [200, 240, 130, 100],
    [50, 73, 130, 60],
    [50, 50, 130, 100],
  ];
  const drawn = outlinesIn(page);
  t.equal(drawn.length, 6);
  for (const frame of [...stated, ...shapes]) {
    t.ok(
      drawn.some((each) => each.every((value, index) => Math.abs(value - frame[index]) <= 1)),
      String(frame),
    );
  }
});

t.test('what recurs on many slides has one picture, and --json has each slide', posixOnly, async (t) => {
  const lost = pic('gone', [600, 50, 100, 100]);
  const cut = tight({}, [50, 50, 100, 100]);
  const { review } = setUp(t, { 'a.pptx': await deckOf(lost + cut, lost, fine(), lost) });
  const { page, stdout } = await review(['inspect', 'a.pptx', '--json']);
  t.same(
    JSON.parse(stdout)
      .faults.map(({ slide }) => slide)
      .sort(),
    [1, 1, 2, 4],
  );
  t.same(
    rowsOf(page)
      .match(/(?<=<h4>)[^<]*/g)
      .sort(),
    ['Slide 1', 'Slides 1-2, 4'],
  );
  t.same([picturesIn(page), /<h1>(.*?)</.exec(page)[1]], [2, '3 slides need a look']);
});

t.test('without pictures the page has all else, and says why', posixOnly, async (t) => {
  const CASES = [
    [[], { DECKPIPE_SOFFICE: 'nowhere' }, 'LibreOffice was not found'],
    [[], { FAKE_CRASH: '.' }, 'LibreOffice stopped with status 134'],
    [['--report-pictures', '0'], {}, 'none were asked for'],
  ];
  for (const [args, env, reason] of CASES) {
    const { page, status, stderr } = await setUp(t, { 'a.pptx': TWO_SLIDES }).review(
      ['a.pptx', ...WIDER, '--in-place', ...args],
      { env },
    );
    t.same([status, picturesIn(page)], [0, 0]);
    t.match(page, `There are no pictures: ${reason}`);
    t.match(page, 'is wider than its box');
    t.match(stderr, `report: review.html (no pictures: ${reason}`);
  }
});

t.test(
  'a slide that hangs or crashes LibreOffice costs only its own picture',
  { skip: posixOnly.skip || slow.skip },
  async (t) => {
    const { cwd, env, page, kept } = setUp(t, { 'a.pptx': await deckOf(tight(), tight(), tight()) });
    t.intercept(process, 'env', {
      value: { ...process.env, ...env, FAKE_CRASH: '-1-', FAKE_HANG: '-2-after' },
    });
    await rewriteAll([cwd], transforms, {
      dryRun: true,
      report: { path: join(cwd, 'review.html'), timeLimit: 3 },
    });
    t.same(page().match(/(?<=No picture: )[^<]+/g), [
      ...Array(2).fill('LibreOffice stopped with status 134.'),
      'LibreOffice took more than 3 s.',
    ]);
    t.equal(picturesIn(page()), 3);
    t.throws(() => process.kill(Number(readFileSync(join(kept, 'pid'), 'utf8')), 0), { code: 'ESRCH' });
  },
);

t.test('the files and the page are done before any picture, and outlast a Ctrl-C', posixOnly, async (t) => {
  const { cwd, env, page, kept } = setUp(t, { 'a.pptx': TWO_SLIDES });
  const args = [COMMAND, 'a.pptx', ...WIDER, '--in-place', '--report', 'review.html'];
  const { child, finished } = start(process.execPath, args, { cwd, env: { ...env, FAKE_HANG: 'before' } });
  while (!existsSync(join(kept, 'pid'))) await setTimeout(20);
  t.notSame(readFileSync(join(cwd, 'a.pptx')), TWO_SLIDES);
  child.kill('SIGINT');
  t.match(await finished, { signal: 'SIGINT', stderr: /to look at: 1 slide/ });
  t.match(page(), 'the run was stopped before they were drawn');
  t.same([readdirSync(cwd), readdirSync(env.TMPDIR)], [['a.pptx', 'review.html'], []]);
});

t.test('the next command in a pipe does not wait for the pictures', posixOnly, async (t) => {
  const { cwd, env, kept } = setUp(t, { 'a.pptx': TWO_SLIDES });
  const next = `{ cat > b.pptx; until [ -s "${kept}/pid" ]; do sleep 0.05; done; kill -0 "$(cat "${kept}/pid")" && touch "${kept}/resume"; }`;
  const { status } = await shell(
    `"${process.execPath}" "${COMMAND}" a.pptx ${WIDER.join(' ')} --report review.html | ${next}`,
    {
      cwd,
      env: { ...env, FAKE_HANG: 'before' },
    },
  );
  t.equal(status, 0, 'LibreOffice was still at work when the pipe ended');
  t.ok((await unzip(readFileSync(join(cwd, 'b.pptx'))))['ppt/slides/slide2.xml']);
});

t.test('the library writes the page for one file, for a failure and for an inspection', async (t) => {
  const folder = folderWith(t);
  const report = { path: join(folder, 'new/review.html'), pictures: 0 };
  const headline = () => /<h1>(.*?)</.exec(readFileSync(report.path, 'utf8'))[1];
  t.match(await rewrite(TWO_SLIDES, join(folder, 'a.pptx'), transforms, { report }), { status: 'changed' });
  t.equal(headline(), '1 slide needs a look');
  await t.rejects(rewrite(Buffer.from('no zip'), null, transforms, { report }), { code: 'NOT_A_ZIP' });
  t.equal(headline(), '1 file failed');
  t.match(await inspect(TWO_SLIDES, { report: report.path }), { files: 1 });
  t.equal(headline(), 'Nothing needs a look');
});

t.test('a report that could not be written is refused before any file is touched', async (t) => {
  const cwd = folderWith(t, { 'a.pptx': TWO_SLIDES, 'b.pptx': TWO_SLIDES, 'folder.html/x': '' });
  const CASES = [
    ['--report', 'b.pptx'],
    ['--report', 'folder.html'],
    ['--report', 'b.pptx/a.html'],
    ['--report-pictures', '3'],
    ['--report', 'a.html', '--report-pictures', '1.5'],
  ];
  for (const args of CASES) {
    t.equal((await deckpipe(['a.pptx', ...WIDER, '--in-place', ...args], { cwd })).status, 2, args.join(' '));
  }
  t.same(
    ['a.pptx', 'b.pptx'].map((name) => statSync(join(cwd, name)).size),
    [TWO_SLIDES.length, TWO_SLIDES.length],
  );
});

t.test('a sheet and a page are drawn from near the fault, with nothing to fetch', posixOnly, async (t) => {
  const word = `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="1300"/></w:tblGrid><w:tr><w:tc>${wordParagraph('Description')}</w:tc></w:tr></w:tbl>`;
  const early = [wordParagraph('Earlier page'), '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'];
  const fetching = wordParagraph(wordField('INCLUDETEXT "other.docx"', 'Included'));
  const rows = [...Array(9).fill([1]), [1, 1, 'Deadline', 1, '=WEBSERVICE(A1)']];
  const { review, copy, kept } = setUp(t, {
    'a.docx': await zip(document([...early, fetching, word])),
    'b.xlsx': await zip(workbookOf(rows)),
  });
  const { page } = await review([
    'a.docx',
    'b.xlsx',
    '--font',
    '*=Montserrat',
    '--autofit',
    'keep',
    '--min-font-size',
    '11',
    '--dry-run',
  ]);
  t.equal(picturesIn(page), 4);
  t.match(page, 'In cell C10, the text is clipped');
  const after = async (extension) =>
    copy(readdirSync(kept).find((name) => name.endsWith(`after.${extension}`)));
  const body = decode((await after('docx'))['word/document.xml']);
  t.match(body, /Included.*Description/);
  t.notMatch(body, /Earlier page|INCLUDETEXT/);
  const book = await after('xlsx');
  t.match(decode(book['xl/workbook.xml']), "'S'!$B$6:$Q$50");
  t.notMatch(decode(book['xl/sheet.xml']), 'WEBSERVICE');
});
