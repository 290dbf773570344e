// Samples the text of a document's stories, as the input has them, before the first is written.
import { Survey, type Reading } from '../../../lib/authoring/surveys.js';
import type { RunFormat, Stated } from '../../../lib/office/word/formats.js';
import { contentOf } from '../../../lib/office/word/layout/paragraph-content.js';
import { storiesOf } from '../../../lib/office/word/parts.js';

export interface SampledRun {
  readonly text: string;
  readonly stated: Stated<RunFormat>;
  readonly paragraphStyle: string | undefined;
}

/** Of each story. The rest of a longer one is taken to be like its start. */
const SAMPLED_PARAGRAPHS = 2000;
const SAMPLED_CHARACTERS = 1e6;

export const storySurvey = new Survey(storiesOf, () => readStory);

function readStory(): Reading<SampledRun[]> {
  const result: SampledRun[] = [];
  let [paragraphs, characters] = [0, 0];
  return {
    result,
    visitor: {
      'w:p'(paragraph) {
        if (++paragraphs > SAMPLED_PARAGRAPHS || characters > SAMPLED_CHARACTERS) return;
        const content = contentOf(paragraph);
        for (const { text, stated } of content.runs) {
          if (text !== '') result.push({ text, stated, paragraphStyle: content.stated.style });
          characters += text.length;
        }
      },
    },
  };
}
