// When a relationship goes, so must the XML that names its id, or Office offers to repair the file.
import { each, walk } from '../authoring/handlers.js';
import type { Element } from '../engine/xml/element.js';
import type { Handlers } from '../engine/xml/visitor.js';
import { removeAnimationsOf } from './drawing/animations.js';

const words = (list: string): string[] => list.split(/\s+/);

const ID_ATTRIBUTES = [
  ...words('id embed link dm lo qs cs blip pict href topLeft topRight bottomLeft bottomRight').map(
    (name) => `r:${name}`,
  ),
  '{urn:schemas-microsoft-com:office:office}relid',
];
/** These hold text or settings, and are valid without their relationship. */
const SELF_SUFFICIENT =
  words(`w:hyperlink x:hyperlink x:pageSetup x:pivotCacheDefinition p:oleObj dgm:shape v:fill
  v:stroke w:top w:bottom w:left w:right`);
/** These exist only to hold what is in them, and go with it. */
const WRAPPERS =
  words(`p:blipFill pic:blipFill xdr:blipFill p:pic pic:pic xdr:pic a:buBlip a:graphicData a:graphic
  p:graphicFrame xdr:graphicFrame wp:inline wp:anchor w:drawing xdr:twoCellAnchor xdr:oneCellAnchor xdr:absoluteAnchor
  a:ext p:ext p:stSnd p:sndAc`);
const SECTION_ENTRY = '{http://schemas.microsoft.com/office/powerpoint/2010/main}sldId';

/** `names` are those of the part's elements that may hold one of the `lostIds`. */
export function referenceRemovers(names: readonly string[], lostIds: ReadonlySet<string>): Handlers {
  const { start, followUps } = removersOf(lostIds);
  return {
    // Held whole, so that they can still be removed when something in them is reached.
    ...each(WRAPPERS, () => undefined),
    ...Object.fromEntries(names.filter((name) => !WRAPPERS.includes(name)).map((name) => [name, { start }])),
    ...followUps,
  };
}

/** A slide is held and searched, which saves a pass to find the names. */
export function slideReferenceRemovers(lostIds: ReadonlySet<string>): Handlers {
  const { start, followUps } = removersOf(lostIds);
  return {
    'p:sld': (root) => walk(root, (element) => WRAPPERS.includes(element.name) || start(element)),
    ...followUps,
  };
}

function removersOf(lostIds: ReadonlySet<string>): {
  start: (element: Element) => void;
  followUps: Handlers;
} {
  const lostShapes = new Set<string | undefined>();
  const lostSlides = new Set<string | undefined>();

  function start(element: Element): void {
    const lost = ID_ATTRIBUTES.filter((attribute) => lostIds.has(element.get(attribute) ?? ''));
    if (lost.length === 0) return;
    for (const attribute of lost) element.set(attribute, undefined);
    if (isSelfSufficient(element)) return;
    let gone = element;
    while (gone.parent && WRAPPERS.includes(gone.parent.name)) gone = gone.parent;
    if (gone.name === 'p:sldId') lostSlides.add(gone.get('id'));
    for (const identity of gone.descendants('p:cNvPr')) lostShapes.add(identity.get('id'));
    gone.remove();
  }

  return {
    start,
    followUps: {
      [SECTION_ENTRY]: (entry) => lostSlides.has(entry.get('id')) && entry.remove(),
      'p:timing': (timing) => removeAnimationsOf(lostShapes, timing),
    },
  };
}

/** A picture may be both linked and embedded, and a shape outlives the picture that fills it. */
function isSelfSufficient(element: Element): boolean {
  if (element.name !== 'a:blip') return SELF_SUFFICIENT.includes(element.name) || !element.parent;
  return element.parent?.name === 'a:blipFill' || Boolean(element.get('r:embed') ?? element.get('r:link'));
}
