// The small tables of a document that every paragraph needs.
import { asEdited } from '../../../lib/authoring/as-edited.js';
import type { OfficeFile, Part, PartInfo } from '../../../lib/index.js';
import { cascadeOf, readCascade, type Cascade } from '../../../lib/office/word/cascade.js';
import { numberingOf, readNumbering, type Numbering } from '../../../lib/office/word/numbering.js';
import { inheritanceOf, type Versions } from '../versions.js';

export interface Tables {
  readonly cascade: Cascade;
  readonly numbering: Numbering;
  readonly inherited: Part['inherited'];
}

export type Document = Versions<Tables>;

export async function readDocument(file: OfficeFile, main: PartInfo): Promise<Document> {
  const { old, now } = await inheritanceOf(file, main);
  const edited = asEdited(file);
  return {
    old: { cascade: await cascadeOf(file), numbering: await numberingOf(file), inherited: old },
    now: { cascade: await readCascade(edited), numbering: await readNumbering(edited), inherited: now },
  };
}
