// `keep` for Word: lines break where they did, and are as far apart, so pages do too.
import { asRead, each } from '../../../lib/authoring/handlers.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { statedRun } from '../../../lib/office/word/formats.js';
import { storiesOf, wordPart } from '../../../lib/office/word/parts.js';
import type { Keeper, KeepSettings } from '../keeper.js';
import { readDocument } from './document.js';
import { KeptStyles } from './kept-styles.js';
import { Plan } from './plan.js';
import { Sizer } from './sizer.js';
import { Story } from './story.js';
import { runEdits, writeRun } from './write-formats.js';

/** These have run properties for text that is not there now: what is typed next, or what Reject All brings back. */
const DORMANT_FORMATS = ['w:sdtPr', 'w:sdtEndPr', 'w:rPrChange'];

export async function prepareDocument(
  file: OfficeFile,
  main: PartInfo,
  { fonts, minFontSize }: KeepSettings,
): Promise<Keeper> {
  const document = await readDocument(file, main);
  const sizer = new Sizer(document, fonts, minFontSize);
  const stylesPart = wordPart(file, 'styles');
  const styles = stylesPart && file.isSelected(stylesPart) ? new KeptStyles(document, sizer) : undefined;
  const plan = new Plan(document, sizer, styles?.cascade ?? document.now.cascade);
  const stories = new Set(storiesOf(file).map(({ name }) => name));
  // The glossary has styles and lists of its own, and shows on no page.
  const own = new Set(file.relationships(main).map(({ target }) => target.name));

  return (part) => {
    if (stories.has(part.name)) {
      const dormant = each(DORMANT_FORMATS, (holder) => resizeDormant(holder, plan, part));
      return { ...dormant, ...new Story(part, plan).handlers() };
    }
    if (!own.has(part.name)) return undefined;
    if (part.kind === 'styles') return styles?.handlers(part);
    return part.kind === 'numbering' ? labelHandlers(part, plan) : undefined;
  };
}

function resizeDormant(holder: Element, plan: Plan, part: Part): void {
  const properties = holder.child('w:rPr');
  if (!properties?.child('w:sz')) return;
  const { shown, format } = plan.runsOf().of(statedRun(asRead(properties)), statedRun(properties));
  const edits = runEdits(shown, format);
  if (!edits) return;
  writeRun(holder, edits);
  part.count();
}

/** A label with a size of its own shrinks as the text does, even a bullet whose font stays. */
function labelHandlers(part: Part, plan: Plan): Visitor {
  return {
    'w:lvl'(level) {
      const properties = level.child('w:rPr');
      const stated = statedRun(properties);
      if (!properties || stated.size === undefined) return;
      const isBullet = level.child('w:numFmt')?.get('w:val') === 'bullet';
      const [old, now] = isBullet ? [{}, { size: stated.size }] : [statedRun(asRead(properties)), stated];
      const { size } = plan.runsOf().of(old, now).format;
      if (size === stated.size) return;
      writeRun(level, { size });
      part.count();
    },
  };
}
