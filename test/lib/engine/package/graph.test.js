// The package graph, as a transform's `prepare` edits it.
import { readFileSync } from 'node:fs';
import t from 'tap';
import fc from 'fast-check';
import { rewrite } from 'deckpipe';
import { rewriteFonts, setLanguage } from 'deckpipe/transforms';
import { deck, shape, slideXml, title } from '../../../support/deck.js';
import { document } from '../../../support/documents.js';
import { editing, named, soundAfter } from '../../../support/editing.js';
import { newPackageFaults, packageFaults } from '../../../support/package-faults.js';
import { decode, unzip, zip } from '../../../support/package.js';
import { apply, applyStable, runs, SAMPLE, SLIDE } from '../../../support/run.js';

const PICTURE = { name: 'ppt/media/image1.png', contentType: 'image/png', bytes: Buffer.from('pixels') };
const withPicture = () =>
  deck(
    { shapes: shape('a'), links: [['image', PICTURE.name]] },
    { parts: [{ ...PICTURE, type: 'image/png' }] },
  );

t.test('the check of the tests finds each fault', async (t) => {
  const files = withPicture();
  const edited = (name, from, to) =>
    packageFaults({ ...files, [name]: files[name].replace(from, to) }).join('\n');
  t.same(packageFaults(files), []);
  t.match(
    edited('[Content_Types].xml', 'image1.png', 'x.png'),
    /absent part: ppt\/media\/x.png[^]*no content type/,
  );
  t.match(edited('ppt/slides/_rels/slide1.xml.rels', 'image1', 'x'), /nothing leads to[^]*a missing target/);
  t.match(edited('ppt/presentation.xml', 'r:id="rId1"', 'r:id="x"'), /a dangling id[^]*not listed/);
  t.match(edited('ppt/presentation.xml', '2147483648', '2147483649'), /repeated or too low/);
});

t.test('a part is added from bytes under a free name, and related once', async (t) => {
  const ids = [];
  const { files, xml } = await soundAfter(t, withPicture(), (file) => {
    const part = file.addPart({
      ...PICTURE,
      name: file.freeName('/PPT/media/image1.png'),
      bytes: Buffer.of(1, 2),
    });
    ids.push(
      file.relate(named(file, SLIDE), part, 'image'),
      file.relate({ ...named(file, SLIDE) }, { ...part }, 'image'),
    );
    t.same(file.bytesOf(part), Buffer.of(1, 2));
    t.same(
      file.referrers(part).map(({ source, id }) => [source.name, id]),
      [[SLIDE, 'rId3']],
    );
    t.equal(file.parts.length, file.asRead.parts.length + 1);
    t.equal(file.asRead.relationships(named(file, SLIDE)).length, 2);
    t.throws(() => file.addPart(PICTURE), /already has a part/);
  });
  t.same([ids, files['PPT/media/image2.png']], [['rId3', 'rId3'], Buffer.of(1, 2)]);
  t.match(
    xml('ppt/slides/_rels/slide1.xml.rels'),
    /2006\/relationships\/image" Target="\/PPT\/media\/image2.png"/,
  );
});

t.test('a name is made valid, or refused', async (t) => {
  const add = (name) => (file) =>
    void file.addPart({ ...PICTURE, name, from: file.root, relationshipType: 'image' });
  for (const [name, written] of [
    ['/ppt/media/new logo.svg', 'ppt/media/new%20logo.svg'],
    ['ppt\\media\\é#100%.svg', 'ppt/media/%C3%A9%23100%25.svg'],
    ['ppt/media/a%20b.svg', 'ppt/media/a%20b.svg'],
  ]) {
    t.ok((await soundAfter(t, deck(''), add(name))).files[written], written);
  }
  for (const name of ['', 'ppt/', 'ppt/../a.png', 'ppt//a.png']) {
    await t.rejects(apply(deck(''), editing(add(name))), {
      code: 'TRANSFORM_FAILED',
      message: /cannot be the name/,
    });
  }
});

