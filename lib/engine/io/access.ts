// Gives a new file the access rights of the one that it replaces. Where that fails, access narrows; it never widens.
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { AccessChange } from '../../findings/catalogue/run.js';
import { copyAccessList, copyAttributes } from './access-lists.js';

const PERMISSIONS = 0o7777;
const OWNER_ONLY = 0o700;

/** `file` is open at `to`, and so far only its owner may read it. Returns what was not kept, if anything. */
export async function copyAccess(
  from: string,
  old: Stats,
  to: string,
  file: FileHandle,
): Promise<AccessChange | undefined> {
  const refused = (): undefined => undefined;
  // Only root may give a file away, but any member may keep its group.
  await file.chown(old.uid, old.gid).catch(() => file.chown(-1, old.gid).catch(refused));
  const keepsGroup = (await file.stat()).gid === old.gid;
  await copyAttributes(from, to);
  const keepsList = await copyAccessList(from, to, keepsGroup);

  // In another group, or without the list, the group's rights would go to other people.
  const common = old.mode & (old.mode >> 3) & 0o7;
  const mode =
    keepsGroup && keepsList ? old.mode & PERMISSIONS : (old.mode & OWNER_ONLY) | (common << 3) | common;
  // FAT and many SMB shares have no modes to set.
  await file.chmod(mode).catch(refused);

  const [was = '', is = ''] = [old, await file.stat()].map((stats) => (stats.mode & PERMISSIONS).toString(8));
  if (was === is) return undefined;
  return { from: was, to: is, cause: !keepsGroup ? 'group' : keepsList ? 'file-system' : 'access-list' };
}
