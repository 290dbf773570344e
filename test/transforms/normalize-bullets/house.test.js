import t from 'tap';
import { normalizeBullets } from 'deckpipe/transforms';
import { bullet, content, deck, paragraph, shape } from '../../support/deck.js';
import { newErrors, numbersOf } from '../../support/oracles.js';
import { all, parse } from '../../support/package.js';
import { apply, applyStable, folderWith } from '../../support/run.js';

import { HOUSE, MASTER, normalize, numbered, ODD, properties } from './helpers.js';

t.test('a house style goes into the templates, and slides follow them', async (t) => {
  const shapes =
    content([paragraph('a', '', ODD), paragraph('tick', '', bullet('ü')), numbered('n', ' startAt="3"')]) +
    shape('• b');
  const result = await normalize(t, shapes, HOUSE, {
    bullets: [bullet('§', 'Wingdings')],
    layoutList: `<a:lvl2pPr marL="1">${bullet('v')}</a:lvl2pPr>`,
  });
  const levels = all(parse(result.xml(MASTER)), 'buChar').map(
    (each) => each.getAttribute('char') + each.parentNode.getAttribute('marL') / 228600,
  );
  t.same(levels, ['▪1', '–2', '▪3', '–4', '▪5', '–6', '▪7', '–8', '▪9']);
  t.notMatch(result.xml(MASTER) + result.xml('ppt/slideLayouts/slideLayout1.xml'), /Wingdings|char="v"/);
  t.match(properties(result.xml()), [
    /^<pPr>$/,
    /"Wingdings".*"ü"/,
    /alphaLcParenR/,
    /marL="228600".*C00000.*90000.*"▪"/,
  ]);
  t.same(numbersOf(result.xml()), [undefined, undefined, 3, undefined]);
  t.same(await newErrors(folderWith(t), '.pptx', result.input, result.bytes), []);
});

t.test('with --slides, the house style is written on the slides alone', async (t) => {
  const files = deck(content('a'));
  const { xml } = await applyStable(t, files, normalizeBullets({ chars: ['▪'] }), { slides: '1' });
  t.same([xml(MASTER), properties(xml())], [files[MASTER], ['<pPr><buFontTx/><buChar char="▪"/>']]);
});

t.test('a new bullet font never turns a symbol into a letter', async (t) => {
  const { xml } = await normalize(
    t,
    content('a'),
    { font: 'Inter' },
    { bullets: [bullet('§', 'Wingdings')] },
  );
  t.match(xml(MASTER), '<a:buFont typeface="Inter"/><a:buChar char="▪"/>');
  for (const house of [
    { font: 'Wingdings' },
    { chars: ['ab'] },
    { size: '500%' },
    { color: 'pink' },
    { indent: '3' },
    { numbering: ['z.'] },
  ]) {
    t.throws(() => normalizeBullets(house), { code: 'USAGE' }, `refuses ${JSON.stringify(house)}`);
  }
});

t.test('a new scheme does not join a list to one whose numbering is inherited', async (t) => {
  const layoutList = '<a:lvl1pPr><a:buAutoNum type="arabicPeriod"/></a:lvl1pPr>';
  const lettered = numbered('x', '', 'alphaLcParenR');
  const { xml, report } = await normalize(
    t,
    content(['a', 'b', lettered, lettered]),
    { numbering: ['a)'] },
    { layoutList },
  );
  t.same(numbersOf(xml()), [1, 2, 1, 2]);
  t.match(report.warnings, [{ code: 'list-left', shape: 'Content' }]);
});

t.test('a tick outside the scope keeps the font that it inherited', async (t) => {
  const files = deck(content(paragraph('done', '', bullet('ü'))), { bullets: [bullet('§', 'Wingdings')] });
  const { xml } = await applyStable(t, files, normalizeBullets({ chars: ['•'] }), { parts: ['masters'] });
  t.match(xml(), bullet('ü', 'Wingdings'));
});

t.test('a house style adds no bullet to a master that has none', async (t) => {
  const files = deck(content('prose'));
  files[MASTER] = files[MASTER].replace(/<p:bodyStyle>.*<\/p:bodyStyle>/, '<p:bodyStyle/>');
  t.equal((await apply(files, normalizeBullets(HOUSE))).report.status, 'unchanged');
});

t.test('a house style says which bullets it left', async (t) => {
  const kept = [
    bullet('q', 'Wingdings'),
    bullet('❑'),
    bullet('ü', 'Wingdings'),
    '<a:buBlip><a:blip/></a:buBlip>',
  ];
  const shapes = content(['plain', ...kept.map((xml) => paragraph('x', '', xml))]);
  const { report, xml } = await normalize(t, shapes, { chars: ['▪'] });
  t.same(report.details.normalizeBullets.left, { '❑': 2, '✓': 1, picture: 1 });
  t.match(xml(), bullet('q', 'Wingdings'));
  t.same((await normalize(t, shapes)).report.details, {}, 'without one, nothing was asked of them');
});

t.test("a master's hollow square is decoration, and a layout's own is a checklist", async (t) => {
  const box = bullet('q', 'Wingdings');
  const options = { layoutList: `<a:lvl1pPr>${box}</a:lvl1pPr>` };
  const themed = await normalize(t, content('a'), { chars: ['▪'] }, { ...options, bullets: [box] });
  t.notMatch(themed.xml(MASTER) + themed.xml('ppt/slideLayouts/slideLayout1.xml'), 'char="q"');
  const checklist = await normalize(t, content('a'), { chars: ['▪'] }, options);
  t.same(checklist.report.details.normalizeBullets.left, { '❑': 1 });
});

t.test('a wide house bullet gets the room that it needs in the master', async (t) => {
  const { xml } = await normalize(t, content('a'), { chars: ['→'] });
  t.ok(all(parse(xml(MASTER)), 'lvl1pPr')[1].getAttribute('indent') / -12700 > 1.2 * 24);
  t.same(properties(xml()), ['']);
});
