// The text of a deck or a document, piece by piece, with the font and style that each shows in.
import { each } from '../../authoring/handlers.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader, Part, Visit, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import type { FaceStyle } from '../../typography/metrics/face.js';
import { CHART_TEXT_BODIES, isOfWholeChart } from '../charts/text.js';
import { isPrompt, paragraphsOf, TEXT_SHAPES } from '../drawing/shapes.js';
import { DEFAULT_RUN, overrideRun, type RunStyle } from '../drawing/styles/run-style.js';
import { readCascade, type Cascade } from '../word/cascade.js';
import { Containers } from '../word/layout/containers.js';
import { contentOf } from '../word/layout/paragraph-content.js';
import { isComplexScript, lookOf } from '../word/layout/typeset.js';
import { WORD_STORIES } from '../word/parts.js';
import { fontOf } from './slots.js';

/** `characters` are in no order, and may be none where only the font is known. */
export type Show = (font: string, style: FaceStyle, characters: string) => void;

const WITH_SHAPES = ['slides', 'layouts', 'masters', 'notes', 'diagrams', 'charts'];

const NOT_ASCII = /[^\0-~]/;
const EAST_ASIAN = /[\u2e80-\ud7af]/;

export const partsWithText = ({ parts }: PackageReader): PartInfo[] =>
  parts.filter(({ kind }) => WITH_SHAPES.includes(kind ?? '') || WORD_STORIES.includes(kind));

/** The handlers that tell `show` of the text in one of those parts. A document's styles are read from `file`. */
export async function shownTextReader(file: PackageReader, show: Show): Promise<Visit> {
  const cascade = file.format === 'word' ? await readCascade(file) : undefined;
  return (part) =>
    WITH_SHAPES.includes(part.kind ?? '')
      ? { ...inShapes(part, show), ...(part.kind === 'charts' && inChart(part, show)) }
      : cascade && inStory(part, cascade, show);
}

/** Gives `show` the characters of a run, each in its own font. */
function showRun(
  typed: string,
  style: FaceStyle & { readonly caps?: string },
  fontFor: (character: string) => string,
  show: Show,
): void {
  const text = ((style.caps ?? 'none') === 'none' ? typed : typed.toUpperCase()).replace(/\s/g, '');
  if (NOT_ASCII.test(text)) for (const character of new Set(text)) show(fontFor(character), style, character);
  else if (text !== '') show(fontFor(text), style, text);
}

function inShapes(part: Part, show: Show): Visitor {
  function read(holder: Element): void {
    if (isPrompt(holder, part)) return;
    const shape = part.inherited.shape(holder);
    for (const paragraph of paragraphsOf(shape)) {
      const runs = paragraph.children().filter(({ name }) => name === 'a:r' || name === 'a:fld');
      if (runs.length === 0) continue;
      const paragraphStyle = shape.paragraph(paragraph);
      for (const run of runs) {
        const style = shape.run(paragraphStyle, run.child('a:rPr'));
        const fontFor = (character: string): string =>
          fontOf(character.codePointAt(0) ?? 0, style, part.inherited).name;
        showRun(run.child('a:t')?.text ?? '', style, fontFor, show);
      }
    }
  }
  // A table is held for the sake of its style.
  return { ...each([...TEXT_SHAPES, 'dsp:sp'], read), 'a:tbl': () => undefined };
}

/**
 * A format that names no font has the chart's, which comes last. Titles are bold unless they say otherwise. Any of the
 * chart's characters is taken to show in any of its formats.
 */
function inChart({ inherited }: Part, show: Show): Visitor {
  const UNNAMED = { ...DEFAULT_RUN, latin: '' };
  const styles: RunStyle[] = [UNNAMED];
  let font = DEFAULT_RUN.latin;
  const characters = new Set<string>();
  const end = (): void =>
    styles.forEach((style) => show(inherited.font(style.latin || font), style, [...characters].join('')));
  return {
    ...each(['a:t', 'c:v', 'cx:v', 'cx:pt'], ({ text }) => {
      for (const character of text) characters.add(character);
    }),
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

function inStory({ inherited }: Part, cascade: Cascade, show: Show): Visitor {
  const containers = new Containers(cascade);
  return {
    ...containers.handlers(),
    'w:p'(paragraph) {
      const { stated, runs } = contentOf(paragraph);
      const base = cascade.ofParagraph(stated.style, containers.innermost.cellStyle).run;
      for (const { text, stated: own } of runs.filter((run) => /\S/.test(run.text))) {
        const look = lookOf(cascade.ofRun(base, own), inherited, isComplexScript(text));
        const fontFor = (character: string): string =>
          EAST_ASIAN.test(character) ? (look.fontOf?.(character.charCodeAt(0)).name ?? '') : look.font;
        show(look.font, look, '');
        showRun(text, look, fontFor, show);
      }
    },
  };
}
