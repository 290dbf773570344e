// Checks the stories of a Word document: its body, headers, footers and notes.
import { combined } from '../../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { runText } from '../../../lib/office/word/elements.js';
import { STORY_ROOTS, storiesOf } from '../../../lib/office/word/parts.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { afterRoot, readOld, type OldReading } from '../before.js';
import type { Check, PartCheck } from '../check.js';
import { FaultList, type Warn } from '../fault-list.js';
import { oldWordTeller } from '../old-words.js';
import { readResult, readStored, type Document } from './document.js';
import { Story } from './story.js';

export async function prepareDocument(check: Check): Promise<PartCheck> {
  const { file, before, fonts } = check;
  const document = await (before ? readResult(file) : readStored(file, file));
  const oldDocument = before ? await readStored(file, before) : document;
  const stories = new Set(
    storiesOf(file)
      .filter((story) => isShown(story, document))
      .map(({ name }) => name),
  );

  async function report(part: Part, story: Story, old: OldReading<Story>): Promise<void> {
    const warn: Warn = (found, about) => part.warn(found, about);
    const was = await old.result();
    story.faults.report(before && (was?.faults ?? new FaultList()), warn);
    if (was) story.flow.compareWith(was.flow, document.setup.hasContents, warn);
    if (!check.notesFonts) return;
    new FontNotes(part).add(story.fontFindings, () => ({
      about: {},
      before: (before ? was : story)?.fontFindings,
    }));
  }

  function handlersFor(part: Part): Visitor {
    const story = new Story(part, part.inherited, document, fonts, oldWordTeller(check, part));
    const old = readOld(part, check, (inherited) => {
      const result = new Story(part, inherited, oldDocument, fonts);
      return { result, visitor: result.handlers() };
    });
    return combined(part, [
      story.handlers(),
      old.visitor,
      afterRoot(part, STORY_ROOTS, () => report(part, story, old)),
    ]);
  }
  return (part) => {
    if (stories.has(part.name)) return handlersFor(part);
    return part.kind === 'comments' ? commentHandlers(check, part) : undefined;
  };
}

/** Comments lie beside the pages, in as much room as they need, so only their words matter. */
function commentHandlers(check: Check, part: Part): Visitor | undefined {
  const tell = oldWordTeller(check, part);
  const textOf = (paragraph: Element): string => paragraph.descendants('w:r').map(runText).join('');
  return tell && { 'w:p': (paragraph) => tell(textOf(paragraph), { text: firstWords(textOf(paragraph)) }) };
}

function isShown({ name, kind }: Pick<Part, 'name' | 'kind'>, { shownHeaders }: Document): boolean {
  return kind === 'headers' || kind === 'footers' ? shownHeaders.has(name) : kind !== 'comments';
}
