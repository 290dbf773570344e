import { createReadStream, writeFileSync, type Stats } from 'node:fs';
import { link, mkdir, open, rename, rm, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileFailure } from '../../errors.js';
import type { AccessChange } from '../../findings/catalogue/run.js';
import { copyAccess } from './access.js';
import { errorCodeOf, followLink, statOf } from './file-status.js';
import type { VersionCheck } from './input-version.js';
import { refuseIfOpen } from './office-locks.js';
import { whileLocked } from './replace-lock.js';
import { retryWhileLocked } from './retry.js';
import { temporaryPathFor } from './temporary-files.js';

export interface SafeWriteOptions {
  /** Where to write first; from `temporaryPathFor`. A caller that may kill this thread needs to know it. */
  temporaryPath?: string;
  /** Called once all is written, and before the target is replaced. If it gives false, the target is not touched. */
  confirm?: () => Promise<boolean>;
  /** Keep the file that is replaced. */
  backup?: boolean;
  /** In place: checks that the target is as it was read. No other version of it is replaced. */
  checkVersion?: VersionCheck;
}

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

const PRIVATE = 0o600;
const SYNC_STEP = 32 * 2 ** 20;

/** At every moment, `path` is the old file or the complete new one. Returns how its access rights changed, if they did. */
export async function safeWrite(
  path: string,
  chunks: Chunks,
  options: SafeWriteOptions = {},
): Promise<AccessChange | undefined> {
  const writing = <T>(step: Promise<T>): Promise<T> =>
    step.catch((error: unknown) => Promise.reject(fileFailure('WRITE_FAILED', path, error)));
  const existing = statOf(path);
  // A device or a named pipe must be written to, never replaced.
  if (existing && !existing.isFile()) {
    const device = await writing(open(path, 'w'));
    try {
      for await (const chunk of chunks) await writing(device.writeFile(chunk));
    } finally {
      await device.close();
    }
    return undefined;
  }

  const target = followLink(path);
  const temporary = options.temporaryPath ?? temporaryPathFor(path);
  if (!statOf(dirname(target))) await writing(mkdir(dirname(target), { recursive: true }));
  const file = await writing(open(temporary, 'wx', existing ? PRIVATE : 0o666));
  let leftovers = [temporary];
  try {
    await writeChunks(file, chunks, path);
    if ((await options.confirm?.()) === false) return undefined;
    const accessChange = existing && (await writing(copyAccess(target, existing, temporary, file)));
    await writing(file.sync());
    await writing(file.close());
    if (existing) refuseIfOpen(path, target);
    if (options.backup && existing) leftovers.push(await writing(backUp(target, existing)));
    await writing(retryWhileLocked(() => replace(temporary, target, options.checkVersion)));
    leftovers = [];
    return accessChange;
  } finally {
    await file.close();
    await Promise.all(leftovers.map(discard));
  }
}

function replace(temporary: string, target: string, checkVersion?: VersionCheck): Promise<void> {
  if (!checkVersion) return rename(temporary, target);
  return whileLocked(target, temporary, () => {
    checkVersion();
    return rename(temporary, target);
  });
}

/** A failure here would only hide the one that led to it. */
function discard(path: string): Promise<void> {
  return retryWhileLocked(() => rm(path, { force: true })).catch(() => undefined);
}

/** A large file is synced as it grows, so that the disk works while the rest is made. */
async function writeChunks(file: FileHandle, chunks: Chunks, path: string): Promise<void> {
  const failure = (error: unknown): unknown => fileFailure('WRITE_FAILED', path, error);
  const syncErrors: unknown[] = [];
  let syncing: Promise<unknown> | undefined;
  let unsynced = 0;
  for await (const chunk of chunks) {
    try {
      // At once, while the chunk is still in the processor's cache: that is faster than handing it to a thread.
      writeFileSync(file.fd, chunk);
    } catch (error) {
      throw failure(error);
    }
    if ((unsynced += chunk.length) < SYNC_STEP || syncing) continue;
    unsynced = 0;
    syncing = file
      .datasync()
      .catch((error: unknown) => syncErrors.push(error))
      .finally(() => (syncing = undefined));
  }
  await syncing;
  // The system reports a failed write only once, so the last sync would not.
  if (syncErrors.length > 0) throw failure(syncErrors[0]);
}

/** Returns the path of the backup. */
async function backUp(path: string, stats: Stats): Promise<string> {
  for (let attempt = 0; ; attempt++) {
    const backup = attempt === 0 ? `${path}.bak` : `${path}.${attempt}.bak`;
    try {
      await duplicate(path, stats, backup);
      return backup;
    } catch (error) {
      if (errorCodeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/** Gives the file at `path` a second name, so that it outlives being replaced. Failing to is no error. */
export async function keepAs(path: string, name: string): Promise<void> {
  const stats = statOf(path);
  if (stats) await duplicate(followLink(path), stats, name).catch(() => undefined);
}

/** Refuses a name that is taken. Some file systems have no links. */
function duplicate(from: string, stats: Stats, to: string): Promise<void> {
  return link(from, to).catch(() => copyWithAccess(from, stats, to));
}

async function copyWithAccess(from: string, stats: Stats, to: string): Promise<void> {
  const file = await open(to, 'wx', PRIVATE);
  try {
    for await (const chunk of createReadStream(from) as AsyncIterable<Buffer>) await file.writeFile(chunk);
    await copyAccess(from, stats, to, file);
    await file.sync();
    await file.close();
  } catch (error) {
    await file.close();
    await discard(to);
    throw error;
  }
}
