// Roles in DrawingML: titles of slides and of charts are headings, and all else is body text.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { newTextBody } from '../../../lib/office/charts/text-body.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import { ensureChild, putChild } from '../../../lib/office/schema-order.js';
import type { Role, Roles } from './roles.js';
import { TitleBox } from './title-box.js';

const COLLECTIONS: Record<Role, string> = { heading: 'major', body: 'minor' };

/** They come after the handlers that rename. */
export function drawingRoles(part: Part, roles: Roles): Visitor {
  const titleBox = new TitleBox(part);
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

  function stateHeadingFont(properties: Element): void {
    if (putChild(properties, { name: 'a:latin', attributes: { typeface: roles.fontOf('heading') } })) {
      part.count();
    }
  }

  function finishShape(shape: Element): void {
    if (isTemplate(part)) return;
    const style = part.inherited.shape(shape);
    for (const paragraph of style.textBody?.children('a:p') ?? []) {
      const paragraphStyle = style.paragraph(paragraph);
      for (const run of paragraph.children().filter(({ name }) => name === 'a:r' || name === 'a:fld')) {
        const { latin } = style.run(paragraphStyle, run.child('a:rPr'));
        if (roles.replacementFor(latin, 'heading', part)) stateHeadingFont(ensureChild(run, 'a:rPr'));
      }
    }
  }

  function finishLevel(level: Element): void {
    const defaults = ensureChild(level, 'a:defRPr');
    if (!defaults.child('a:latin')) stateHeadingFont(defaults);
  }

  function finishChartTitle(title: Element): void {
    if (title.name === 'c:title' && title.descendants('a:p').length === 0) putChild(title, newTextBody({}));
    for (const paragraph of title.descendants('a:p')) finishLevel(ensureChild(paragraph, 'a:pPr'));
  }

  function relink(font: Element): void {
    const typeface = roles.replacementFor(font.get('typeface') ?? '', role, part);
    if (typeface === undefined) return;
    for (const stale of ['panose', 'pitchFamily', 'charset']) font.set(stale, undefined);
    if (font.set('typeface', typeface)) part.count();
  }

  const chartTitle = holder(({ parent }) => parent?.name.endsWith(':chart') ?? false, finishChartTitle);
  return {
    'p:sp': holder((shape) => titleBox.isTitle(shape), finishShape),
    'p:titleStyle': holder(
      () => true,
      (style) => finishLevel(ensureChild(style, 'a:lvl1pPr')),
    ),
    'c:title': chartTitle,
    'cx:title': chartTitle,
    'a:latin': { start: (font) => font.parent?.parent?.name !== 'a:fontScheme' && relink(font) },
    // PowerPoint links the numbers of a list to the heading font.
    'a:buFont': { start: (font) => font.get('typeface') === '+mj-lt' && relink(font) },
    'a:fontRef': {
      start: (link) => link.get('idx') !== 'none' && link.set('idx', COLLECTIONS[role]) && part.count(),
    },
  };
}
