// Finds LibreOffice, and has it turn files into pictures within a time limit.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { statOf } from '../../lib/io/file-status.js';
import type { ReportSettings } from '../options.js';
import { createProfile, type Profile } from './profile.js';

export const NOT_FOUND =
  'LibreOffice was not found. Install it, or name its soffice program in DECKPIPE_SOFFICE';

type ConvertOptions = Pick<ReportSettings, 'fontDirs' | 'timeLimit' | 'onProgress'> & {
  signal?: AbortSignal;
};
type Outcome = { path: string } | { problem: string };

/** JPEG keeps a page of photos small enough to mail. The height follows the slide's shape. */
const FILTER = `jpg:impress_jpg_Export:${JSON.stringify({
  PixelWidth: { type: 'long', value: '960' },
  Quality: { type: 'long', value: '82' },
})}`;
/** Windows limits the length of a command line. */
const MOST_FILES_A_START = 200;
/** After this many starts in a row with no picture, the fault is taken to be LibreOffice's and not a file's. */
const MOST_FRUITLESS_STARTS = 3;
const POLL_MS = 100;

export function findLibreOffice(): string | undefined {
  const { DECKPIPE_SOFFICE, PATH = '', ProgramFiles, 'ProgramFiles(x86)': programFiles32 } = process.env;
  const inPath = (name: string): string[] =>
    PATH.split(delimiter).flatMap((folder) => (folder ? join(folder, name) : []));
  // soffice.com is the one that waits for its work to be done.
  const usual =
    process.platform === 'win32'
      ? [
          ...inPath('soffice.com'),
          ...[ProgramFiles, programFiles32].flatMap((root) =>
            root ? join(root, 'LibreOffice/program/soffice.com') : [],
          ),
        ]
      : [
          ...inPath('soffice'),
          ...inPath('libreoffice'),
          ...['/', homedir()].map((root) =>
            join(root, 'Applications/LibreOffice.app/Contents/MacOS/soffice'),
          ),
        ];
  const found = (DECKPIPE_SOFFICE ? [DECKPIPE_SOFFICE] : usual).find((path) => statOf(path)?.isFile());
  return found && resolve(found);
}

/** The files are in `folder`, and so are their pictures. A file that hangs or crashes it costs only its own. */
export async function convertAll(
  program: string,
  folder: string,
  names: readonly string[],
  options: ConvertOptions,
): Promise<Map<string, Outcome>> {
  const profile = await createProfile(folder, options.fontDirs);
  const pictureOf = (name: string): string => join(folder, name.replace(/\.\w+$/, '.jpg'));
  const outcomes = new Map<string, Outcome>();
  let fruitless = 0;
  while (outcomes.size < names.length) {
    const batch = names.slice(outcomes.size, outcomes.size + MOST_FILES_A_START);
    const failure = await convert(program, folder, profile, batch, options, () => {
      const reached = batch.findLastIndex((name) => existsSync(pictureOf(name))) + 1;
      options.onProgress?.((outcomes.size + reached) / names.length);
      return reached;
    });
    const drawn = batch.map((name) => isWholeJpeg(pictureOf(name)));
    fruitless = drawn.includes(true) ? 0 : fruitless + 1;
    // It works in order, so the file after the last picture is the one that stopped it.
    const tried = failure === undefined ? batch.length : drawn.lastIndexOf(true) + 2;
    const settled = fruitless >= MOST_FRUITLESS_STARTS ? names.slice(outcomes.size) : batch.slice(0, tried);
    settled.forEach((name, index) => {
      const problem = (index + 1 >= tried ? failure : undefined) ?? 'LibreOffice could not open the slide';
      outcomes.set(name, drawn[index] ? { path: pictureOf(name) } : { problem });
    });
  }
  return outcomes;
}

function isWholeJpeg(path: string): boolean {
  return existsSync(path) && readFileSync(path).subarray(-2).toString('hex') === 'ffd9';
}

/** One start of the program. Gives why it did not finish, if it did not. `progress` counts the files that it has passed. */
async function convert(
  program: string,
  folder: string,
  profile: Profile,
  names: readonly string[],
  { timeLimit, signal }: ConvertOptions,
  progress: () => number,
): Promise<string | undefined> {
  signal?.throwIfAborted();
  const flags = ['--headless', '--norestore', '--nolockcheck', '--convert-to', FILTER, '--outdir', folder];
  const child = spawn(
    program,
    [`-env:UserInstallation=${pathToFileURL(profile.folder).href}`, ...flags, ...profile.openFirst, ...names],
    {
      cwd: folder,
      stdio: 'ignore',
      windowsHide: true,
      // A group of its own, so that the processes which it starts can be ended with it.
      detached: process.platform !== 'win32',
      env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder },
    },
  );
  const stop = (): void => killTree(child);
  let failure: string | undefined;
  let last = { passed: 0, time: performance.now() };
  const watch = setInterval(() => {
    const passed = progress();
    if (passed > last.passed) last = { passed, time: performance.now() };
    if (performance.now() - last.time < timeLimit * 1000) return;
    failure = `LibreOffice took more than ${timeLimit} s`;
    stop();
  }, POLL_MS);
  signal?.addEventListener('abort', stop);
  process.once('exit', stop);

  await new Promise<void>((done) => {
    child.on('error', ({ message }) => done(void (failure = `LibreOffice could not be started: ${message}`)));
    child.on('close', (status, killedBy) => {
      if (status !== 0) failure ??= `LibreOffice stopped with ${killedBy ?? `status ${status ?? ''}`}`;
      done();
    });
  });
  clearInterval(watch);
  signal?.removeEventListener('abort', stop);
  process.off('exit', stop);
  signal?.throwIfAborted();
  progress();
  return failure;
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') {
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    } else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}
