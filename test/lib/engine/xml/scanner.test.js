// Holds the scanner, and all that is built on it, to saxes alone.
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import t from 'tap';
import { createSerializer, createTokenizer, defineTransform, rewrite } from 'deckpipe';
import { NS } from '../../../support/package.js';
import { rewriteBytes, runs } from '../../../support/run.js';

const SEEDED = { seed: 20261221, numRuns: runs(800) };
const NAMES = ['a:r', 'd:r', 'r', 'a:t', 'a:rr', 'a:p', 'o:r', 'é', `a:${'long'.repeat(20)}`];
const ATTRIBUTES = [
  '',
  ' x="1"',
  ' x="2" y=""',
  " x='>'",
  '\n x = "a&amp;b&#65;"\t',
  ` x="${'wider than one vector '.repeat(3)}"`,
  ' x="/>日本"',
  ` xmlns="${NS.a}"`,
  ' xmlns:a="urn:other"',
  ` xmlns:o="${NS.a}" x="1"`,
];
const TEXTS = ['text', ' ', '&lt;a:r/>', '😀', '\r\n', '<!-- <a:r> -->', '<![CDATA[<a:r>]]>', '<?a <a:r> ?>'];

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ depthSize: 'small' }, fc.constantFrom(...TEXTS), tie('element'), tie('element')), {
      maxLength: 4,
    })
    .map((items) => items.join('')),
  element: fc
    .tuple(fc.constantFrom(...NAMES), fc.constantFrom(...ATTRIBUTES), tie('content'))
    .map(([name, attributes, inner]) => `<${name}${attributes}${inner ? `>${inner}</${name}>` : '/>'}`),
}));
const documents = content.map(
  (inner) => `<a:p xmlns:a="${NS.a}" xmlns:d="${NS.a}" xmlns:o="urn:other">${inner}</a:p>`,
);
const cuts = fc.uniqueArray(fc.nat(1500), { maxLength: 60, size: 'max' });

/** The DrawingML runs of a document, in the order in which they start. */
function runsBySaxes(xml) {
  const found = [];
  const open = [];
  const parser = new SaxesParser({ xmlns: true });
  const addText = (text) => open.forEach((element) => (element.text += text));
  parser.on('opentag', ({ uri, local, attributes }) => {
    const element = { x: attributes.x?.value, depth: open.length, text: '' };
    if (uri === NS.a && local === 'r') found.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(xml).close();
  return found;
}

const depthOf = ({ parent }) => (parent ? depthOf(parent) + 1 : 0);
const transformOf = (visitor) => defineTransform({ name: 'mine', visit: () => visitor });

async function inChunks(xml, at, visitor) {
  const bytes = Buffer.from(xml);
  const bounds = [0, ...at.toSorted((left, right) => left - right), Infinity];
  const chunks = bounds.slice(1).map((end, index) => bytes.subarray(bounds[index], end));
  const serializer = createSerializer();
  const [, result] = await Promise.all([
    pipeline(Readable.from(chunks), createTokenizer(), transformOf(visitor), serializer),
    buffer(serializer),
  ]);
  return result.toString();
}

const atOnce = async (xml, visitor) =>
  (await rewriteBytes(Buffer.from(xml), [transformOf(visitor)])).bytes.toString();

t.test('a handler sees what saxes sees, wherever the chunks are cut', async (t) => {
  let total = 0;
  await fc.assert(
    fc.asyncProperty(documents, cuts, async (xml, at) => {
      const seen = [];
      const result = await inChunks(xml, at, {
        'a:r': (run) => seen.push({ x: run.get('x'), depth: depthOf(run), text: run.text }),
      });
      total += seen.length;
      return result === xml && JSON.stringify(seen) === JSON.stringify(runsBySaxes(xml));
    }),
    SEEDED,
  );
  t.ok(total > SEEDED.numRuns / 2, 'the documents held runs');
});

t.test('the three kinds of handler make the same edits, at once or in chunks', async (t) => {
  const edit = (run) => (run.get('x') === '1' ? run.remove() : run.set('x', run.parent.name));
  // One object for all documents, so that its decisions are repeated.
  const kinds = [{ 'a:r': edit }, { 'a:r': { start: edit } }, { 'a:r': { byTag: edit } }];
  await t.resolves(
    fc.assert(
      fc.asyncProperty(documents, cuts, async (xml, at) => {
        const results = [];
        for (const visitor of kinds) {
          results.push(await atOnce(xml, visitor), await inChunks(xml, at, visitor));
        }
        return new Set(results).size === 1 && runsBySaxes(results[0]).every(({ x }) => x !== '1');
      }),
      { ...SEEDED, numRuns: runs(400) },
    ),
  );
});

t.test(
  'random bytes in a document, under tight limits, are refused whenever saxes refuses them',
  async (t) => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('<>/"\'&=: ![]?-')));
    const limits = fc.record({
      depth: fc.constantFrom(3, 512),
      tokenSize: fc.constantFrom(200, 1e6),
      windowSize: fc.constantFrom(50, 1e6),
    });
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(
        documents,
        fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 3 }),
        limits,
        async (xml, damage, limits) => {
          const bytes = Buffer.from(xml);
          // The first bytes tell the encoding, and that this is XML at all.
          for (const [at, value] of damage) bytes[4 + (at % (bytes.length - 4))] = value;
          const outcome = await rewrite(bytes, null, [transformOf({ 'a:r': (run) => run.text })], {
            limits,
          }).then(
            () => 'accepted',
            ({ code }) => code,
          );
          outcomes.add(outcome);
          if (outcome === 'accepted') {
            new SaxesParser().write(new TextDecoder('utf-8', { fatal: true }).decode(bytes)).close();
          }
        },
      ),
      { ...SEEDED, numRuns: runs(4000) },
    );
    t.same([...outcomes].sort(), ['LIMIT_EXCEEDED', 'MALFORMED_XML', 'NOT_OFFICE', 'accepted']);
  },
);

t.test('more distinct tags and names than the scanner remembers are each read for themselves', async (t) => {
  const numbers = Array.from({ length: 30_000 }, (_, index) => index);
  // The empty elements make new names dense enough to fill the table within one large chunk.
  const item = (number, value) =>
    `<b${number}/><c${number}/><d${number}/><e${number}/><n${number}><a:r x="${value}"/></n${number}>`;
  const xmlOf = (value) =>
    `<a:p xmlns:a="${NS.a}">${numbers.map((number) => item(number, value(number))).join('')}</a:p>`;
  const xml = xmlOf((number) => number % 10_000);
  const expected = xmlOf((number) => `${number % 10_000}n${number}`);
  const visitor = { 'a:r': { byTag: (run) => run.set('x', run.get('x') + run.parent.name) } };
  t.ok((await atOnce(xml, visitor)) === expected, 'in the usual chunks');
  t.ok((await inChunks(xml, [], visitor)) === expected, 'in the largest chunks');
});
