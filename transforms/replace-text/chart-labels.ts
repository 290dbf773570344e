// A chart shows copies of its workbook's cells, and Office copies them again when someone opens its data. So a label
// changes together with its cell, or not at all.
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  DeckpipeError,
  rewrite,
  type Element,
  type OfficeFile,
  type Part,
  type PartInfo,
  type TransformDefinition,
  type Visitor,
} from '../../lib/index.js';
import { firstWords } from '../shared/about-shape.js';
import { each } from '../shared/handlers.js';
import { CellText } from './cell-text.js';
import { contentPiece, decoded } from './pieces.js';
import type { Replacer } from './replacer.js';

const NUMBER_LISTS = ['c:numCache', 'c:numLit', 'cx:numDim'];

interface Chart {
  /** Those of its copied labels that a rule would change. */
  readonly labels: Set<string>;
  /** The relationship to its workbook, if it has one of its own. */
  link?: string;
}

/** Gives the handlers for the labels of a chart. `cells` are those of the file, if it is a workbook. */
export async function prepareLabels(
  file: OfficeFile,
  replacer: Replacer,
  cells: CellText | undefined,
): Promise<(part: Part) => Visitor> {
  /** By chart, the texts of the cells that change. A chart that is not here has no cells to go by. */
  const changing = new Map<string, ReadonlySet<string>>();
  const byWorkbook = new Map<PartInfo | undefined, ReadonlySet<string>>();
  const handlers = (part: Part): Visitor =>
    labelHandlers((label, isCopy) =>
      replacer.replace([decoded(contentPiece(label))], part, (text) =>
        !isCopy || (changing.get(part.name)?.has(text) ?? true)
          ? undefined
          : `a chart keeps its label "${firstWords(text)}", as the cell that it is copied from could not be changed`,
      ),
    );

  const charts = file.parts.filter(({ kind }) => kind === 'charts');
  for (const part of charts.filter((chart) => cells !== undefined || file.isSelected(chart))) {
    const { labels, link } = await readChart(file, part, replacer);
    if (labels.size === 0 || (link === undefined && !cells)) continue;
    const workbook =
      link === undefined ? file.main : file.relationships(part).find(({ id }) => id === link)?.target;
    const texts =
      byWorkbook.get(workbook) ??
      (cells && link === undefined
        ? await changingCells(file, cells)
        : await rewriteWorkbook(file, workbook, replacer));
    byWorkbook.set(workbook, texts);
    changing.set(part.name, texts);
    // In a workbook, labels follow their cells whatever the scope.
    if (!file.isSelected(part) && [...labels].some((label) => texts.has(label))) file.edit(part, handlers);
  }
  return handlers;
}

function labelHandlers(onLabel: (label: Element, isCopy: boolean) => unknown): Visitor {
  return each(['c:v', 'cx:v', 'cx:pt'], (label) => {
    const around = [label.parent?.name, label.parent?.parent?.name];
    if (around.some((name) => name !== undefined && NUMBER_LISTS.includes(name))) return;
    onLabel(label, !around.includes('c:strLit') && around[0] !== 'c:tx');
  });
}

async function readChart(file: OfficeFile, part: PartInfo, replacer: Replacer): Promise<Chart> {
  const chart: Chart = { labels: new Set() };
  await file.read(part, () => ({
    ...labelHandlers((label, isCopy) => {
      const { text } = decoded(contentPiece(label));
      if (isCopy && replacer.preview(text) !== text) chart.labels.add(text);
    }),
    ...each(['c:externalData', 'cx:externalData'], (data) => (chart.link = data.get('r:id'))),
  }));
  return chart;
}

async function changingCells(file: OfficeFile, cells: CellText): Promise<Set<string>> {
  const texts = new Set<string>();
  for (const part of file.parts.filter(({ kind }) => kind === 'sheets' || kind === 'strings')) {
    if (file.isSelected(part)) await file.read(part, () => cells.finder((text) => texts.add(text)));
  }
  return texts;
}

/** Replaces in the cells of an embedded workbook, and returns the texts that changed. One that is only linked has none. */
async function rewriteWorkbook(
  file: OfficeFile,
  part: PartInfo | undefined,
  replacer: Replacer,
): Promise<ReadonlySet<string>> {
  const bytes = part && file.bytesOf(part);
  let texts = new Set<string>();
  if (!part || !bytes || part.kind !== undefined) return texts;
  const inCells: TransformDefinition<CellText> = {
    name: 'replaceText',
    parts: ['sheets', 'strings'],
    async prepare(workbook) {
      const cells = await CellText.prepare(workbook, replacer);
      texts = await changingCells(workbook, cells);
      return cells;
    },
    visit: (sheet, cells) => cells.handlers(sheet),
  };
  const output = new PassThrough();
  const written = buffer(output).catch(() => bytes);
  try {
    await rewrite(bytes, output, [inCells], { jobs: 1, limits: file.limits });
  } catch (error) {
    // It may be in the old binary format, or encrypted.
    if (error instanceof DeckpipeError && error.code !== 'TRANSFORM_FAILED') return new Set();
    throw error;
  }
  if (texts.size > 0 && !file.rewritesEmbedded) file.replacePart(part, await written);
  return texts;
}
