// The fonts that the text of a deck or a document shows in after the run, each with its styles.
import { each } from '../../lib/authoring/handlers.js';
import type { Element, OfficeFile, Part, PartKind, RunStyle, Visitor } from '../../lib/index.js';
import { CHART_TEXT_BODIES } from '../../lib/office/charts/labels.js';
import { isOfWholeChart } from '../../lib/office/charts/text-body.js';
import { isTemplate, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import { DEFAULT_RUN, overrideRun } from '../../lib/office/drawing/styles/run-style.js';
import { fontsOfRun } from '../../lib/office/fonts/shown-fonts.js';
import { Cascade, emptyStyleSheet, styleSheetReader } from '../../lib/office/word/layout/cascade.js';
import { Containers } from '../../lib/office/word/layout/containers.js';
import { contentOf } from '../../lib/office/word/layout/paragraph-content.js';
import { isComplexScript, lookOf } from '../../lib/office/word/layout/typeset.js';
import { relatedPart, WORD_STORIES } from '../../lib/office/word/parts.js';
import { comesWithOffice } from '../../lib/typography/fonts/classes.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { styleIndex, type FaceStyle } from '../../lib/typography/metrics/face.js';

export interface ShownFamily {
  readonly name: string;
  /** Each is a `styleIndex`. */
  readonly styles: Set<number>;
}

type Show = (font: string, style: FaceStyle) => void;

const WITH_SHAPES: readonly (PartKind | undefined)[] = [
  'slides',
  'layouts',
  'masters',
  'notes',
  'diagrams',
  'charts',
];

/** Those that come with Office are left out. */
export async function shownFamilies(file: OfficeFile): Promise<ShownFamily[]> {
  const families = new Map<string, ShownFamily>();
  const show: Show = (name, style) => {
    if (name === '' || comesWithOffice(name)) return;
    const family = families.get(fontKey(name)) ?? { name, styles: new Set() };
    families.set(fontKey(name), family);
    family.styles.add(styleIndex(style));
  };
  const cascade = file.format === 'word' ? await readCascade(file) : undefined;
  for (const info of file.parts.filter((part) => file.isSelected(part))) {
    if (WITH_SHAPES.includes(info.kind)) {
      await file.readAhead(info, (part) => ({ ...inShapes(part, show), ...inChart(part, show) }));
    } else if (cascade && WORD_STORIES.includes(info.kind)) {
      await file.readAhead(info, (part) => inStory(part, cascade, show));
    }
  }
  return [...families.values()].sort((one, other) => (fontKey(one.name) < fontKey(other.name) ? -1 : 1));
}

function inShapes(part: Part, show: Show): Visitor {
  function read(holder: Element): void {
    // A template's placeholder shows only a prompt.
    if (isTemplate(part) && holder.firstElement?.child('p:nvPr', 'p:ph')) return;
    const shape = part.inherited.shape(holder);
    for (const paragraph of shape.textBody?.children('a:p') ?? []) {
      const runs = paragraph.children().filter(({ name }) => name === 'a:r' || name === 'a:fld');
      const paragraphStyle = runs.length > 0 ? shape.paragraph(paragraph) : undefined;
      for (const run of runs) {
        const style = paragraphStyle && shape.run(paragraphStyle, run.child('a:rPr'));
        if (style) for (const { name } of fontsOfRun(run, style, part.inherited)) show(name, style);
      }
    }
  }
  // A table is held for the sake of its style.
  return { ...each([...TEXT_SHAPES, 'dsp:sp'], read), 'a:tbl': () => undefined };
}

/** A format that names no font has the chart's, which comes last. Titles are bold unless they say otherwise. */
function inChart({ inherited }: Part, show: Show): Visitor {
  const UNNAMED = { ...DEFAULT_RUN, latin: '' };
  const styles: RunStyle[] = [UNNAMED];
  let font = DEFAULT_RUN.latin;
  const end = (): void => styles.forEach((style) => show(inherited.font(style.latin || font), style));
  return {
    'c:title': (title) =>
      title.descendants('a:defRPr').length === 0 && styles.push({ ...UNNAMED, bold: true }),
    ...each(CHART_TEXT_BODIES, (body) => {
      const isTitle = [body.parent, body.parent?.parent].some((holder) => holder?.name === 'c:title');
      const own = overrideRun({ ...UNNAMED, bold: isTitle }, body.descendants('a:defRPr')[0]);
      styles.push(own, ...body.descendants('a:rPr').map((properties) => overrideRun(own, properties)));
      if (isOfWholeChart(body)) font = own.latin || font;
    }),
    'c:chartSpace': { end },
    'cx:chartSpace': { end },
  };
}

async function readCascade(file: OfficeFile): Promise<Cascade> {
  const sheet = emptyStyleSheet();
  const part = relatedPart(file, file.main, 'styles');
  if (part) await file.readAhead(part, () => styleSheetReader(sheet));
  return new Cascade(sheet);
}

function inStory({ inherited }: Part, cascade: Cascade, show: Show): Visitor {
  const containers = new Containers(cascade);
  return {
    ...containers.handlers(),
    'w:p'(paragraph) {
      const { stated, runs } = contentOf(paragraph);
      const base = cascade.ofParagraph(stated.style, containers.innermost.cellStyle).run;
      for (const { text, stated: own } of runs.filter((run) => /\S/.test(run.text))) {
        const look = lookOf(cascade.ofRun(base, own), inherited, isComplexScript(text));
        show(look.font, look);
        const eastAsian = /[\u2e80-\ud7af]/.exec(text)?.[0];
        if (eastAsian) show(look.fontOf?.(eastAsian.charCodeAt(0)).name ?? '', look);
      }
    },
  };
}
