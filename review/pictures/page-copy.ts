// LibreOffice draws only the first page of a document, so this copy starts shortly before the paragraph to show.
import type { Element, OfficeFile, PartInfo, TransformDefinition, Visitor } from '../../lib/index.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { keepInertParts } from './inert-copy.js';

/** A place between blocks: how many of the body's own paragraphs and tables end before it, and rows of the open table. */
interface Cut {
  paragraphs: number;
  tables: number;
  rows: number;
}

const START: Cut = { paragraphs: 0, tables: 0, rows: 0 };
/** About half a page, in characters. A paragraph counts for some more, as it ends its line. */
const LEAD = 1800;
const PARAGRAPH_END = 70;
/** More blocks than a page can hold. */
const KEPT_BLOCKS = 150;
const FETCHING_FIELD = /INCLUDE|LINK\s|DDE|IMPORT/i;

export function onlyPage(partName: string | undefined, paragraph: number): TransformDefinition {
  return {
    name: 'onlyPage',
    async prepare(file) {
      const { main } = file;
      if (!main) throw new Error('the file is no document');
      // A header, a footer or a note is shown with the first page.
      const cut = partName === main.name ? await cutBefore(file, main, paragraph) : START;
      keepInertParts(file, [main], ['document']);
      file.edit(main, () => startingAt(cut));
    },
    visit: ({ kind }) => (WORD_STORIES.includes(kind) ? WITHOUT_FETCHING : undefined),
  };
}

const fetches = (code: string): boolean => FETCHING_FIELD.test(code.replace(/HYPERLINK/gi, ''));

const WITHOUT_FETCHING: Visitor = {
  'w:instrText': (code) => fetches(code.text) && code.remove(),
  'w:fldSimple': { start: (field) => fetches(field.get('w:instr') ?? '') && field.set('w:instr', '') },
};

const isOutermost = ({ parent }: Element): boolean =>
  !parent || (parent.name !== 'w:tc' && parent.name !== 'w:txbxContent' && isOutermost(parent));

/** At the start of the paragraph's page, if Word noted that and it is near. */
async function cutBefore(file: OfficeFile, main: PartInfo, wanted: number): Promise<Cut> {
  const at = { ...START };
  let recent = [{ ...at, length: 0 }];
  let [number, length] = [0, 0];
  const passed = (block: Element, count: () => unknown): void => {
    if (number >= wanted || !isOutermost(block)) return;
    count();
    recent = [...recent.filter((cut) => length - cut.length < LEAD), { ...at, length }];
  };
  await file.read(main, () => ({
    'w:p'(paragraph) {
      if (++number > wanted) return;
      length += paragraph.text.length + PARAGRAPH_END;
      const wasOnNewPage = paragraph.descendants('w:lastRenderedPageBreak').length > 0;
      if (wasOnNewPage || paragraph.child('w:pPr', 'w:pageBreakBefore')) recent = recent.slice(-1);
      const breaks = paragraph.descendants('w:br').some((mark) => mark.get('w:type') === 'page');
      passed(paragraph, () => at.paragraphs++);
      if (breaks || paragraph.child('w:pPr', 'w:sectPr')) recent = recent.slice(-1);
    },
    'w:tr': { end: (row) => passed(row, () => at.rows++) },
    'w:tbl': {
      end: (table) =>
        passed(table, () => [at.tables++, (at.rows = 0), (recent = recent.filter(({ rows }) => rows === 0))]),
    },
  }));
  return recent[0] ?? at;
}

function startingAt(cut: Cut): Visitor {
  const seen = { ...START };
  const isPastEnd = (): boolean => seen.paragraphs + seen.tables > cut.paragraphs + cut.tables + KEPT_BLOCKS;
  return {
    'w:p'(paragraph) {
      if (!isOutermost(paragraph)) return;
      // The end of a section gives the size of the pages before it.
      const isNeeded = paragraph.child('w:pPr', 'w:sectPr') !== undefined || !isPastEnd();
      if (++seen.paragraphs <= cut.paragraphs || !isNeeded) paragraph.remove();
    },
    'w:tbl': {
      start: (table) => isOutermost(table) && (++seen.tables <= cut.tables || isPastEnd()) && table.remove(),
    },
    'w:tr': { start: (row) => isOutermost(row) && ++seen.rows <= cut.rows && row.remove() },
  };
}
