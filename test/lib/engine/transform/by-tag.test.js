import t from 'tap';
import { deck, paragraph, run, shape } from '../../../support/deck.js';
import { apply } from '../../../support/run.js';

const slide = (...languages) => shape(paragraph(languages.map((tag) => run('x', `lang="${tag}"`)).join('')));
const FILES = deck([slide('en', 'en', 'de'), slide('en', 'de')]);

function byTag(handler) {
  const visitor = { 'a:rPr': { byTag: handler } };
  return { name: 'mine', parts: ['slides'], visit: () => visitor };
}

t.test('a decision is made once, and its edits and counts are repeated in every part and file', async (t) => {
  const asked = [];
  const transform = byTag((properties, part) => {
    asked.push(properties.get('lang'));
    part.tally('languages', properties.get('lang'));
    if (properties.get('lang') === 'de' && properties.set('lang', 'fr')) part.count();
  });
  for (const file of ['first', 'second']) {
    const { report, xml } = await apply(FILES, transform);
    t.same(report.counts, { mine: 2 }, file);
    t.same(report.details.mine, { languages: { en: 3, de: 2 } });
    t.same(xml('ppt/slides/slide2.xml').match(/lang="\w+"/g), ['lang="en"', 'lang="fr"']);
  }
  t.same(asked, ['en', 'de']);
});

t.test('a handler that looks at its part is asked each time', async (t) => {
  const { xml } = await apply(
    FILES,
    byTag((properties, part) => properties.set('lang', `slide${part.slide}`)),
  );
  t.same(xml('ppt/slides/slide2.xml').match(/lang="\w+"/g), ['lang="slide2"', 'lang="slide2"']);
});

t.test('it sees an earlier edit, and a later transform sees its own', async (t) => {
  const append = (letter) => (properties) => properties.set('lang', properties.get('lang') + letter);
  const whole = {
    name: 'whole',
    parts: ['slides'],
    visit: () => ({ 'a:r': (it) => append('2')(it.child('a:rPr')) }),
  };
  const { xml } = await apply(FILES, [byTag(append('1')), whole, byTag(append('3'))]);
  t.same(xml().match(/lang="\w+"/g), ['lang="en123"', 'lang="en123"', 'lang="de123"']);
});

t.test('it edits, removes and counts alike whether or not a later transform holds its tags', async (t) => {
  const visitor = {
    'a:r': { byTag: (element, part) => element.get('drop') && (element.remove(), part.count()) },
    'a:rPr': { byTag: (properties, part) => properties.set('lang', 'fr') && part.count() },
  };
  const first = { name: 'first', parts: ['slides'], visit: () => visitor };
  const dropped = run('gone', 'lang="de"').replace('<a:r>', '<a:r drop="1">');
  const files = deck([shape(paragraph(run('a', 'lang="en"') + dropped + run('b', 'lang="fr"')))]);
  const alone = await apply(files, first);
  t.same(
    [alone.report.counts, alone.xml().match(/lang="\w+"|gone/g)],
    [{ first: 2 }, ['lang="fr"', 'lang="fr"']],
  );

  for (const held of ['p:sp', 'a:p', 'a:r', 'a:rPr']) {
    const seen = [];
    const look = (element) =>
      seen.push(...(held === 'a:rPr' ? [element] : element.descendants('a:rPr')).map((it) => it.get('lang')));
    const { report, xml } = await apply(files, [first, { name: 'later', visit: () => ({ [held]: look }) }]);
    t.same([xml(), report.counts.first, seen], [alone.xml(), 2, ['fr', 'fr']], held);
  }
});

t.test('it cannot add content', async (t) => {
  await t.rejects(
    apply(
      FILES,
      byTag((properties) => properties.append({ name: 'a:latin' })),
    ),
    { code: 'TRANSFORM_FAILED', message: /mine.*can only edit attributes/ },
  );
});
