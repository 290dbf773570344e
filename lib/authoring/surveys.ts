// Lets the transforms of a file share what they read of it, so that a part is not parsed once for each of them.
import type { PartInfo } from '../engine/package/part.js';
import type { PackageReader, Visit } from '../engine/transform/definition.js';
import { combined } from './handlers.js';

/** The visits that wait for the next pass over a part. A part's object belongs to one opened file. */
const waiting = new WeakMap<PartInfo, Visit[]>();

/** Remembers what `read` gives for a file, whichever transform asks. It must not depend on their edits. */
export function oncePerFile<File extends PackageReader, Result>(
  read: (file: File) => Result,
): (file: File) => Result {
  const known = new WeakMap<PartInfo, Result>();
  return (file) => {
    if (!file.main) return read(file);
    if (!known.has(file.main)) known.set(file.main, read(file));
    return known.get(file.main) as Result;
  };
}

/** Like `file.read`, and the surveys that wait for the part get the same pass. A missing part is passed over. */
export async function readShared(
  file: PackageReader,
  part: PartInfo | undefined,
  own?: Visit,
): Promise<void> {
  if (!part) return;
  const visits = [...(own ? [own] : []), ...(waiting.get(part) ?? [])];
  waiting.delete(part);
  if (visits.length === 0) return;
  await file.read(part, (visited) =>
    combined(
      visited,
      visits.map((visit) => visit(visited) ?? {}),
    ),
  );
}
