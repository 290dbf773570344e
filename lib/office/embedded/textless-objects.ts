import { Survey, type Reading } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { isTrue, lengthOf } from '../values.js';

export const OBJECT_LINK = /\/(package|oleObject)$/;
/** think-cell's hidden store of data, and programs for pictures, sound and film. */
const TEXTLESS_PROGRAM =
  /^(TCLayout\.|PBrush|Paint\.Picture|Photoshop\.|MSPhotoEd\.|StaticDib|SoundRec|MPlayer|AVIFile|MIDFile|WMP\.)/i;
/** Add-ins park their data in an object that is too small to see. In points. */
const SPECK_SIZE = 3;

/** Such as the workbooks behind them, which show nothing. */
export const partsOfCharts = (file: OfficeFile): PartInfo[] =>
  file.parts
    .filter(({ kind }) => kind === 'charts')
    .flatMap((chart) => file.relationships(chart).map(({ target }) => target));

/** Most files have no embedded object, and are then spared the reading of all their relationships. */
function ownersOf(file: OfficeFile): PartInfo[] {
  const ofCharts = partsOfCharts(file);
  if (!file.parts.some((part) => part.name.includes('/embeddings/') && !ofCharts.includes(part))) return [];
  return file.parts.filter(
    (part) => part.kind && file.relationships(part).some(({ type }) => OBJECT_LINK.test(type)),
  );
}

export const objectSurvey = new Survey(ownersOf, () => readObjects);

/** The embedded objects of `owner` that show no text wherever it places them. */
export async function textlessObjects(file: OfficeFile, owner: PartInfo): Promise<Set<PartInfo>> {
  const showsText = (await objectSurvey.read(file, [owner])).get(owner);
  const textless = file.relationships(owner).filter(({ id }) => showsText?.get(id) === false);
  return new Set(textless.map(({ target }) => target));
}

/** By the id of each object's relationship, whether it may show text. */
function readObjects(): Reading<Map<string | undefined, boolean>> {
  const result = new Map<string | undefined, boolean>();
  function note(object: Element, isVisible = true): void {
    const id = object.get('r:id');
    result.set(id, result.get(id) === true || (isVisible && mayShowText(object)));
  }
  const visitor: Visitor = {
    'p:graphicFrame'(frame) {
      for (const object of frame.descendants('p:oleObj')) note(object, isSeen(frame));
    },
    '{urn:schemas-microsoft-com:office:office}OLEObject': (object) => note(object),
    'w:objectEmbed': (object) => note(object),
    'x:oleObject': (object) => note(object),
  };
  return { result, visitor };
}

function mayShowText(object: Element): boolean {
  const aspect = object.get('DrawAspect') ?? object.get('w:drawAspect') ?? object.get('dvAspect') ?? '';
  const program = object.get('progId') ?? object.get('ProgID') ?? object.get('w:progId') ?? '';
  return !isTrue(object.get('showAsIcon')) && !/icon/i.test(aspect) && !TEXTLESS_PROGRAM.test(program);
}

function isSeen(frame: Element): boolean {
  const size = frame.child('p:xfrm', 'a:ext');
  const isSpeck = ['cx', 'cy'].every((side) => (lengthOf(size?.get(side)) ?? Infinity) < SPECK_SIZE);
  return !isSpeck && !isTrue(frame.child('p:nvGraphicFramePr', 'p:cNvPr')?.get('hidden'));
}
