import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { applyTemplate } from 'deckpipe/transforms';
import t from 'tap';
import { CORPUS, DECKS, eachFile, needsCorpus } from '../support/corpus.js';
import { paragraphsOf } from '../support/oracles.js';
import { decode, unzip } from '../support/package.js';
import { applyStable, slow } from '../support/run.js';

const SLIDES = /^ppt\/slides\/[^/]+\.xml$/;
/** A number or a date that updates itself goes where the layout has no place for it. */
const typedLines = (bytes) =>
  paragraphsOf(decode(bytes).replace(/<a:fld\b.*?<\/a:fld>/gs, ''))
    .map((text) => text.replace(/\s+/g, ''))
    .filter(Boolean)
    .sort();

t.test(
  'every deck moves to a real template, and loses no text',
  { ...needsCorpus, skip: needsCorpus.skip || slow.skip },
  async (t) => {
    const folder = join(CORPUS, 'templates');
    const transforms = readdirSync(folder).map((name) => applyTemplate(join(folder, name)));
    let count = 0;
    await eachFile(t, [...DECKS, 'talks', 'charts'], async (t, input, validate) => {
      const { files, bytes } = await applyStable(t, input, transforms[count++ % transforms.length], {
        dropSignature: true,
      });
      const slides = Object.entries(await unzip(input)).filter(([name]) => SLIDES.test(name));
      t.same(
        slides.map(([name]) => typedLines(files[name])),
        slides.map(([, xml]) => typedLines(xml)),
      );
      await validate(bytes);
    });
  },
);
