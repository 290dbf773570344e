import type { OfficeFile, PackageReader } from '../engine/transform/definition.js';

const originals = new WeakMap<PackageReader, PackageReader>();

/** The counterpart of `file.asRead`: its `read` shows a part as the transforms so far leave it. */
export function asEdited(file: OfficeFile): OfficeFile {
  const edited: OfficeFile = {
    ...file,
    get parts() {
      return file.parts;
    },
    read: (part, visit) => file.readAhead(part, visit),
  };
  originals.set(edited, withoutEdits(file));
  return edited;
}

/** A move changes fonts, colours and crops. So a survey of a moved deck must `read` what the move leaves. */
export const asMoved = (file: OfficeFile): OfficeFile => (file.movedParts.size > 0 ? asEdited(file) : file);

/** Undoes `asEdited`. */
export const withoutEdits = (file: PackageReader): PackageReader => originals.get(file) ?? file;
