// Reads a document's text once, for the widths of its fonts and the sizes of its pages.
import type { OfficeFile, Visitor } from '../../../lib/index.js';
import { sectionOf, type Section } from '../../../lib/office/word/layout/sections.js';
import { isComplexScript, lookOf } from '../../../lib/office/word/layout/typeset.js';
import { storiesOf } from '../../../lib/office/word/parts.js';
import { WidthRatios } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Document } from './document.js';
import { oldStated, versionsOf } from './paragraph-versions.js';

export interface Survey {
  readonly ratios: WidthRatios;
  readonly sections: Section[];
  hasComplexScript: boolean;
  hasContents: boolean;
}

/** Of each story. The rest of a longer one is taken to be like its start. */
const SAMPLED_PARAGRAPHS = 2000;
/** Later ones are taken to be like the last of these. */
const MOST_SECTIONS = 100_000;

export async function surveyDocument(
  file: OfficeFile,
  { old, now }: Document,
  fonts: FontLibrary,
): Promise<Survey> {
  const survey: Survey = {
    ratios: new WidthRatios(fonts),
    sections: [],
    hasComplexScript: false,
    hasContents: false,
  };

  function sampler(): Visitor {
    let left = SAMPLED_PARAGRAPHS;
    return {
      'w:p'(paragraph) {
        if (left-- <= 0) return;
        const content = versionsOf(paragraph);
        const oldBase = old.cascade.ofParagraph(content.old.stated.style).run;
        const base = now.cascade.ofParagraph(content.now.stated.style).run;
        content.now.runs.forEach(({ text, stated }, index) => {
          if (text === '') return;
          const isComplex = isComplexScript(text);
          survey.hasComplexScript ||= isComplex;
          survey.ratios.add(
            text.replace(/[\t\n]/g, ''),
            lookOf(old.cascade.ofRun(oldBase, oldStated(content, index)), old.inherited, isComplex),
            lookOf(now.cascade.ofRun(base, stated), now.inherited, isComplex),
          );
        });
      },
      'w:instrText': ({ text }) => (survey.hasContents ||= /^\s*TOC\b/.test(text)),
      'w:sectPr'(properties) {
        const isCurrent = properties.parent?.name !== 'w:sectPrChange';
        if (isCurrent && survey.sections.length < MOST_SECTIONS) survey.sections.push(sectionOf(properties));
      },
    };
  }

  for (const story of storiesOf(file)) await file.readAhead(story, sampler);
  return survey;
}
