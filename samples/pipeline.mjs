// The stages as Node streams, over one XML part.
// Usage: unzip -p deck.pptx ppt/slides/slide1.xml | node pipeline.mjs
import { pipeline } from 'node:stream/promises';
import { createSerializer, createTokenizer } from 'deckpipe';
import { rewriteFonts, stripProofing } from 'deckpipe/transforms';

await pipeline(
  process.stdin,
  createTokenizer(),
  rewriteFonts({ Calibri: 'Arial' }),
  stripProofing(),
  createSerializer(),
  process.stdout,
);
