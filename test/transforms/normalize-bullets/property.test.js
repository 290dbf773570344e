import t from 'tap';
import fc from 'fast-check';
import { rewrite } from 'deckpipe';
import { applyAutofit, normalizeBullets } from 'deckpipe/transforms';
import { bullet, content, deck, fill, paragraph, run, shape, table } from '../../support/deck.js';
import { newErrors } from '../../support/oracles.js';
import { apply, folderWith, runs } from '../../support/run.js';
import { HOUSE, margins, ODD, RED } from './helpers.js';

const SEED = 14;
const oneOf = fc.constantFrom;
const orNothing = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);

const marker = oneOf(
  bullet('•', 'Arial'),
  bullet('–', 'Arial'),
  bullet('§', 'Wingdings'),
  bullet('q', 'Wingdings'),
  bullet('✓', 'Arial'),
  '<a:buNone/>',
  '<a:buBlip><a:blip/></a:buBlip>',
  '<a:buAutoNum type="arabicPeriod"/>',
);
const place = orNothing(
  fc
    .tuple(oneOf(0, 4, 10, 21, 36, 72, 150), oneOf(0, 4.2, 13.5, 22.5, 36))
    .map(([start, hang]) => margins(start + hang, hang)),
);
const text = oneOf(
  'Item',
  ' Spaced',
  'An item with enough words to wrap in its box',
  '',
  '• typed',
  '\t• typed',
  '- dash',
  '1. one',
  '2. two',
);
const line = fc
  .tuple(
    text,
    orNothing(oneOf('sz="1000"', 'sz="2000"', 'sz="4400"')),
    orNothing(fc.constant(fill('FFFFFF'))),
    oneOf(0, 0, 1, 2),
    place,
    orNothing(fc.oneof(marker, oneOf(ODD, RED))),
  )
  .map(([words, size, color, level, indents, children]) =>
    paragraph(words && run(words, size, color), `lvl="${level}" ${indents}`, children),
  );
const listStyle = orNothing(
  fc
    .array(
      fc.tuple(place, orNothing(marker), orNothing(oneOf('<a:defRPr sz="1400"/>', '<a:defRPr b="1"/>'))),
      { maxLength: 3 },
    )
    .map((levels) =>
      levels
        .map(
          ([indents, ...children], level) =>
            `<a:lvl${level + 1}pPr ${indents}>${children.join('')}</a:lvl${level + 1}pPr>`,
        )
        .join(''),
    ),
);
const holder = fc.record({
  kind: oneOf('placeholder', 'box', 'cell'),
  lines: fc.array(line, { minLength: 1, maxLength: 6 }),
  list: listStyle,
  fit: oneOf('', '<a:noAutofit/>', '<a:normAutofit/>'),
});
const sample = fc.record({
  holders: fc.array(holder, { minLength: 1, maxLength: 4 }),
  template: fc.record({ layoutList: listStyle, bullets: fc.array(marker, { minLength: 1, maxLength: 2 }) }),
  house: oneOf(
    {},
    { add: true },
    { chars: ['▪', '–'] },
    { chars: ['→'], size: '120%', add: true },
    { font: 'Inter' },
    HOUSE,
  ),
  mode: oneOf(undefined, 'shrink', 'bake', 'keep', 'fit'),
});

async function rewritten({ holders, template, house, mode }) {
  const slides = holders.map(({ kind, lines, ...options }) =>
    kind === 'cell'
      ? table([[lines]])
      : (kind === 'box' ? shape : content)(lines, { ...options, frame: [50, 50, 300, 120] }),
  );
  const transforms = [normalizeBullets(house), ...(mode ? [applyAutofit({ mode })] : [])];
  return { transforms, ...(await apply(deck(slides, template), transforms)) };
}

t.test('on any shapes and templates, a second pass changes no bullet', async (t) => {
  const isStable = fc.asyncProperty(sample, async (input) => {
    const { bytes, transforms } = await rewritten(input);
    return (await rewrite(bytes, null, transforms)).counts.normalizeBullets === 0;
  });
  await t.resolves(fc.assert(isStable, { seed: SEED, numRuns: runs(240) }));
});

t.test('and the validator finds nothing new', async (t) => {
  const holders = fc.sample(holder, { seed: SEED, numRuns: 40 });
  for (const each of fc.sample(sample, { seed: SEED, numRuns: runs(8) })) {
    const { input, bytes, report } = await rewritten({ ...each, holders });
    t.ok(report.counts.normalizeBullets > 0);
    t.same(await newErrors(folderWith(t), '.pptx', input, bytes), []);
  }
});
