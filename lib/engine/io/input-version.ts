import { statSync, type BigIntStats } from 'node:fs';
import { DeckpipeError } from '../../errors.js';

/** A file as it was just before it was read. Whatever is made from it holds only while it stays so. */
export class InputVersion {
  /** Undefined for a pipe or a device, and for what cannot be read at all. */
  static of(path: string): InputVersion | undefined {
    const stats = exactStatOf(path);
    return stats?.isFile() ? new InputVersion(path, stats) : undefined;
  }

  private constructor(
    private readonly path: string,
    private readonly stats: BigIntStats,
  ) {}

  assertCurrent(): void {
    const now = exactStatOf(this.path);
    if (!now) {
      throw new DeckpipeError('INPUT_CHANGED', 'it was moved or deleted while deckpipe was reading it.');
    }
    if (isSameVersion(this.stats, now)) return;
    throw new DeckpipeError(
      'INPUT_CHANGED',
      'another program changed it while deckpipe was reading it. It is left as that program saved it; run the command again.',
    );
  }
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
