// Runs the product as its users do: through the package's exports, and as a command.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { rewrite } from 'deckpipe';
import { decode, unzip, zip } from './package.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/deckpipe.js');
export const SAMPLE = join(ROOT, 'samples/messy.pptx');
export const SLIDE = 'ppt/slides/slide1.xml';

export async function rewriteBytes(input, transforms, options) {
  const output = new PassThrough();
  const [report, bytes] = await Promise.all([
    rewrite(input, output, transforms, options),
    buffer(output).catch(() => undefined),
  ]);
  return { report, bytes };
}

/** Zips `files`, rewrites them, and unzips the result. `xml(name)` is one part's text, by default the first slide's. */
export async function apply(files, transforms, options) {
  const input = Buffer.isBuffer(files) ? files : await zip(files);
  const { report, bytes } = await rewriteBytes(input, [transforms].flat(), options);
  const result = await unzip(bytes);
  return { input, bytes, report, files: result, xml: (name = SLIDE) => decode(result[name]) };
}

/** As `apply`, and asserts that a second pass changes nothing. */
export async function applyStable(t, files, transforms, options) {
  const result = await apply(files, transforms, options);
  const again = await rewrite(result.bytes, null, [transforms].flat(), options);
  t.equal(again.status, 'unchanged', 'a second pass changes nothing');
  return result;
}

/** A temporary folder with these files in it, removed when the test ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'deckpipe-test-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** `finished` gives `{ status, signal, stdout, stderr, bytes }`. */
export function start(program, args, { input, env, ...options } = {}) {
  // tap's runner puts its loaders into every child's NODE_OPTIONS, and they would catch signals meant for the command.
  // Extra certificates add a quarter of a second to each start of Node, and only npm needs them.
  const unset = ['NODE_OPTIONS', ...(/\bnpm /.test(args.join()) ? [] : ['NODE_EXTRA_CA_CERTS'])];
  const child = spawn('env', [...unset.flatMap((name) => ['-u', name]), program, ...args], {
    ...options,
    env: { ...process.env, ...env },
  });
  child.stdin?.on('error', () => {});
  child.stdin?.end(input);
  const closed = new Promise((resolve, reject) =>
    child.on('close', (...end) => resolve(end)).on('error', reject),
  );
  const collect = (stream) => (stream ? buffer(stream).catch(() => Buffer.alloc(0)) : Buffer.alloc(0));
  const finished = Promise.all([closed, collect(child.stdout), collect(child.stderr)]).then(
    ([[status, signal], bytes, errors]) => ({
      status,
      signal,
      bytes,
      stdout: bytes.toString(),
      stderr: errors.toString(),
    }),
  );
  return { child, finished };
}

export const deckpipe = (args, options) => start(process.execPath, [COMMAND, ...args], options).finished;

/** A shell in which `deckpipe` is the built command. */
export const shell = (script, options) =>
  start(
    'bash',
    [
      '-o',
      'pipefail',
      '-ec',
      `deckpipe() { "${process.execPath}" "${COMMAND}" "$@"; }; export -f deckpipe\n${script}`,
    ],
    options,
  ).finished;

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The command on a system that `other-systems.js` imitates. */
export const deckpipeOn = (system, args, options) =>
  start(process.execPath, ['--import', new URL('other-systems.js', import.meta.url).href, COMMAND, ...args], {
    ...options,
    env: { ...options?.env, BEHAVE_AS: system },
  }).finished;

/** The command, bound by permissions even when the tests run as root. */
export const deckpipeAsUser = (args, options) =>
  process.getuid?.() === 0
    ? start(
        'setpriv',
        ['--bounding-set=-all', '--inh-caps=-all', process.execPath, COMMAND, ...args],
        options,
      ).finished
    : deckpipe(args, options);

export const linuxOnly = { skip: process.platform !== 'linux' && 'needs Linux' };
export const posixOnly = { skip: process.platform === 'win32' && 'needs POSIX permissions and links' };
/** Property tests try this many cases with `DECKPIPE_SLOW`, and the first quarter of them without. */
export const runs = (count) => (process.env.DECKPIPE_SLOW ? count : Math.ceil(count / 4));

/** For what takes gigabytes or the network. CI runs these. */
export const slow = { skip: !process.env.DECKPIPE_SLOW && 'DECKPIPE_SLOW is not set' };
