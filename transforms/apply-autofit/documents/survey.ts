// What must be known of a document's stories before the first is written. They are read as the input has them.
import { Survey, type Reading } from '../../../lib/authoring/surveys.js';
import type { RunFormat, Stated } from '../../../lib/office/word/formats.js';
import { contentOf } from '../../../lib/office/word/layout/paragraph-content.js';
import { sectionOf, type Section } from '../../../lib/office/word/layout/sections.js';
import { storiesOf } from '../../../lib/office/word/parts.js';

export interface SampledRun {
  readonly text: string;
  readonly stated: Stated<RunFormat>;
  readonly paragraphStyle: string | undefined;
}

export interface StorySurvey {
  readonly runs: SampledRun[];
  readonly sections: Section[];
  hasContents: boolean;
}

/** Of each story. The rest of a longer one is taken to be like its start. */
const SAMPLED_PARAGRAPHS = 2000;
const SAMPLED_CHARACTERS = 1e6;
/** Later ones are taken to be like the last of these. */
const MOST_SECTIONS = 100_000;

export const storySurvey = new Survey(storiesOf, () => readStory);

function readStory(): Reading<StorySurvey> {
  const result: StorySurvey = { runs: [], sections: [], hasContents: false };
  let [paragraphs, characters] = [0, 0];
  return {
    result,
    visitor: {
      'w:p'(paragraph) {
        if (++paragraphs > SAMPLED_PARAGRAPHS || characters > SAMPLED_CHARACTERS) return;
        const content = contentOf(paragraph);
        for (const { text, stated } of content.runs) {
          if (text !== '') result.runs.push({ text, stated, paragraphStyle: content.stated.style });
          characters += text.length;
        }
      },
      'w:instrText': ({ text }) => (result.hasContents ||= /^\s*TOC\b/.test(text)),
      'w:sectPr'(properties) {
        const isCurrent = properties.parent?.name !== 'w:sectPrChange';
        if (isCurrent && result.sections.length < MOST_SECTIONS) result.sections.push(sectionOf(properties));
      },
    },
  };
}
