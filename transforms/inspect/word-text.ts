import type { Element, OfficeFile, Visitor } from '../../lib/index.js';
import { fontsOfWordRun } from '../../lib/office/fonts/shown-fonts.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { numberingOf } from '../../lib/office/word/numbering.js';
import { storiesOf, WORD_STORIES } from '../../lib/office/word/parts.js';
import { findWordItems } from '../normalize-bullets/index.js';
import type { Findings } from './findings.js';

/** Returns the survey of one part of this document. */
export async function prepareWordSurvey(file: OfficeFile): Promise<(findings: Findings) => Visitor> {
  const cascade = await cascadeOf(file);
  const numbering = await numberingOf(file);
  const typed = new Map<string, number>();
  for (const story of storiesOf(file)) {
    typed.set(story.name, (await findWordItems(file, story)).size);
  }

  function surveyRun(run: Element, findings: Findings): void {
    const fonts = fontsOfWordRun(run, cascade, findings.part.inherited);
    for (const { name, slot } of fonts) findings.used(name, slot);
    for (const language of new Map(fonts.map((font) => [font.slot, font.language])).values()) {
      if (language) findings.note('languages', language);
    }
    for (const symbol of run.children('w:sym')) findings.used(symbol.get('w:font'), 'sym');
  }

  function surveyBullet(paragraph: Element, findings: Findings): void {
    const { list, level: index } = cascade.formatOf(paragraph);
    const level = numbering.lists.get(list)?.[index];
    if (!level) return;
    const isBullet = level.format === 'bullet';
    findings.note(
      'bullets',
      index + 1,
      isBullet ? level.text : `${level.format} ${level.text}`,
      isBullet ? level.font : '',
    );
    findings.used(level.font, isBullet ? 'bullet' : 'latin');
  }

  return (findings) => {
    for (let left = typed.get(findings.part.name) ?? 0; left > 0; left--) findings.note('typed');
    const marks = {
      'w:proofErr': () => findings.note('proofing', 'proofErr'),
      'w:proofState': () => findings.note('proofing', 'proofState'),
    };
    if (!WORD_STORIES.includes(findings.part.kind)) return marks;
    return {
      ...marks,
      'w:noProof': () => findings.note('proofing', 'noProof'),
      'w:p': (paragraph) => surveyBullet(paragraph, findings),
      'w:r': (run) => surveyRun(run, findings),
    };
  };
}
