// Rewrites each upload and sends it back.
// Usage: PORT=8080 node server.mjs, then: curl --data-binary @deck.pptx localhost:8080 -o out.pptx
import { once } from 'node:events';
import { createServer } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { createRewriteStream } from 'deckpipe';
import { rewriteFonts, stripProofing } from 'deckpipe/transforms';

const transforms = [rewriteFonts({ '*': 'Arial' }), stripProofing()];
const limits = { inputBytes: 200e6, inflatedBytes: 500e6 };

const server = createServer(async (request, response) => {
  const rewriting = createRewriteStream(transforms, { limits });
  request.on('error', (error) => rewriting.destroy(error)).pipe(rewriting);
  try {
    // Waiting for the first bytes leaves time to answer a bad file with a status.
    await once(rewriting, 'readable');
    await pipeline(rewriting, response);
  } catch (error) {
    if (!response.headersSent) {
      response.writeHead(422, { 'content-type': 'text/plain' }).end(`${error.code}: ${error.message}\n`);
    }
  }
});
server.listen(process.env.PORT ?? 8080, '127.0.0.1', () =>
  console.log(`listening on ${server.address().port}`),
);
