// Roles in DrawingML: titles of slides and of charts are headings, and all else is body text.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { newTextBody } from '../../../lib/office/charts/text.js';
import { isTitlePlaceholder } from '../../../lib/office/drawing/layout/text-box.js';
import { isTemplate, paragraphsOf } from '../../../lib/office/drawing/shapes.js';
import { hasWords, titleAmong, titleCluesOf } from '../../../lib/office/drawing/title-box.js';
import { slotOf } from '../../../lib/office/fonts/slots.js';
import { ensureChild, putChild } from '../../../lib/office/schema-order.js';
import { canHold, Slide } from '../../../lib/office/slide/slide.js';
import type { Role, Roles, RoleSlot } from './roles.js';

const COLLECTIONS: Record<Role, string> = { heading: 'major', body: 'minor' };

const hasEastAsianText = (run: Element): boolean =>
  Array.from(run.child('a:t')?.text ?? '').some(
    (character) => slotOf(character.codePointAt(0) ?? 0, '') === 'ea',
  );

/** They come after the handlers that rename. */
export function drawingRoles(part: Part, roles: Roles): Visitor {
  let titleBox: Element | undefined;
  let role: Role = 'body';

  /** `finish` gives the heading font to what would still inherit another. */
  const holder = (
    isHeading: (element: Element) => boolean,
    finish: (element: Element) => void,
  ): Visitor[string] => ({
    needsWhole: true,
    start: (element) => (role = isHeading(element) ? 'heading' : 'body'),
    end(element) {
      if (role === 'heading') finish(element);
      role = 'body';
    },
  });

  function stateHeadingFont(properties: Element, slot: RoleSlot): void {
    const font = { name: `a:${slot}`, attributes: { typeface: roles.fontOf('heading', slot) } };
    if (putChild(properties, font)) part.count();
  }

  function finishShape(shape: Element): void {
    if (isTemplate(part)) return;
    const style = part.inherited.shape(shape);
    for (const paragraph of paragraphsOf(style)) {
      const paragraphStyle = style.paragraph(paragraph);
      for (const run of paragraph.children().filter(({ name }) => name === 'a:r' || name === 'a:fld')) {
        const fonts = style.run(paragraphStyle, run.child('a:rPr'));
        for (const slot of roles.slots) {
          if (slot === 'ea' && !hasEastAsianText(run)) continue;
          if (roles.replacementFor(fonts[slot], 'heading', part, slot)) {
            stateHeadingFont(ensureChild(run, 'a:rPr'), slot);
          }
        }
      }
    }
  }

  function finishLevel(level: Element): void {
    const defaults = ensureChild(level, 'a:defRPr');
    for (const slot of roles.slots) {
      if (!defaults.child(`a:${slot}`) && roles.mustState('heading', slot)) stateHeadingFont(defaults, slot);
    }
  }

  function finishChartTitle(title: Element): void {
    if (title.name === 'c:title' && title.descendants('a:p').length === 0) putChild(title, newTextBody({}));
    for (const paragraph of title.descendants('a:p')) finishLevel(ensureChild(paragraph, 'a:pPr'));
  }

  function relink(font: Element, slot: RoleSlot = 'latin'): void {
    const typeface = roles.replacementFor(font.get('typeface') ?? '', role, part, slot);
    if (typeface === undefined) return;
    for (const stale of ['panose', 'pitchFamily', 'charset']) font.set(stale, undefined);
    if (font.set('typeface', typeface)) part.count();
  }

  const slotHandlers = roles.slots.map((slot): [string, Visitor[string]] => [
    `a:${slot}`,
    { start: (font) => font.parent?.parent?.name !== 'a:fontScheme' && relink(font, slot) },
  ]);
  const chartTitle = holder(({ parent }) => parent?.name.endsWith(':chart') ?? false, finishChartTitle);
  return {
    'p:sld': canHold(part) ? (root) => (titleBox = titleBoxOf(root, part)) : undefined,
    'p:sp': holder((shape) => shape === titleBox || isTitlePlaceholder(shape), finishShape),
    'p:titleStyle': holder(
      () => true,
      (style) => finishLevel(ensureChild(style, 'a:lvl1pPr')),
    ),
    'c:title': chartTitle,
    'cx:title': chartTitle,
    ...Object.fromEntries(slotHandlers),
    // PowerPoint links the numbers of a list to the heading font.
    'a:buFont': { start: (font) => font.get('typeface') === '+mj-lt' && relink(font) },
    'a:fontRef': {
      start: (link) => link.get('idx') !== 'none' && link.set('idx', COLLECTIONS[role]) && part.count(),
    },
  };
}

/** The text box that serves as the title of a slide that has no placeholder for one. `root` is the held slide. */
function titleBoxOf(root: Element, part: Part): Element | undefined {
  const placed = root.child('p:cSld', 'p:spTree')?.children('p:sp') ?? [];
  if (placed.some((shape) => isTitlePlaceholder(shape) && hasWords(shape))) return undefined;
  const texts = Slide.of(root, part).shapes.flatMap(({ element, isShape, place, style, frame }) => {
    const clues = isShape && !place.hidden ? titleCluesOf(style) : undefined;
    return clues ? { ...clues, element, top: frame.y } : [];
  });
  return titleAmong(texts, part.inherited.slideSize?.height ?? 0)?.element;
}