t.test('a part that nothing leads to is not written, and is no change', async (t) => {
  const { input, bytes, report } = await apply(
    deck(''),
    editing((file) => void file.addPart(PICTURE)),
  );
  t.same([report.status, await unzip(bytes)], ['unchanged', await unzip(input)]);
});

t.test('a part with no relationships gets a list of them', async (t) => {
  const { files } = await soundAfter(t, deck(''), (file) => {
    file.relate(named(file, 'ppt/theme/theme1.xml'), file.addPart(PICTURE), 'image');
  });
  t.same(Object.keys(files).slice(-2), [PICTURE.name, 'ppt/theme/_rels/theme1.xml.rels']);
});

t.test('later transforms visit an added part, so a second pass changes nothing', async (t) => {
  const files = document('text');
  delete files['word/styles.xml'];
  for (const name of ['[Content_Types].xml', 'word/_rels/document.xml.rels']) {
    files[name] = files[name].replace(/<[^>]*styles\.xml[^>]*>/, '');
  }
  const { xml } = await applyStable(t, files, [rewriteFonts({ '*': 'Inter' }), setLanguage('fr-FR')]);
  t.match(xml('word/styles.xml'), /w:ascii="Inter".*<w:lang w:val="fr-FR"/);
});

t.test('a large added part streams through later transforms, or is written as it is', async (t) => {
  const xml = slideXml(shape(Array(9000).fill('word '.repeat(20))));
  const addSlide = editing((file) => {
    const { contentType } = named(file, SLIDE);
    const slide = file.addPart({
      name: file.freeName(SLIDE),
      contentType,
      xml,
      from: file.main,
      relationshipType: 'slide',
    });
    file.relate(
      slide,
      file.parts.find(({ kind }) => kind === 'layouts'),
      'slideLayout',
    );
  });
  t.ok(xml.length > 2 ** 20);
  t.ok((await apply(deck(''), addSlide)).xml('ppt/slides/slide2.xml') === xml);
  const result = await apply(deck(''), [addSlide, setLanguage('cy-GB')]);
  t.equal(result.xml('ppt/slides/slide2.xml').split('lang="cy-GB"').length, 9001);
  t.ok(result.bytes.length < 100_000, 'it is deflated');
});

t.test('replacing takes a copy of the part, and equal bytes are no change', async (t) => {
  const replacing = (bytes) => editing((file) => file.replacePart({ ...named(file, PICTURE.name) }, bytes));
  const { files, report } = await applyStable(t, withPicture(), replacing(Buffer.from('other!')));
  t.same([report.status, decode(files[PICTURE.name])], ['changed', 'other!']);
  const andBack = await apply(withPicture(), [replacing(Buffer.of(0)), replacing(PICTURE.bytes)]);
  t.equal(andBack.report.status, 'unchanged');
});

