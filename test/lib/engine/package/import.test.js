// Parts that are imported from a second package.
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadPlugin, rewrite } from 'deckpipe';
import { rewriteFonts } from 'deckpipe/transforms';
import { CORPUS, needsCorpus } from '../../../support/corpus.js';
import { deck, latin, paragraph, run, shape, title } from '../../../support/deck.js';
import { editing, named, soundAfter } from '../../../support/editing.js';
import { newErrors } from '../../../support/oracles.js';
import { zip } from '../../../support/package.js';
import { entriesOf } from '../../../support/raw-zip.js';
import { apply, folderWith, linuxOnly, rewriteBytes, SAMPLE, SLIDE } from '../../../support/run.js';

const FILM = { name: 'ppt/media/film.bin', bytes: Buffer.from(randomBytes(1_500_000).toString('hex')) };
const BRAND = deck(
  { shapes: '', links: [['video', FILM.name]] },
  {
    theme: { body: 'Brand Sans' },
    layoutShapes: shape(paragraph(run('motto', '', latin('Old')))),
    parts: [FILM],
  },
);
// Another level than deckpipe's, so that copying can be told from packing again.
const BRAND_BYTES = await zip(BRAND, { compressionOptions: { level: 1 } });

const moveTo = (template) => async (file) => {
  const other = await file.openPackage(template);
  const old = file.parts.filter(({ kind }) => kind === 'masters');
  const layout = file.importPart(
    other,
    other.parts.find(({ kind }) => kind === 'layouts'),
  );
  for (const slide of file.parts.filter(({ kind }) => kind === 'slides')) {
    file.retarget(
      slide,
      file.relationships(slide).find(({ target }) => target.kind === 'layouts').id,
      layout,
    );
  }
  for (const master of old) file.removePart(master);
};

t.test(
  'a layout brings its master and theme, which are listed, inherited from and transformed',
  async (t) => {
    const fonts = [];
    const reader = {
      name: 'reader',
      parts: ['slides'],
      visit: (part) => void fonts.push(part.inheritedAsRead.font('+mn-lt'), part.inherited.font('+mn-lt')),
    };
    const result = await soundAfter(
      t,
      deck(title('t')),
      moveTo(BRAND_BYTES),
      rewriteFonts({ Old: 'New' }),
      reader,
    );
    t.same(fonts, ['Calibri', 'Brand Sans']);
    t.same(
      Object.keys(result.files).filter((name) => /slide(Master|Layout)\d.xml$/.test(name)),
      ['ppt/slideLayouts/slideLayout2.xml', 'ppt/slideMasters/slideMaster2.xml'],
    );
    t.match(result.xml('ppt/slideLayouts/slideLayout2.xml'), 'typeface="New"');
    t.notOk(FILM.name in result.files, 'what the layout does not reach stays behind');
    t.same(await newErrors(folderWith(t), '.pptx', result.input, result.bytes), []);
  },
);

t.test('an imported part is copied still compressed, and only once', async (t) => {
  const { bytes } = await soundAfter(t, deck(''), async (file) => {
    const other = await file.openPackage(BRAND_BYTES);
    const [first, again] = [1, 2].map(() => file.importPart(other, named(other, FILM.name)));
    t.equal(first, again);
    file.relate(named(file, SLIDE), first, 'video');
  });
  const [ours, theirs] = [bytes, BRAND_BYTES].map(
    (zipped) => entriesOf(zipped).find(({ name }) => name === FILM.name).data,
  );
  t.ok(ours.equals(theirs));
});

t.test('the other package can be read, with what its parts inherit', async (t) => {
  const seen = [];
  await apply(
    deck(''),
    editing(async (file) => {
      const other = await file.openPackage(BRAND_BYTES);
      await other.read(named(other, 'ppt/slideLayouts/slideLayout1.xml'), (part) => ({
        'a:t': ({ text }) => seen.push(`${text} ${part.inherited.font('+mn-lt')}`),
      }));
    }),
  );
  t.equal(seen.at(-1), 'motto Brand Sans');
});

t.test('a package that cannot be opened is named, and no handle is left', linuxOnly, async (t) => {
  const folder = folderWith(t, { 'brand.pptx': BRAND_BYTES, 'bad.pptx': 'no zip' });
  const handles = () => readdirSync('/proc/self/fd').length;
  const before = handles();
  const [good, bad] = ['brand.pptx', 'bad.pptx'].map((name) => editing(moveTo(join(folder, name))));
  await t.rejects(rewrite(SAMPLE, null, [good, bad]), {
    code: 'TRANSFORM_FAILED',
    message: /cannot open .*bad.pptx: neither a zip/,
  });
  await rewrite(SAMPLE, join(folder, 'out.pptx'), [good]);
  t.equal(handles(), before);
});

t.test('threads that share a big deck make the same graph', async (t) => {
  const folder = folderWith(t, {
    'brand.pptx': BRAND_BYTES,
    'big.pptx': await zip(deck(Array(1200).fill(title('t')))),
    'move.mjs': `export default (template) => ({ name: 'move', prepare: (${moveTo})(template), visit() {} });`,
  });
  const plugin = await loadPlugin(join(folder, 'move.mjs'), join(folder, 'brand.pptx'));
  plugin.origin.partsAreIndependent = true;
  const on = async (jobs) => (await rewriteBytes(join(folder, 'big.pptx'), [plugin], { jobs })).bytes;
  t.ok((await on(1)).equals(await on(3)));
});

t.test('real decks stay sound on a layout of a real template', needsCorpus, async (t) => {
  const listed = (folder) =>
    readdirSync(join(CORPUS, folder))
      .sort()
      .map((name) => join(CORPUS, folder, name));
  const templates = listed('templates').filter((path) => /\.p..x$/.test(path));
  for (const [index, path] of listed('talks')
    .filter((_, index) => index % 6 === 0)
    .entries()) {
    await soundAfter(t, readFileSync(path), moveTo(templates[index % templates.length]));
  }
});
