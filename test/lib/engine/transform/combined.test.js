import t from 'tap';
import { deck, shape } from '../../../support/deck.js';
import { apply } from '../../../support/run.js';
import { importSource } from '../../../support/source.js';

const { combined } = await importSource('lib/authoring/handlers.ts');

t.test('handlers of any two kinds for one element are both called, in turn', async (t) => {
  let calls;
  const kinds = {
    whole: (label) => (element) => calls.push(`${label} ${element.text}`),
    streaming: (label) => ({
      start: () => calls.push(`${label} start`),
      end: () => calls.push(`${label} end`),
    }),
    byTag: (label) => ({ byTag: (element, part) => calls.push(`${label} ${part.kind}`) }),
  };
  const starts = { whole: 'text', streaming: 'start', byTag: 'slides' };
  for (const pair of Object.keys(kinds).flatMap((first) =>
    Object.keys(kinds).map((second) => [first, second]),
  )) {
    calls = [];
    const visit = (part) =>
      combined(part, [...pair.map((kind, index) => ({ 'a:p': kinds[kind](index) })), { 'a:p': undefined }]);
    await apply(deck(shape('text')), { name: 'both', parts: ['slides'], visit });
    t.same(
      calls,
      [
        ...pair.map((kind, index) => `${index} ${starts[kind]}`),
        ...pair.flatMap((kind, index) => (kind === 'streaming' ? `${index} end` : [])),
      ],
      pair.join(),
    );
  }
});
