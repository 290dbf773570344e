// PowerPoint redraws SmartArt from its data, so the sizes that the drawing gets must be there too.
import type { Part, Visitor } from '../../../lib/index.js';
import { writeSizes } from '../../../lib/office/drawing/layout/write-fit.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import type { Item } from './item.js';

/** `items` are the shapes of the drawing whose text changes size. */
export function diagramDataHandlers(part: Part, items: readonly Item[]): Visitor {
  const byShape = new Map(items.map((item) => [item.modelId, item]));
  const byNode = new Map<string | undefined, Item>();
  // The connections, which say which shape shows which node, come after the nodes.
  part.readAhead({
    'dgm:cxn'(connection) {
      const item = connection.get('type') === 'presOf' && byShape.get(connection.get('destId'));
      if (item) byNode.set(connection.get('srcId'), item);
    },
  });
  return {
    'dgm:pt'(node) {
      const { subject, choice } = byNode.get(node.get('modelId')) ?? byShape.get(node.get('modelId')) ?? {};
      const body = node.child('dgm:t');
      if (!subject || !choice || !body || body.text === '') return;
      const drawn = subject.texts
        .flatMap(({ paragraphs }) => paragraphs)
        .filter(({ runs }) => runs.length > 0);
      for (const paragraph of body.children('a:p')) {
        const twin =
          drawn.find(
            ({ text }) => text.replaceAll('\n', '').toUpperCase() === paragraph.text.toUpperCase(),
          ) ?? drawn[0];
        // Data that states no size leaves it to PowerPoint, and the drawing has the one that it chose.
        writeSizes(paragraph, (properties) =>
          choice.sizeOf(Number(properties.get('sz')) / 100 || (twin?.runs[0]?.size ?? 0)),
        );
      }
      // Marks the size as the author's own, which PowerPoint then keeps.
      ensureChild(node, 'dgm:prSet').set('custT', 1);
      part.count();
    },
  };
}
