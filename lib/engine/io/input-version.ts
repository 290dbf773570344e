import { statSync, type BigIntStats } from 'node:fs';
import { DeckpipeError } from '../../errors.js';

/** Throws unless a file is as it was just before it was read. Whatever is made from it holds only while it stays so. */
export type VersionCheck = () => void;

/** Undefined for a pipe or a device, and for what cannot be read at all. */
export function versionCheckOf(path: string): VersionCheck | undefined {
  const before = exactStatOf(path);
  if (!before?.isFile()) return undefined;
  return () => {
    const now = exactStatOf(path);
    if (now && isSameVersion(before, now)) return;
    const message = now
      ? 'another program changed it while deckpipe was reading it. It is left as that program saved it; run the command again.'
      : 'it was moved or deleted while deckpipe was reading it.';
    throw new DeckpipeError('INPUT_CHANGED', message);
  };
}

function exactStatOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function isSameVersion(before: BigIntStats, now: BigIntStats): boolean {
  // The change time catches a writer that sets the modification time back. But making a backup's hard link moves it
  // too, and on Windows and macOS so does reading a file that a sync client has yet to download.
  const trustsChangeTime = process.platform === 'linux' && before.nlink === 1n && now.nlink === 1n;
  return (
    before.dev === now.dev &&
    before.ino === now.ino &&
    before.size === now.size &&
    before.mtimeNs === now.mtimeNs &&
    (!trustsChangeTime || before.ctimeNs === now.ctimeNs)
  );
}
