import type { Element, OfficeFile, Visitor } from '../../lib/index.js';
import { fontsOfWordRun } from '../../lib/office/fonts/shown-fonts.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { numberingOf } from '../../lib/office/word/numbering.js';
import { storiesOf, WORD_STORIES } from '../../lib/office/word/parts.js';
import { findWordItems } from '../normalize-bullets/index.js';
import type { Tallies } from './tallies.js';

/** Returns the survey of one part of this document. */
export async function prepareWordSurvey(file: OfficeFile): Promise<(tallies: Tallies) => Visitor> {
  const cascade = await cascadeOf(file);
  const numbering = await numberingOf(file);
  const typed = new Map<string, number>();
  for (const story of storiesOf(file)) {
    typed.set(story.name, (await findWordItems(file, story)).size);
  }

  function surveyRun(run: Element, tallies: Tallies): void {
    const fonts = fontsOfWordRun(run, cascade, tallies.part.inherited);
    for (const { name, slot } of fonts) tallies.used(name, slot);
    for (const language of new Map(fonts.map((font) => [font.slot, font.language])).values()) {
      if (language) tallies.note('languages', language);
    }
    for (const symbol of run.children('w:sym')) tallies.used(symbol.get('w:font'), 'sym');
  }

  function surveyBullet(paragraph: Element, tallies: Tallies): void {
    const { list, level: index } = cascade.formatOf(paragraph);
    const level = numbering.lists.get(list)?.[index];
    if (!level) return;
    const isBullet = level.format === 'bullet';
    const marker = isBullet ? level.text : `${level.format} ${level.text}`;
    tallies.note('bullets', marker, { level: index + 1, font: isBullet ? level.font : '' });
    tallies.used(level.font, isBullet ? 'bullet' : 'latin');
  }

  return (tallies) => {
    for (let left = typed.get(tallies.part.name) ?? 0; left > 0; left--) tallies.note('typed');
    const marks = {
      'w:proofErr': () => tallies.note('proofing', 'proofErr'),
      'w:proofState': () => tallies.note('proofing', 'proofState'),
    };
    if (!WORD_STORIES.includes(tallies.part.kind)) return marks;
    return {
      ...marks,
      'w:noProof': () => tallies.note('proofing', 'noProof'),
      'w:p': (paragraph) => surveyBullet(paragraph, tallies),
      'w:r': (run) => surveyRun(run, tallies),
    };
  };
}
