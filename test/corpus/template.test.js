import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { applyTemplate } from 'deckpipe/transforms';
import t from 'tap';
import { CORPUS, DECKS, eachFile, needsCorpus } from '../support/corpus.js';
import { paragraphsOf } from '../support/oracles.js';
import { all, decode, parse, unzip } from '../support/package.js';
import { applyStable, deckpipe, folderWith, jsonLines, ROOT, slow } from '../support/run.js';

const SLIDES = /^ppt\/slides\/[^/]+\.xml$/;
const needsTime = { ...needsCorpus, skip: needsCorpus.skip || slow.skip };
const pathsIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(CORPUS, folder))
      .sort()
      .map((name) => join(CORPUS, folder, name)),
  );

/** A marking or a slide number that came from the old master. */
const CARRIED = /<p:cNvPr id="\d+" name="Marking"\/>.*?<\/p:sp>|<a:fld id="\{5B1D7C3E-.*?<\/a:fld>/gs;

const typedLines = (bytes) =>
  paragraphsOf(decode(bytes).replace(CARRIED, ''))
    .map((text) => text.replace(/\s+/g, ''))
    .filter(Boolean)
    .sort();

/** The links, charts, tables and media on a slide, and its pictures other than the masters' own. */
function contentOf(files, slide, artwork) {
  const links = all(parse(files[slide.replace(/[^/]*$/, '_rels/$&.rels')]), 'Relationship');
  const pictureOf = (blip) => {
    const target = links
      .find((link) => link.getAttribute('Id') === blip.getAttribute('r:embed'))
      ?.getAttribute('Target');
    return target && posix.resolve('/ppt/slides', target).slice(1);
  };
  const [tree] = all(parse(files[slide]), 'spTree');
  const pictures = all(tree, 'blip')
    .filter(({ parentNode }) => parentNode.localName !== 'buBlip')
    .map(pictureOf)
    .filter((name) => files[name] && !artwork.some((bytes) => bytes.equals(files[name])));
  const others = ['hlinkClick', 'graphicData', 'audioFile', 'videoFile'].flatMap((name) =>
    all(tree, name).map((element) =>
      ['action', 'r:id', 'r:link', 'uri'].map((each) => element.getAttribute(each)).join(),
    ),
  );
  return [...pictures, ...others];
}

const artworkOf = (files) =>
  Object.entries(files)
    .filter(([name]) => /^ppt\/slide(Masters|Layouts)\/_rels/.test(name))
    .flatMap(([, list]) => decode(list).match(/media\/[^"]+/g) ?? [])
    .flatMap((name) => files[`ppt/${name}`] ?? []);

t.test(
  'every deck moves to a real template, and loses no text, picture, link or chart',
  needsTime,
  async (t) => {
    const transforms = pathsIn('templates', 'more-templates').map((path) => applyTemplate(path));
    let count = 0;
    await eachFile(t, [...DECKS, 'talks', 'business', 'charts'], async (t, input, validate) => {
      const { files, bytes } = await applyStable(t, input, transforms[count++ % transforms.length], {
        dropSignature: true,
      });
      const before = await unzip(input);
      const slides = Object.keys(before).filter((name) => SLIDES.test(name));
      t.same(
        slides.map((name) => typedLines(files[name])),
        slides.map((name) => typedLines(before[name])),
      );
      const artwork = artworkOf(before);
      const lostFrom = (slide) => {
        const kept = contentOf(files, slide, []);
        return contentOf(before, slide, artwork).filter((each) => !kept.includes(each));
      };
      // Parsing a slide twice more is slow, so it is done only where something may be missing.
      const marksIn = (xml) =>
        String(
          decode(xml)
            .match(/:(blip|hlinkClick|graphicData|audioFile|videoFile)\b/g)
            ?.sort(),
        );
      t.same(slides.filter((name) => marksIn(files[name]) !== marksIn(before[name])).flatMap(lostFrom), []);
      await validate(bytes);
    });
  },
);

const EVERY_FEATURE = {
  picture: { [join(ROOT, 'samples/brand/old-logo.png')]: join(ROOT, 'samples/brand/new-logo.png') },
  replace: { 'Open Source': 'Free Software', 2019: '2029' },
  replaceIn: ['links', 'properties', 'names'],
  headingFont: 'Montserrat',
  bodyFont: 'Open Sans',
  fontDir: [join(ROOT, 'node_modules/@expo-google-fonts/montserrat')],
  embedFonts: true,
  color: { '4472C4': 'accent1', FF0000: 'C00000' },
  snapColors: true,
  fixContrast: true,
  stripProofing: true,
  lang: 'en-GB',
  normalizeBullets: true,
  mergeRuns: true,
  autofit: 'keep',
  embedded: true,
  dropSignature: true,
};
/** Each template gets another few of the files. */
const SAMPLED_EVERY = 90;

t.test('with every feature on, a result passes its own check', needsTime, async (t) => {
  const paths = pathsIn(
    ...DECKS,
    'talks',
    'business',
    'charts',
    'documents',
    'reports',
    'word',
    'workbooks',
    'excel',
  );
  for (const [index, template] of pathsIn('templates', 'more-templates').entries()) {
    const sample = paths.filter((_, at) => at % SAMPLED_EVERY === 15 * index);
    const cwd = folderWith(t, {
      ...Object.fromEntries(sample.map((path) => [`old/${basename(path)}`, readFileSync(path)])),
      'brand.json': JSON.stringify({ ...EVERY_FEATURE, template }),
    });
    t.equal((await deckpipe(['old', '--config', 'brand.json', '--out-dir', 'new'], { cwd })).status, 0);
    const { stdout } = await deckpipe(['new', '--config', 'brand.json', '--check', '--json'], { cwd });
    t.same(
      jsonLines(stdout).map(({ status }) => status),
      sample.map(() => 'unchanged'),
      basename(template),
    );
  }
});
