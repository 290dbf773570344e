import { posix } from 'node:path';

export const CONTENT_TYPES = '[Content_Types].xml';

/** Two spellings name one part if they differ only in case, slashes or percent-encoding. */
export function partKey(name: string): string {
  let decoded = name;
  try {
    if (name.includes('%')) decoded = decodeURIComponent(name);
  } catch {
    // A lone "%" is just a character.
  }
  if (decoded.includes('\\')) decoded = decoded.replaceAll('\\', '/');
  return (decoded.startsWith('/') ? decoded.slice(1) : decoded).toLowerCase();
}

export function extensionOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

/** The package itself has the name ''. */
export function relationshipsNameOf(source: string): string {
  const folderEnd = source.lastIndexOf('/') + 1;
  return `${source.slice(0, folderEnd)}_rels/${source.slice(folderEnd)}.rels`;
}

export function sourceOfRelationships(name: string): string | undefined {
  const match = /^(.*\/)?_rels\/([^/]*)\.rels$/i.exec(name);
  return match ? `${match[1] ?? ''}${match[2] ?? ''}` : undefined;
}

export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll('\\', '/').replace(/#.*/, '');
  return path.startsWith('/') ? path : posix.join('/', posix.dirname(source), path);
}
