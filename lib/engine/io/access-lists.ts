// Node can read neither access lists nor extended attributes, so each system's own means are used.
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type * as Xattr from '@napi-rs/xattr';

const POSIX_LIST = 'system.posix_acl_access';
/** These vouch for the old content. */
const CONTENT_ATTRIBUTES = ['security.capability', 'security.evm', 'security.ima'];
/** Windows' mark on a downloaded file, for which Office opens it in Protected View. */
const DOWNLOAD_MARK = ':Zone.Identifier';
/** As `ls` prints it. `chmod` takes a name with a space, such as "Domain Users", only between colons. */
const MAC_ENTRY = /^(.+?)(?: inherited)? (allow|deny) (\S*)$/gm;
const SET_WINDOWS_LIST =
  '$list = New-Object Security.AccessControl.FileSecurity; ' +
  "$list.SetSecurityDescriptorSddlForm($env:DECKPIPE_LIST, 'Access'); " +
  '[IO.File]::SetAccessControl($env:DECKPIPE_FILE, $list)';

let loading: Promise<typeof Xattr | undefined> | undefined;

/** It is optional, as it has no build for some systems. The name is computed so that bundlers leave it alone. */
function loadXattr(): Promise<typeof Xattr | undefined> {
  return (loading ??= (import(['@napi-rs', 'xattr'].join('/')) as Promise<typeof Xattr>).catch(
    () => undefined,
  ));
}

function attributesOf(xattr: typeof Xattr, path: string): string[] {
  try {
    return xattr.listAttributesSync(path);
  } catch {
    // The file system has none.
    return [];
  }
}

/** As far as this user may set them. */
export async function copyAttributes(from: string, to: string): Promise<void> {
  if (process.platform === 'win32') {
    const mark = await readFile(from + DOWNLOAD_MARK).catch(() => undefined);
    if (mark) await writeFile(to + DOWNLOAD_MARK, mark);
    return;
  }
  const xattr = await loadXattr();
  if (!xattr) return;
  for (const name of attributesOf(xattr, from)) {
    const value =
      name === POSIX_LIST || CONTENT_ATTRIBUTES.includes(name) ? null : xattr.getAttributeSync(from, name);
    if (value) await xattr.setAttribute(to, name, value).catch(() => undefined);
  }
}

/** False if it cannot be told whether there is a list. Rejects if there is one that cannot be kept. */
export async function copyAccessList(from: string, to: string, keepsGroup: boolean): Promise<boolean> {
  try {
    if (process.platform === 'win32') return await copyWindowsList(from, to);
    if (process.platform === 'darwin') return await copyMacList(from, to);
    return await copyPosixList(from, to, keepsGroup);
  } catch (cause) {
    throw new Error('its access list cannot be kept', { cause });
  }
}

async function copyPosixList(from: string, to: string, keepsGroup: boolean): Promise<boolean> {
  const xattr = await loadXattr();
  if (!xattr) {
    const copy = ['--attributes-only', '--preserve=mode,xattr', '--', from, to];
    return keepsGroup && (await run('cp', copy).catch(() => undefined)) !== undefined;
  }
  const list = xattr.getAttributeSync(from, POSIX_LIST);
  if (list && !keepsGroup) throw new Error('the list speaks of a group that this user is not in');
  if (list) xattr.setAttributeSync(to, POSIX_LIST, list);
  // A new file takes its folder's default list, which the old one may not have had.
  else if (attributesOf(xattr, to).includes(POSIX_LIST)) xattr.removeAttributeSync(to, POSIX_LIST);
  return true;
}

async function copyMacList(from: string, to: string): Promise<boolean> {
  const read = async (path: string): Promise<string> =>
    ((await run('/bin/ls', ['-leq', '--', path])).match(/(?<=^ *\d+: ).*/gm) ?? []).join('\n');
  const [wanted, inherited] = await Promise.all([read(from), read(to)]);
  if (wanted !== inherited) {
    await run('/bin/chmod', [wanted ? '-E' : '-N', to], {
      input: `${wanted.replace(MAC_ENTRY, '$1:$2:$3')}\n`,
    });
  }
  return true;
}

/** Nearly every file has just what its folder hands down, so the slow PowerShell is seldom needed. */
async function copyWindowsList(from: string, to: string): Promise<boolean> {
  const system = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32');
  async function read(path: string, saved: string): Promise<string | undefined> {
    try {
      await run(join(system, 'icacls.exe'), [path, '/save', saved, '/q']);
      return /^D:.*?(?=S:[A-Z]*\(|$)/m.exec(await readFile(saved, 'utf16le'))?.[0];
    } catch {
      // FAT has no lists.
      return undefined;
    } finally {
      await rm(saved, { force: true });
    }
  }
  const [wanted, inherited] = await Promise.all([read(from, `${to}.old.tmp`), read(to, `${to}.new.tmp`)]);
  if (wanted === undefined && inherited !== undefined) throw new Error('this user may not read the list');
  if (wanted !== undefined && wanted !== inherited) {
    const shell = join(system, 'WindowsPowerShell/v1.0/powershell.exe');
    const env = { ...process.env, DECKPIPE_LIST: wanted, DECKPIPE_FILE: to };
    await run(shell, ['-NoProfile', '-NonInteractive', '-Command', SET_WINDOWS_LIST], { env });
  }
  return true;
}

async function run(
  program: string,
  args: string[],
  { input, env }: { input?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<string> {
  // Few runs get here, and loading it costs every start several milliseconds.
  const { execFile } = await import('node:child_process');
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { env, windowsHide: true }, (error, output) =>
      error ? reject(new Error(error.message)) : resolve(output),
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}
