// What every paragraph needs to know of its document.
import { asEdited } from '../../../lib/authoring/as-edited.js';
import type { OfficeFile, Part, PartInfo } from '../../../lib/index.js';
import { cascadeOf, readCascade, type Cascade } from '../../../lib/office/word/cascade.js';
import { pageSetupOf } from '../../../lib/office/word/layout/page-setup.js';
import type { Section } from '../../../lib/office/word/layout/sections.js';
import { numberingOf, readNumbering, type Numbering } from '../../../lib/office/word/numbering.js';
import { inheritanceOf, type Versions } from '../versions.js';
import { storySurvey, type SampledRun } from './survey.js';

export interface Tables {
  readonly cascade: Cascade;
  readonly numbering: Numbering;
  readonly inherited: Part['inherited'];
}

export interface Document extends Versions<Tables> {
  readonly sections: readonly Section[];
  /** A sample of its text. */
  readonly runs: readonly SampledRun[];
}

export async function readDocument(file: OfficeFile, main: PartInfo): Promise<Document> {
  const { old, now } = await inheritanceOf(file, main);
  const runs = [...(await storySurvey.read(file)).values()].flat();
  const edited = asEdited(file);
  return {
    old: { cascade: await cascadeOf(file), numbering: await numberingOf(file), inherited: old },
    now: { cascade: await readCascade(edited), numbering: await readNumbering(edited), inherited: now },
    sections: (await pageSetupOf(file)).sections,
    runs,
  };
}
