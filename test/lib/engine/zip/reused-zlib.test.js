// The fast path leans on Node's insides, and falls back in silence. This fails if a new Node makes it do so.
import { syncBuiltinESMExports } from 'node:module';
import zlib from 'node:zlib';
import t from 'tap';
import { stripProofing } from 'deckpipe/transforms';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import { apply } from '../../../support/run.js';

t.test('small parts are inflated and deflated without a zlib object each', async (t) => {
  const input = await zip(deck(Array(50).fill(shape(paragraph(run('a', 'dirty="0"'))))));
  const calls = { inflateRawSync: 0, deflateRawSync: 0, createDeflateRaw: 0 };
  for (const name of Object.keys(calls)) {
    const original = zlib[name];
    Object.defineProperty(zlib, name, { value: (...args) => ++calls[name] && original(...args) });
  }
  syncBuiltinESMExports();
  const { report } = await apply(input, stripProofing());
  t.equal(report.counts.stripProofing, 50);
  t.same(calls, { inflateRawSync: 0, deflateRawSync: 0, createDeflateRaw: 1 });
});
