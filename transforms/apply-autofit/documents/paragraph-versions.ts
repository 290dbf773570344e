// Pairs each run of a paragraph with the run that it was.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import { statedRun } from '../../../lib/office/word/formats.js';
import {
  contentOf,
  type ParagraphContent,
  type RunContent,
} from '../../../lib/office/word/layout/paragraph-content.js';
import type { Versions } from '../versions.js';

export function versionsOf(paragraph: Element): Versions<ParagraphContent> {
  const now = contentOf(paragraph);
  return { old: paragraph.edited ? contentOf(paragraph.asRead()) : now, now };
}

/** What the run at `index` of the new version stated. Once runs were split or merged, each is asked for its own past. */
export function oldStated({ old, now }: Versions<ParagraphContent>, index: number): RunContent['stated'] {
  if (old.runs.length === now.runs.length) return old.runs[index]?.stated ?? {};
  const holder = now.runs[index]?.holder;
  return statedRun(holder && asRead(holder).child('w:rPr'));
}
