import { randomUUID } from 'node:crypto';
import { constants, realpathSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { copyFile, link, mkdir, open, rename, rm, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileFailure } from '../errors.js';

export interface SafeWriteOptions {
  /** Where to write first; from `temporaryPathFor`. A caller that may kill this thread needs to know it. */
  temporaryPath?: string;
  /** Asked once all is written. If false, the target is not touched. */
  wanted?: () => boolean;
  /** Keep the file that is replaced. */
  backup?: boolean;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for two names of one file, by link or by letter case. Undefined if there is no such file. */
export function fileIdentity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

const followed = (path: string): string => (statOf(path)?.isFile() ? realpathSync(path) : path);

/** Beside the target, since a rename is atomic only within one file system. */
export function temporaryPathFor(path: string): string {
  return join(dirname(followed(path)), `.deckpipe-${randomUUID()}.tmp`);
}

/** At every moment, `path` is the old file or the complete new one. */
export async function safeWrite(
  path: string,
  chunks: AsyncIterable<Buffer>,
  options: SafeWriteOptions = {},
): Promise<void> {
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
    return;
  }

  const target = followed(path);
  const temporary = options.temporaryPath ?? temporaryPathFor(path);
  if (!statOf(dirname(target))) await writing(mkdir(dirname(target), { recursive: true }));
  const file = await writing(open(temporary, 'wx', existing ? 0o600 : 0o666));
  let renamed = false;
  try {
    for await (const chunk of chunks) writeChunk(file, chunk, path);
    if (options.wanted?.() === false) return;
    if (existing) await writing(copyPermissions(file, existing));
    await writing(file.sync());
    await writing(file.close());
    if (options.backup && existing) await writing(backUp(target));
    await writing(rename(temporary, target));
    renamed = true;
  } finally {
    await file.close();
    if (!renamed) await rm(temporary, { force: true });
  }
}

/** At once, while the chunk is still in the processor's cache: that is faster than handing it to a thread. */
function writeChunk(file: FileHandle, chunk: Buffer, path: string): void {
  try {
    writeFileSync(file.fd, chunk);
  } catch (error) {
    throw fileFailure('WRITE_FAILED', path, error);
  }
}

async function copyPermissions(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, but any member may keep its group.
  await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => undefined));
  await file.chmod(mode & 0o7777);
}

async function backUp(path: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    const backup = attempt === 0 ? `${path}.bak` : `${path}.${attempt}.bak`;
    try {
      // Both refuse a name that is taken. Some file systems have no links.
      await link(path, backup).catch(() => copyFile(path, backup, constants.COPYFILE_EXCL));
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
