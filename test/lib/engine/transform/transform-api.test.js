import t from 'tap';
import { defineTransform } from 'deckpipe';
import { rewriteFonts, stripProofing } from 'deckpipe/transforms';
import { chartXml, content, deck, latin, paragraph, run, shape, title } from '../../../support/deck.js';
import { NS } from '../../../support/package.js';
import { apply, rewriteBytes } from '../../../support/run.js';

const transform = (visitor, more) => ({
  name: 'mine',
  visit: typeof visitor === 'function' ? visitor : () => visitor,
  ...more,
});

/** The document spells DrawingML "d:". */
async function edit(inner, ...visitors) {
  const [head, tail] = [`<d:p xmlns:d="${NS.a}">`, '</d:p>'];
  const { bytes } = await rewriteBytes(
    Buffer.from(head + inner + tail),
    visitors.map((visitor) => transform(visitor)),
  );
  return bytes.toString().slice(head.length, -tail.length);
}

t.test('a handler edits attributes, drops, inserts and replaces', async (t) => {
  t.equal(
    await edit('<d:br a="1" b="2"/>', {
      'a:br': (it) => it.set('a', undefined) && it.set('b', '<"&\n') && it.set('c', 3),
    }),
    '<d:br b="&lt;&quot;&amp;&#10;" c="3"/>',
  );
  t.equal(await edit('a<d:r><d:t/></d:r>b', { 'a:r': (it) => it.remove() }), 'ab');
  t.equal(await edit('<d:t/>', { 'a:t': (it) => it.append('<b> & co') }), '<d:t>&lt;b&gt; &amp; co</d:t>');
  t.equal(
    await edit('<d:br/>', { 'a:br': (it) => it.replaceWith({ markup: '<a:r><a:t>x</a:t></a:r>' }) }),
    '<d:r><d:t>x</d:t></d:r>',
  );
  t.equal(await edit('<d:br/>', { 'a:br': (it) => it.insertAfter(it.copy()) }), '<d:br/><d:br/>');
  t.equal(
    await edit('<d:br/>', {
      'a:br': (it) => it.insertBefore({ name: 'a:hlinkClick', attributes: { 'r:id': 'rId1' } }),
    }),
    `<d:hlinkClick xmlns:r="${NS.r}" r:id="rId1"/><d:br/>`,
  );
  t.equal(
    await edit('<d:r><d:t>x</d:t><d:rPr/></d:r>', { 'a:r': (it) => it.prepend(it.child('a:rPr')) }),
    '<d:r><d:rPr/><d:t>x</d:t></d:r>',
  );
  t.equal(
    await edit('<e:x xmlns:e="urn:e"/>', { '{urn:e}x': (it) => it.set('seen', 1) }),
    '<e:x xmlns:e="urn:e" seen="1"/>',
  );
});

t.test('a later transform sees what an earlier one inserted', async (t) => {
  t.equal(
    await edit(
      '<d:br/>',
      { 'a:br': (it) => it.insertAfter({ name: 'a:t' }) },
      { 'a:t': (it) => (it.text = 'new') },
    ),
    '<d:br/><d:t>new</d:t>',
  );
});

t.test('a container streams between its start and its end', async (t) => {
  const table = '<d:tbl><d:tr/><d:tr><d:tc/></d:tr></d:tbl>';
  t.equal(
    await edit(table, {
      'a:tbl': { start: (it) => it.set('n', it.children().length), end: (it) => it.append({ name: 'a:tr' }) },
    }),
    '<d:tbl n="0"><d:tr/><d:tr><d:tc/></d:tr><d:tr/></d:tbl>',
  );
  t.equal(await edit(`${table}<d:br/>`, { 'a:tbl': { start: (it) => it.remove() } }), '<d:br/>');
});