t.test('a content type is changed, by an entry of its own', async (t) => {
  const type = 'application/vnd.openxmlformats-officedocument.presentationml.template.main+xml';
  const { xml, bytes } = await soundAfter(t, deck('', { embedded: ['A'] }), (file) => {
    t.equal(file.setContentType(file.main, type), file.main);
    file.setContentType(named(file, 'ppt/fonts/font1.fntdata'), 'font/ttf');
    t.match([file.main.contentType, file.asRead.main.contentType], [/template/, /presentation\.main/]);
  });
  t.match(
    xml('[Content_Types].xml'),
    /presentation.xml" ContentType="[^"]*template.*font1.fntdata" ContentType="font\/ttf"/,
  );
  t.match(await rewrite(bytes, null, [editing((file) => void file.setContentType(file.main, type))]), {
    status: 'unchanged',
  });
});

t.test('inheritance follows a retargeted layout, however that was done', async (t) => {
  const files = deck(title('t'));
  const [first, second] = [1, 2].map((number) => `ppt/slideLayouts/slideLayout${number}.xml`);
  const addLayout = (file) => {
    const layout = named(file, first);
    const xml = files[first].replace('<a:lstStyle>', '$&<a:lvl1pPr><a:defRPr sz="900"/></a:lvl1pPr>');
    const part = file.addPart({ name: second, contentType: layout.contentType, xml });
    file.relate(part, file.relationships(layout)[0].target, 'slideMaster');
    return part;
  };
  const ways = [
    (file) => file.retarget(named(file, SLIDE), 'rId1', addLayout(file)),
    (file) => {
      addLayout(file);
      file.edit(named(file, 'ppt/slides/_rels/slide1.xml.rels'), () => ({
        'rel:Relationship': (link) => link.set('Target', `/${second}`),
      }));
    },
  ];
  for (const way of ways) {
    const sizes = [];
    const visit = ({ inherited, inheritedAsRead }) => ({
      'p:sp': (element) =>
        sizes.push(...[inheritedAsRead, inherited].map((from) => from.shape(element).level(0).run.size)),
    });
    const { files: result } = await apply(files, [editing(way), { name: 'sizes', parts: ['slides'], visit }]);
    t.same([sizes[0] > 9, sizes[1], packageFaults(result)], [true, 9, []]);
  }
});

t.test('edits that cannot be made fail the file in plain words', async (t) => {
  const cases = [
    [(file) => file.removePart(file.main), /main part cannot be removed/],
    [(file) => file.unrelate(file.main, 'rId99'), /presentation.xml has no relationship rId99/],
    [(file) => file.relate(file.main, { name: 'x.png' }, 'image'), /has no part x.png/],
    [(file) => file.addPart({ name: 'x.png', contentType: 'image/png' }), /either xml or bytes/],
    [
      (file) => file.removePart(file.parts.find(({ kind }) => kind === 'layouts')),
      /slide1.xml: .*without a layout/,
    ],
  ];
  for (const [edit, message] of cases) {
    await t.rejects(apply(deck(''), editing(edit)), { code: 'TRANSFORM_FAILED', message });
  }
  const late = { name: 'late', prepare: (file) => file, visit: (part, file) => void file.addPart(PICTURE) };
  await t.rejects(apply(deck(''), late), { message: /only in prepare/ });
});

t.test('any series of edits leaves a sound package', async (t) => {
  const input = await unzip(readFileSync(SAMPLE));
  const bytes = await zip(input);
  const isFree = ({ kind, name }) =>
    !/^(presentation|layouts|masters|themes)$/.test(kind) && !/\.rels$|^\[/.test(name);
  const picturesOf = (file) => file.parts.filter(({ contentType }) => contentType === 'image/png');
  const linksToPictures = (file) => picturesOf(file).flatMap(file.referrers);
  const edits = [
    (file, pick) =>
      file.relate(
        pick(file.parts.filter(({ kind }) => kind)),
        file.addPart({ ...PICTURE, name: file.freeName(PICTURE.name) }),
        'image',
      ),
    (file, pick) => [pick(file.parts.filter(isFree))].forEach((part) => part && file.removePart(part)),
    (file, pick) =>
      [pick(linksToPictures(file))].forEach((link) => link && file.unrelate(link.source, link.id)),
    (file, pick) =>
      [pick(linksToPictures(file))].forEach(
        (link) => link && file.retarget(link.source, link.id, picturesOf(file)[0]),
      ),
    async (file, pick) => {
      const other = await file.openPackage(bytes);
      const slide = pick(file.parts.filter(({ kind }) => kind === 'slides'));
      const layout = file.importPart(other, pick(other.parts.filter(({ kind }) => kind === 'layouts')));
      if (slide) {
        file.retarget(
          slide,
          file.relationships(slide).find(({ target }) => target.kind === 'layouts').id,
          layout,
        );
      }
    },
  ];
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat()), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(steps, async (series) => {
      const transforms = series.map(([edit, number]) =>
        editing((file) => edits[edit](file, (items) => items[number % items.length])),
      );
      const faults = newPackageFaults(input, (await apply(bytes, transforms)).files);
      if (faults.length > 0) throw new Error(faults.join('\n'));
    }),
    { seed: 26, numRuns: runs(80) },
  );
  t.pass();
});
