import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import t from 'tap';
import { rewriteFonts, setLanguage, stripProofing } from 'deckpipe/transforms';
import { CORPUS, eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { unzip } from '../support/package.js';
import { entriesOf } from '../support/raw-zip.js';
import { apply, deckpipe, folderWith, jsonLines, ROOT, start } from '../support/run.js';

t.test('with no transform, every entry keeps its bytes and its place', needsCorpus, (t) =>
  eachFile(t, READABLE, async (t, input) => {
    const [before, { files }] = [await unzip(input), await apply(input, [])];
    t.equal(Object.keys(files).join('\n'), Object.keys(before).join('\n'));
    t.same(
      Object.keys(before).filter((name) => !before[name].equals(files[name])),
      [],
    );
  }),
);

t.test('with most parts changed, a file is within 2% of its size at level 6', needsCorpus, (t) =>
  eachFile(t, READABLE, async (t, input) => {
    const job = [rewriteFonts({ '*': 'Montserrat' }), stripProofing(), setLanguage('de-DE')];
    const [before, { bytes, files }] = [await unzip(input), await apply(input, job)];
    const excess = entriesOf(bytes)
      .filter(({ name }) => files[name] && !before[name]?.equals(files[name]))
      .reduce(
        (sum, { name, data }) => sum + data.length - deflateRawSync(files[name], { level: 6 }).length,
        0,
      );
    t.ok(bytes.length <= 1.02 * (bytes.length - excess), 'it is no larger', { excess, size: bytes.length });
  }),
);

t.test('the whole corpus runs as one command', needsCorpus, async (t) => {
  const { status, stdout } = await deckpipe([
    CORPUS,
    '--font',
    '*=Arial',
    '--strip-proofing',
    '--normalize-bullets',
    '--autofit',
    'shrink',
    '--out-dir',
    folderWith(t),
    '--json',
  ]);
  const failures = jsonLines(stdout).filter((result) => result.status === 'failed');
  t.equal(status, 3);
  t.same(
    failures.map(({ input, error }) => [
      /unreadable.*(truncated|password|encrypted)/.exec(input)?.[1],
      error.code,
    ]),
    [
      ['truncated', 'TRUNCATED'],
      ['password', 'PASSWORD_PROTECTED'],
      ['encrypted', 'PASSWORD_PROTECTED'],
    ],
  );
});

t.test('inspect reads every readable file', needsCorpus, async (t) => {
  const { status, stdout } = await deckpipe([
    'inspect',
    '--json',
    ...READABLE.map((folder) => join(CORPUS, folder)),
  ]);
  t.equal(status, 0);
  t.match(JSON.parse(stdout), { failures: { length: 0 }, fonts: [{ used: Number }] });
});

t.test('autofit agrees with PowerPoint', needsCorpus, async (t) => {
  const { stdout } = await start(process.execPath, [join(ROOT, 'scripts/calibrate.js'), join(CORPUS, 'wild')])
    .finished;
  const floors = {
    'Bodies shrunk, built-in': 96,
    'Bodies at full size': 99,
    'Bodies shrunk, any': 93,
    'Titles at full size': 99,
    spAutoFit: 97,
  };
  for (const [row, floor] of Object.entries(floors)) {
    const share = Number(new RegExp(`^${row}.* ([\\d.]+)% of`, 'm').exec(stdout)[1]);
    t.ok(share >= floor, `${row}: ${share}% is at least ${floor}%`);
  }
});
