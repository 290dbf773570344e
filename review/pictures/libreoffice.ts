// Finds LibreOffice, and has it turn files into pictures within a time limit.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { statOf } from '../../lib/engine/io/file-status.js';
import { messageOf } from '../../lib/errors.js';
import type { ReportSettings } from '../options.js';
import { APPLICATIONS, type Application } from './applications.js';
import { createProfile } from './profile.js';

export const NOT_FOUND =
  'LibreOffice was not found. Install it, or name its soffice program in DECKPIPE_SOFFICE';

interface Failure {
  readonly message: string;
  readonly isTimeOut?: boolean;
}

type ConvertOptions = Pick<ReportSettings, 'fontDirs' | 'timeLimit' | 'onProgress'> & {
  signal?: AbortSignal;
};
/** `onProgress` is told how many files the current start has passed. */
type Job = ConvertOptions & { program: string; folder: string; profile: string; application: Application };
type Outcome = { path: string } | { problem: string };

/** Windows limits the length of a command line. */
const MOST_FILES_A_START = 200;
/** Bounds the time that a run can lose to files that hang. */
const MOST_TIME_OUTS = 5;
const POLL_MS = 100;
const UNATTENDED = ['--headless', '--norestore', '--nolockcheck'];

export function findLibreOffice(): string | undefined {
  const { DECKPIPE_SOFFICE, PATH = '', ProgramFiles, 'ProgramFiles(x86)': programFiles32 } = process.env;
  const under = (folders: (string | undefined)[], path: string): string[] =>
    folders.flatMap((folder) => (folder ? join(folder, path) : []));
  const searched = PATH.split(delimiter);
  // soffice.com is the one that waits for its work to be done.
  const usual =
    process.platform === 'win32'
      ? [
          ...under(searched, 'soffice.com'),
          ...under([ProgramFiles, programFiles32], 'LibreOffice/program/soffice.com'),
        ]
      : [
          ...under(searched, 'soffice'),
          ...under(searched, 'libreoffice'),
          ...under(['/', homedir()], 'Applications/LibreOffice.app/Contents/MacOS/soffice'),
        ];
  const found = (DECKPIPE_SOFFICE ? [DECKPIPE_SOFFICE] : usual).find((path) => statOf(path)?.isFile());
  return found && resolve(found);
}

/** The files are in `folder`, and so are their pictures. */
export async function convertAll(
  program: string,
  folder: string,
  names: readonly string[],
  options: ConvertOptions,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const onProgress = (passed: number): unknown =>
    options.onProgress?.((outcomes.size + passed) / names.length);
  for (const [extension, application] of Object.entries(APPLICATIONS)) {
    const own = names.filter((name) => name.endsWith(extension));
    if (own.length === 0) continue;
    const profile = await createProfile(folder, options.fontDirs, application);
    const job = { ...options, program, folder, profile, application, onProgress };
    for await (const [name, outcome] of convertWith(job, own)) outcomes.set(name, outcome);
  }
  return outcomes;
}

/** A file that hangs or crashes it costs only its own picture. */
async function* convertWith(job: Job, names: string[]): AsyncGenerator<[name: string, outcome: Outcome]> {
  const { application, folder } = job;
  const first = application.firstDocument.name;
  const cannotOpen = `LibreOffice could not open the ${application.draws}`;
  const cannotDraw = `LibreOffice drew nothing. Check that its ${application.name} part is installed`;
  const pictureOf = (name: string): string => join(folder, name.replace(/\.\w+$/, '.jpg'));
  let timeOuts = 0;
  while (names.length > 0) {
    const batch = names.slice(0, MOST_FILES_A_START);
    rmSync(pictureOf(first), { force: true });
    const failure = await convert(job, [first, ...batch], () => {
      const passed = batch.findLastIndex((name) => existsSync(pictureOf(name))) + 1;
      job.onProgress?.(passed);
      return passed;
    });
    const drawn = batch.map((name) => isWholeJpeg(pictureOf(name)));
    // It works in order, so the file after the last picture is the one that stopped it.
    const culprit = failure ? drawn.lastIndexOf(true) + 1 : batch.length;
    const works = drawn.includes(true) || existsSync(pictureOf(first));
    const givesUp = !works || (failure?.isTimeOut === true && ++timeOuts >= MOST_TIME_OUTS);
    const settled = names.splice(0, givesUp ? names.length : Math.min(culprit + 1, batch.length));
    for (const [index, name] of settled.entries()) {
      const problem = (index >= culprit ? failure?.message : undefined) ?? (works ? cannotOpen : cannotDraw);
      yield [name, drawn[index] ? { path: pictureOf(name) } : { problem }];
    }
  }
}

function isWholeJpeg(path: string): boolean {
  return existsSync(path) && readFileSync(path).subarray(-2).toString('hex') === 'ffd9';
}

/** One start of the program. Gives why it did not finish, if it did not. `progress` counts the files that it has passed. */
async function convert(job: Job, names: string[], progress: () => number): Promise<Failure | undefined> {
  const { program, folder, profile, application, timeLimit, signal } = job;
  signal?.throwIfAborted();
  const flags = [`-env:UserInstallation=${pathToFileURL(profile).href}`, ...UNATTENDED];
  const child = spawn(program, [...flags, '--convert-to', application.filter, '--outdir', folder, ...names], {
    cwd: folder,
    stdio: 'ignore',
    windowsHide: true,
    // A group of its own, so that the processes which it starts can be ended with it.
    detached: process.platform !== 'win32',
    env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder },
  });
  const stop = (): void => killTree(child);
  let failure: Failure | undefined;
  let last = { passed: 0, time: performance.now() };
  const watch = setInterval(() => {
    const passed = progress();
    if (passed > last.passed) last = { passed, time: performance.now() };
    if (performance.now() - last.time < timeLimit * 1000) return;
    failure = { message: `LibreOffice took more than ${timeLimit} s`, isTimeOut: true };
    stop();
  }, POLL_MS);
  signal?.addEventListener('abort', stop);
  process.once('exit', stop);

  try {
    const [status, killedBy] = (await once(child, 'close')) as [number | null, string | null];
    if (status !== 0) {
      failure ??= { message: `LibreOffice stopped with ${killedBy ?? `status ${status ?? ''}`}` };
    }
  } catch (error) {
    failure = { message: `LibreOffice could not be started: ${messageOf(error)}` };
  }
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
