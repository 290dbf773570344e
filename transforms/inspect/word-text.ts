import type { Element, OfficeFile, Visitor } from '../../lib/index.js';
import { storiesOf } from '../normalize-bullets/word-lists.js';
import { WordNumbering } from '../normalize-bullets/word-numbering.js';
import { findWordItems } from '../normalize-bullets/word-typed-lists.js';
import { themeScriptOf } from '../shared/font-slots.js';
import {
  BARE_FONT,
  relatedPart,
  runText,
  WORD_FONTS,
  WORD_STORIES,
  WordStyles,
} from '../shared/word-styles.js';
import type { Findings } from './findings.js';

const [ASCII, HIGH_ANSI, EAST_ASIAN, COMPLEX] = WORD_FONTS;
const FONT_BY_TEXT = [
  [ASCII, /[!-~]/],
  [HIGH_ANSI, /[\u00a1-\u058f\u1e00-\u2bff]/],
  [COMPLEX, /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff]/],
  [EAST_ASIAN, /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]/],
] as const;

/** Returns the survey of one part of this document. */
export async function prepareWordSurvey(file: OfficeFile): Promise<(findings: Findings) => Visitor> {
  const styles = await WordStyles.read(file);
  const numbering = await WordNumbering.read(file, relatedPart(file, file.main, 'numbering'));
  const typed = new Map<string, number>();
  for (const story of storiesOf(file)) {
    typed.set(story.name, (await findWordItems(file, story, styles, numbering)).size);
  }

  function surveyRun(run: Element, findings: Findings): void {
    let paragraph = run.parent;
    while (paragraph && paragraph.name !== 'w:p') paragraph = paragraph.parent;
    const text = runText(run);
    const language = (attribute: string): string | undefined =>
      styles.runProperty(run, paragraph, (properties) => properties.child('w:lang')?.get(attribute));
    const seen = new Set<string>();
    for (const [font, characters] of FONT_BY_TEXT) {
      const sample = characters.exec(text)?.[0];
      if (sample === undefined) continue;
      const tag = language(font.slot === 'ea' ? 'w:eastAsia' : font.slot === 'cs' ? 'w:bidi' : 'w:val');
      const name = findings.part.inherited.font(
        styles.font(run, paragraph, font) ?? BARE_FONT,
        themeScriptOf(sample.charCodeAt(0), tag ?? ''),
      );
      if (!seen.has(font.slot + name)) findings.used(name, font.slot);
      if (!seen.has(font.slot) && tag) findings.note('languages', tag);
      seen.add(font.slot + name).add(font.slot);
    }
    for (const symbol of run.children('w:sym')) findings.used(symbol.get('w:font'), 'sym');
  }

  function surveyBullet(paragraph: Element, findings: Findings): void {
    const index = Number(styles.paragraphProperty(paragraph, 'w:numPr', 'w:ilvl') ?? 0);
    const level = numbering.levelOf(styles.paragraphProperty(paragraph, 'w:numPr', 'w:numId') ?? '0', index);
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
