// No file system can rename "only if the target is unchanged", so runs take turns at that check and the rename.
// The lock is a file beside the target, and holds the name of its owner's temporary file.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { errorCodeOf, followLink } from './file-status.js';
import { isTemporaryName, temporaryName } from './temporary-files.js';

const PAUSE_MS = 10;
/** A lock is held for a moment. One that outlasts this many pauses belongs to a run that was killed or is suspended. */
const MOST_PAUSES = 300;

/** Runs `step` while no other run can replace `target`. */
export async function whileLocked(
  target: string,
  temporary: string,
  step: () => Promise<void>,
): Promise<void> {
  const lock = lockPathOf(target);
  try {
    for (let pauses = 0, owner = ''; !tryToLock(lock, temporary); pauses++) {
      const current = ownerOf(lock);
      if (current !== owner) [owner, pauses] = [current, 0];
      if (pauses === MOST_PAUSES) breakLock(lock, owner);
      else if (pauses > 2 * MOST_PAUSES) throw new Error(`${lock} is in the way`);
      else await setTimeout(PAUSE_MS);
    }
    await step();
  } finally {
    unlock(target, temporary);
  }
}

/** Tidies up after a thread or a process that was stopped while it wrote `target`. */
export function removeLeftovers(temporary: string, target: string | undefined): void {
  rmSync(temporary, { recursive: true, force: true });
  if (target !== undefined) unlock(followLink(target), temporary);
}

/** Does nothing if another run has the lock. */
function unlock(target: string, temporary: string): void {
  const lock = lockPathOf(target);
  try {
    if (ownerOf(lock) === basename(temporary)) rmSync(lock);
  } catch {
    // A virus scanner may hold it. The next run then breaks it.
  }
}

/** The same for every spelling of the name that a file system may take for it. */
function lockPathOf(target: string): string {
  const key = crc32(basename(target).normalize().toLowerCase()).toString(36);
  return join(dirname(target), temporaryName(`lock-${key}`));
}

function tryToLock(lock: string, temporary: string): boolean {
  try {
    writeFileSync(lock, basename(temporary), { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCodeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function ownerOf(lock: string): string {
  try {
    return readFileSync(lock, 'utf8');
  } catch {
    return '';
  }
}

/** Without its temporary file, an owner that wakes up again has nothing to rename, and fails. */
function breakLock(lock: string, owner: string): void {
  if (isTemporaryName(owner)) rmSync(join(dirname(lock), owner), { force: true });
  rmSync(lock, { force: true });
}