t.test('a mistake in a transform is an error that names it, never a damaged file', async (t) => {
  const mistakes = {
    throws: () => JSON.parse('{'),
    'is async': async () => {},
    'inserts broken markup': (it) => it.append({ markup: '<a:t>' }),
    'inserts a control character': (it) => it.append('\0'),
    'makes up a name': (it) => it.set('a="1" b', 2),
    'uses an unknown prefix': (it) => it.append({ name: 'zz:top' }),
    'edits an ancestor that is gone': (it) => it.parent.set('late', 1),
  };
  for (const [name, handler] of Object.entries(mistakes)) {
    await t.rejects(
      apply(deck(shape('x')), transform({ 'a:r': handler })),
      { code: 'TRANSFORM_FAILED', message: /^ppt\/slides\/slide1.xml: transform "mine" failed/ },
      name,
    );
  }
  t.throws(() => defineTransform({ name: 'typo', parts: ['slide'], visit() {} }), { code: 'USAGE' });
});

t.test('a transform asks what a shape inherits, after the earlier transforms', async (t) => {
  const seen = [];
  const probe = (part) => ({
    'p:sp'(element) {
      const style = part.inherited.shape(element);
      const { size, latin } = style.run(style.paragraph(style.textBody.child('a:p')));
      seen.push([
        size,
        part.inherited.font(latin),
        part.inheritedAsRead.font(latin),
        style.box.frame.height,
        style.box.autofit,
      ]);
    },
  });
  const files = deck(title('a') + content(paragraph('b', 'lvl="1"')) + shape('c'), {
    layoutList: '<a:lvl2pPr><a:defRPr sz="1100"/></a:lvl2pPr>',
  });
  await apply(files, [rewriteFonts({ Calibri: 'Inter' }), transform(probe, { parts: ['slides'] })]);
  t.same(seen, [
    [36, 'Cambria', 'Cambria', 70, 'shrink'],
    [11, 'Inter', 'Calibri', 390, 'shrink'],
    [18, 'Inter', 'Calibri', 100, 'none'],
  ]);
});

t.test('counts, tallies and warnings reach the report', async (t) => {
  const visit = (part) => ({
    'a:t'(text) {
      text.text = 'b';
      part.count();
      part.tally('words', '__proto__', 2);
      part.warn('shouting', 'too loud', { shape: 'Box' });
    },
  });
  const { report } = await apply(
    deck(['', shape('a')], { order: [2, 1] }),
    transform(visit, { parts: ['slides'], review: () => [{ code: 'end', message: 'done' }] }),
  );
  t.equal(JSON.stringify([report.counts, report.details]), '[{"mine":1},{"mine":{"words":{"__proto__":2}}}]');
  t.same(report.warnings, [
    {
      code: 'shouting',
      message: 'slide 1, "Box": too loud',
      reason: 'too loud',
      data: {},
      severity: 1,
      partKind: 'slides',
      transform: 'mine',
      part: 'ppt/slides/slide2.xml',
      slide: 1,
      shape: 'Box',
    },
    { code: 'end', message: 'done', reason: 'done', data: {}, severity: 1, transform: 'mine' },
  ]);
});

t.test('slides and parts limit any transform', async (t) => {
  const text = shape(paragraph(run('x', 'dirty="0"', latin('Calibri'))));
  const files = deck(Array(3).fill({ shapes: text, notes: text, chart: chartXml('Calibri') }), {
    order: [3, 1, 2],
  });
  async function changed(options) {
    const { xml, report } = await apply(
      files,
      [rewriteFonts({ Calibri: 'Inter' }), stripProofing()],
      options,
    );
    return [
      ...Object.keys(files)
        .filter((name) => xml(name) !== files[name])
        .map((name) => /(\w+)\.xml/.exec(name)[1]),
      ...report.warnings.map(({ code }) => code),
    ].join(' ');
  }
  t.equal(await changed({ slides: '1' }), 'slide3 notesSlide3 chart3 theme-font-left');
  t.equal(await changed({ slides: '2-', parts: ['notes'] }), 'notesSlide1 notesSlide2 theme-font-left');
  t.equal(await changed({ parts: ['charts', 'themes'] }), 'chart1 chart2 chart3 theme1');
  t.match(await changed({ slides: '9' }), /^nothing-selected/);
  await t.rejects(changed({ slides: '3-1' }), { code: 'USAGE' });
});
