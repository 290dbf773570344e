import { randomBytes } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import t from 'tap';
import { createRewriteStream, rewrite } from 'deckpipe';
import { stripProofing } from 'deckpipe/transforms';
import { content, deck, paragraph, run } from '../../../support/deck.js';
import { unzip, zip } from '../../../support/package.js';
import { withWrongCrc } from '../../../support/raw-zip.js';
import { folderWith, rewriteBytes, SLIDE } from '../../../support/run.js';

const FILES = deck(content(paragraph(run('text', 'dirty="0"'))));
const LARGE = await zip({ 'film.bin': randomBytes(12e6), ...FILES }, { compression: 'STORE' });
const JOB = [stripProofing()];
const openHandles = () => (existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0);

t.test('a path, a Buffer and a stream give the same bytes, to a path or a stream', async (t) => {
  const folder = folderWith(t, { 'in.pptx': LARGE });
  const [input, output] = [join(folder, 'in.pptx'), join(folder, 'new/out.pptx')];
  t.same(await rewrite(input, output, JOB), {
    status: 'changed',
    counts: { stripProofing: 1 },
    details: {},
    records: {},
    warnings: [],
  });
  const expected = readFileSync(output);
  t.ok((await unzip(expected))['film.bin'].equals((await unzip(LARGE))['film.bin']));
  for (const source of [
    LARGE,
    new Uint8Array(LARGE),
    createReadStream(input),
    Readable.toWeb(createReadStream(input)),
  ]) {
    t.ok((await rewriteBytes(source, JOB)).bytes.equals(expected));
  }
  const rewriting = createRewriteStream(JOB);
  t.ok((await buffer(createReadStream(input).pipe(rewriting))).equals(expected));
  t.equal(rewriting.report.status, 'changed');
  await t.rejects(rewrite(input, input, JOB), { code: 'USAGE' });
});

t.test('a slow reader holds the work back', async (t) => {
  let reached = false;
  const spy = { name: 'spy', visit: () => void (reached = true) };
  const [output, rewriting] = [new PassThrough(), createRewriteStream([spy])];
  const running = rewrite(LARGE, output, [spy]);
  rewriting.end(LARGE);
  await setTimeout(300);
  t.notOk(reached, 'the slide after the film has not been read');
  t.ok(Math.max(output.readableLength + output.writableLength, rewriting.readableLength) < 2e6);
  await Promise.all([running, buffer(output), buffer(rewriting)]);
  t.ok(reached);
});

t.test('only a failure of the output stream is blamed on it', async (t) => {
  const failure = new RangeError('not the stream');
  const onProgress = () => {
    throw failure;
  };
  const caught = await rewrite(Readable.from([LARGE]), new PassThrough().resume(), JOB, { onProgress }).catch(
    (error) => error,
  );
  t.equal(caught, failure);
});

t.test('failures and aborts leave no handle and no file', async (t) => {
  const folder = folderWith(t, {
    'in.pptx': LARGE,
    'bad.pptx': withWrongCrc(LARGE, SLIDE),
    'old.pptx': 'old',
  });
  const path = (name) => join(folder, name);
  const failing = () => new Writable({ write: (_chunk, _encoding, done) => done(new Error('no room')) });
  const abortMidway = () => {
    const stop = new AbortController();
    return { signal: stop.signal, onProgress: (done) => done > 0.3 && stop.abort() };
  };
  const before = openHandles();

  await t.rejects(rewrite(path('bad.pptx'), path('old.pptx'), JOB), { code: 'BAD_CRC', part: SLIDE });
  await t.rejects(rewrite(path('in.pptx'), path('old.pptx'), JOB, abortMidway()), { name: 'AbortError' });
  await t.rejects(
    rewrite(createReadStream(path('in.pptx')), new PassThrough().resume(), JOB, abortMidway()),
    { name: 'AbortError' },
  );
  await t.rejects(rewrite(new PassThrough(), path('old.pptx'), JOB, { signal: abortSoon() }), {
    name: 'AbortError',
  });
  await t.rejects(rewrite(path('in.pptx'), failing(), JOB), { code: 'WRITE_FAILED' });
  await t.rejects(rewrite(path('none.pptx'), path('old.pptx'), JOB), { code: 'READ_FAILED' });
  await t.rejects(
    pipeline(createReadStream(path('in.pptx')), createRewriteStream(JOB), failing()),
    /no room/,
  );
  await t.rejects(
    pipeline(createReadStream(path('bad.pptx')), createRewriteStream(JOB), new PassThrough().resume()),
    { code: 'BAD_CRC' },
  );
  // Not from a file: while that is still closing, Node 24's `pipeline` reports any abort as a premature close.
  const aborted = createRewriteStream(JOB, abortMidway());
  await t.rejects(pipeline(Readable.from([LARGE]), aborted, new PassThrough().resume()), {
    name: 'AbortError',
  });
  t.equal(aborted.errored.name, 'AbortError');

  await setTimeout(100);
  t.equal(openHandles(), before);
  t.same(readdirSync(folder).sort(), ['bad.pptx', 'in.pptx', 'old.pptx']);
  t.equal(readFileSync(path('old.pptx'), 'utf8'), 'old');
});

function abortSoon() {
  const stop = new AbortController();
  setTimeout(20).then(() => stop.abort());
  return stop.signal;
}

t.test('what was streamed before a failure is no zip, even if it ends in an embedded one', async (t) => {
  const embedded = Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [`embedded${index}.bin`, zip(FILES)]),
  );
  const output = new PassThrough();
  const chunks = [];
  output.on('data', (chunk) => chunks.push(chunk));
  await t.rejects(
    rewrite(withWrongCrc(await zip({ ...embedded, ...FILES }, { compression: 'STORE' }), SLIDE), output, JOB),
    { code: 'BAD_CRC' },
  );
  t.ok(chunks.length > 1);
  t.notOk(
    Buffer.concat(chunks).subarray(-66_000).includes('PK\x05\x06'),
    'no end record where readers look for one',
  );
});
