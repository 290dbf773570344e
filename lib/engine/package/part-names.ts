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

export const isList = ({ name }: { name: string }): boolean => sourceOfRelationships(name) !== undefined;

export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll('\\', '/').replace(/#.*/, '');
  return path.startsWith('/') ? path : posix.join('/', posix.dirname(source), path);
}

/** How a relationship or a content type names a part. */
export const targetFor = (name: string): string => `/${name}`;

/** A part's name is a URI's path, so spaces and the like are percent-encoded. Office offers to repair a file otherwise. */
export function newPartName(wanted: string): string {
  const segments = wanted.replaceAll('\\', '/').replace(/^\/+/, '').split('/');
  if (segments.some((segment) => segment === '' || segment.endsWith('.'))) {
    throw new Error(`"${wanted}" cannot be the name of a part`);
  }
  return segments.join('/').replace(/%(?![\da-fA-F]{2})|[^\w%/.~!$&'()*+,;=:@-]/gu, encodeURIComponent);
}

/** `name`, or else that name with the lowest number that is free: image1.png, image2.png and so on. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  const extension = posix.extname(name);
  const stem = name.slice(0, name.length - extension.length).replace(/(?<!%\d?)\d+$/, '');
  let free = name;
  for (let number = 1; isTaken(free); number++) free = `${stem}${number}${extension}`;
  return free;
}
