// How often the whole rebrand reads and edits a slide.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rebrand } from 'deckpipe/transforms';
import t from 'tap';
import { content, deck, fill, latin, paragraph, run, shape, title } from '../../support/deck.js';
import { countPasses } from '../../support/passes.js';
import { blipFill, pic, withPictures } from '../../support/pictures.js';
import { ROOT } from '../../support/run.js';

const BRAND = join(ROOT, 'samples/brand');
const OLD_LOGO = readFileSync(join(BRAND, 'old-logo.png'));
const box = (text, children) =>
  shape(paragraph(run(text, 'lang="en-US"', children)), { frame: [50, 300, 400, 60] });

/** Each slide once made some transform read it again. */
const SLIDES = [
  title('Harbour Ferries') + content(['One way', 'Return']),
  title('A logo') + pic('logo', [500, 400, 160, 40]),
  title('Text on a shape') +
    shape('', { frame: [50, 300, 400, 60], look: fill('8B1A1A') }) +
    box('Pale', fill('FFFFFF')),
  shape(paragraph(run('A title box', 'sz="3600"')), { frame: [36, 20, 648, 70] }) + box('Small print'),
  title('Another script') + box('时刻表', '<a:ea typeface="SimSun"/><a:cs typeface="Arial"/>'),
  title('An embedded font') + box('let fare = 2', latin('Source Code Pro')),
  title('A picture fill') + shape('', { look: blipFill('logo') }),
];

const ofSlides = (counts) =>
  Object.entries(counts).flatMap(([name, count]) => (/^ppt\/slides\/[^/]+$/.test(name) ? count : []));

t.test('a slide is parsed three times: to survey the deck, to plan, and to write', async (t) => {
  const logos = { 'ppt/slides/slide2.xml': { logo: OLD_LOGO }, 'ppt/slides/slide7.xml': { logo: OLD_LOGO } };
  const files = withPictures(deck(SLIDES, { embedded: ['Source Code Pro', 'Old Sans'] }), logos);
  const { parses, report } = await countPasses(files, await rebrand(join(BRAND, 'brand.json')));
  t.same(
    ofSlides(parses),
    SLIDES.map(() => 3),
  );
  t.same(
    report.details.applyTemplate.removedEmbedded,
    { 'Old Sans': 1 },
    'the lists follow the written slides',
  );
  t.same(report.details.replacePictures.replaced, { 'old-logo.png': 2 });
});

t.test('each transform from the move on edits it once', async (t) => {
  const transforms = await rebrand(join(BRAND, 'brand.json'));
  // The planner measures the new words, so it is shown the text rules' edit too, which it does not keep.
  const later = transforms.filter(({ name }) => name !== 'replaceText');
  const { edits } = await countPasses(readFileSync(join(ROOT, 'samples/old/winter-review.pptx')), later);
  t.same(new Set(ofSlides(edits)), new Set([1]));
});
