import t from 'tap';
import {
  applyFormat,
  applyTemplate,
  mergeRuns,
  normalizeBullets,
  replaceText,
  rewriteColors,
  rewriteFonts,
  setLanguage,
  stripProofing,
} from 'deckpipe/transforms';
import { content, deck, fill, paragraph, run, shape, title } from '../../../support/deck.js';
import { document, workbook } from '../../../support/documents.js';
import { decode, zip } from '../../../support/package.js';
import { apply, SLIDE } from '../../../support/run.js';
import { brandTemplate } from '../../../support/template.js';

const THUMBNAIL = 'docProps/thumbnail.jpeg';
const TYPE = 'http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail';

const withThumbnail = (files, name = THUMBNAIL) => ({
  ...files,
  '[Content_Types].xml': files['[Content_Types].xml'].replace(
    '<Default',
    '<Default Extension="jpeg" ContentType="image/jpeg"/>$&',
  ),
  '_rels/.rels': files['_rels/.rels'].replace(
    '</Rel',
    `<Relationship Id="rId9" Type="${TYPE}" Target="${name}"/>$&`,
  ),
  [name]: Buffer.from('the first page'),
});

/** The part, its relationship and its content type must go together. */
async function outcomeOf(t, files, transforms) {
  const { files: result, report } = await apply(withThumbnail(files), transforms);
  t.equal(report.status, 'changed');
  const traces = [
    THUMBNAIL in result,
    ...['_rels/.rels', '[Content_Types].xml'].map((name) => decode(result[name]).includes('jpeg')),
  ];
  return traces.every(Boolean) ? 'kept' : traces.some(Boolean) ? 'damaged' : 'dropped';
}

const FIRST =
  title(paragraph(run('Har', 'dirty="0"') + run('bour', 'dirty="0"'))) +
  content('Boats') +
  shape(paragraph(run('Red', '', fill('AA0000'))), { name: 'Ferry' });
const DECK = deck([{ shapes: FIRST, notes: shape('Whisper') }, title('Pier')]);
const INVISIBLE = [stripProofing(), setLanguage('de-DE'), mergeRuns()];
const replacing = (word, options) => replaceText({ [word]: 'Quay' }, options);

t.test('a thumbnail goes when its page changes, in every format', async (t) => {
  const template = applyTemplate(await zip(brandTemplate()));
  for (const files of [DECK, document('Harbour'), workbook({ strings: ['<t>Harbour</t>'] })]) {
    for (const transform of [replacing('Harbour'), rewriteFonts({ Calibri: 'Arial' }), template]) {
      t.equal(await outcomeOf(t, files, transform), 'dropped', transform.name);
    }
  }
  const plugin = { name: 'plugin', visit: () => ({ 'a:rPr': (properties) => properties.set('u', 'sng') }) };
  for (const transforms of [
    rewriteColors({ AA0000: '006644' }),
    normalizeBullets({ chars: ['–'] }),
    applyFormat({ set: { 'run.size': '9pt' } }),
    plugin,
    [replacing('Harbour'), ...INVISIBLE],
  ]) {
    t.equal(await outcomeOf(t, DECK, transforms), 'dropped');
  }
});

t.test('it stays through changes that it does not show', async (t) => {
  for (const transforms of [
    INVISIBLE,
    [replacing('Pier'), ...INVISIBLE],
    replacing('Whisper'),
    replacing('Ferry', { replaceIn: ['names'] }),
  ]) {
    t.equal(await outcomeOf(t, DECK, transforms), 'kept');
  }
  const { input, bytes } = await apply((await apply(withThumbnail(DECK), [])).bytes, replacing('Nowhere'));
  t.ok(bytes.equals(input));
});

t.test('the first slide is the first that is shown', async (t) => {
  const slides = [title('Harbour'), title('Pier')];
  t.equal(await outcomeOf(t, deck(slides, { order: [2, 1] }), replacing('Harbour')), 'kept');
  const hidden = { ...DECK, [SLIDE]: DECK[SLIDE].replace('<p:sld ', '$&show="0" ') };
  t.equal(await outcomeOf(t, hidden, replacing('Pier')), 'dropped');
});

t.test('a part that is too large to hold is looked at too', async (t) => {
  t.equal(await outcomeOf(t, document(['Harbour', ' '.repeat(2 ** 20)]), replacing('Harbour')), 'dropped');
});

t.test('a picture that is both the thumbnail and on a slide stays on the slide', async (t) => {
  const name = 'ppt/media/cover.jpeg';
  const files = withThumbnail(deck([{ shapes: FIRST, links: [['image', name]] }]), name);
  const result = await apply(files, replacing('Harbour'));
  t.ok(result.files[name]);
  t.notMatch(result.xml('_rels/.rels'), 'cover');
});

t.test('to find out, no part is visited twice', async (t) => {
  const visited = [];
  await apply(withThumbnail(DECK), { name: 'watcher', visit: ({ name }) => void visited.push(name) });
  t.same(visited, [...new Set(visited)]);
});
