import t from 'tap';
import { normalizeBullets } from 'deckpipe/transforms';
import {
  bullet,
  content,
  deck,
  fill,
  latin,
  paragraph,
  run,
  shape,
  table,
  title,
} from '../../support/deck.js';
import { numbersOf, paragraphsOf } from '../../support/oracles.js';
import { all, parse } from '../../support/package.js';
import { apply } from '../../support/run.js';

import { normalize, numbered, ODD, properties, RED } from './helpers.js';

t.test('in a placeholder, overrides go', async (t) => {
  const { xml } = await normalize(
    t,
    content(
      [
        paragraph('a', 'marL="9" lvl="1" indent="-9" algn="r"', ODD),
        paragraph(run('b', '', fill('FFFFFF')), '', ODD),
        'c',
      ],
      { list: `<a:lvl1pPr marL="5">${bullet('»')}</a:lvl1pPr>` },
    ),
  );
  t.same(
    properties(xml()),
    ['<pPr lvl="1" algn="r">', `<pPr>${RED.replaceAll('a:', '')}`, ''],
    'but for the colour, where the text has its own',
  );
  t.notMatch(xml(), /»|marL/, "also those of the shape's list style");
});

t.test("in a text box or a cell, bullets take the master's, with an indent to suit the text", async (t) => {
  const item = (size, level) =>
    paragraph(run('x', `sz="${size}00"`), `lvl="${level}"`, bullet('v', 'Wingdings'));
  const { xml } = await normalize(t, shape([item(12, 0), item(24, 1)]) + table([[item(18, 0)]]));
  t.match(properties(xml()), [
    /marL="190500" indent="-190500".*accent1.*"Arial".*"•"/,
    /marL="762000" indent="-381000".*"–"/,
    /marL="285750".*"•"/,
  ]);
  t.match(
    (await normalize(t, shape(item(18, 0)), {}, { bullets: ['<a:buNone/>'] })).xml(),
    'indent="-285750"><a:buChar char="•"/>',
    'or a plain dot',
  );
});

t.test('ticks, pictures, numbers and a deliberate lack of bullet stay', async (t) => {
  const kept = [
    bullet('ü', 'Wingdings'),
    bullet('\uf0fb', 'Wingdings'),
    bullet('✗'),
    bullet('👍'),
    '<a:buBlip><a:blip/></a:buBlip>',
    '<a:buAutoNum type="romanUcPeriod" startAt="4"/>',
    '<a:buNone/>',
  ];
  const { report } = await normalize(t, content(kept.map((xml) => paragraph('x', 'marL="9"', RED + xml))));
  t.equal(report.status, 'unchanged');
});

t.test('typed lists become real ones', async (t) => {
  const lists = [
    [['• one'], [0]],
    [
      ['・一', '・二'],
      [0, 0],
    ],
    [
      ['- one', '\t- two', '', '\t- three', '- four'],
      [0, 1, 1, 0],
    ],
    [
      ['* one', '    – two', '    – three', '* four'],
      [0, 1, 1, 0],
    ],
    [
      [paragraph(run('-') + run(' ') + run('one')), paragraph(run('- t') + run('wo'))],
      [0, 0],
    ],
  ];
  for (const [lines, levels] of lists) {
    const { xml } = await normalize(t, shape(lines));
    t.notMatch(paragraphsOf(xml()).join(), /[-–•*・\t]/);
    t.same(
      all(parse(xml()), 'buChar').map((each) => Number(each.parentNode.getAttribute('lvl'))),
      levels,
    );
  }
  const { xml } = await normalize(
    t,
    content(['- doubled', paragraph('\t• deeper', 'marL="0" indent="0"', '<a:buNone/>')]),
  );
  t.same(
    [paragraphsOf(xml()), properties(xml())],
    [
      ['doubled', 'deeper'],
      ['', '<pPr lvl="1">'],
    ],
  );
});

t.test('the numbers that a reader sees stay the same', async (t) => {
  const lists = [
    [['1. a', '2. b', '', '3. c'], [1, 2, 3], 'arabicPeriod'],
    [['4) a', '5) b'], [4, 5], 'arabicParenR'],
    [['(iv) a', '(v) b'], [4, 5], 'romanLcParenBoth'],
    [['h) a', 'i) b', 'j) c'], [8, 9, 10], 'alphaLcParenR'],
    [['1. a', '\ta) b', '\tb) c', '2. d'], [1, 1, 2, 2], 'arabicPeriod'],
    [['1. a', '- b', '- c', '2. d'], [1, undefined, undefined, 2], 'arabicPeriod'],
    [['①一', '②二'], [1, 2], 'circleNumDbPlain'],
    [[numbered('1. a'), numbered('2. b')], [1, 2], 'arabicPeriod'],
  ];
  for (const [lines, numbers, scheme] of lists) {
    const { xml } = await normalize(t, content(lines));
    t.same(numbersOf(xml()), numbers, lines.join());
    t.match(paragraphsOf(xml()).join(''), /^[a-d一二]+$/);
    t.match(xml(), `type="${scheme}"`);
  }
  for (const lines of [
    ['1. a', '2. b', '1. c', '2. d'],
    ['1. a', '2. b', numbered('c')],
  ]) {
    t.equal(
      (await normalize(t, shape(lines))).report.status,
      'unchanged',
      'lists that would run together are left',
    );
  }
});

t.test('prose is left alone', async (t) => {
  const code = (text) => paragraph(run(text, '', latin('Consolas')));
  const prose = [
    ['-5 degrees', '-7 degrees'],
    ['- 5 °C', '- 12 °C'],
    ['- Mark Twain'],
    ['– 3.5 million', '– 4.2 million in Q2'],
    ['+ fast', '+ cheap', '- slow', '- loud'],
    ['■ Yes', '■ Done', '□ No', '□ Open'],
    ['– Bonjour, dit-il.', '– Salut !'],
    ['A. Smith said no.', 'B. Jones agreed.'],
    ['3.5 million', '4.5 million'],
    ['2019. A good year', '2020. A bad one'],
    ['A. Turing', 'B. Russell'],
    ['J. Smith wrote it', 'K. Jones read it'],
    ['* Source: survey', '** Estimate'],
    ['1. Mai ist frei', '2. Mai nicht'],
    ['1. Only one'],
    ['1. One', '3. Three'],
    ['— Who is it?', '— Me.'],
    ['-v verbose', '-q quiet'],
    ['• Paris • Rome • Oslo'],
    ['○○株式会社'],
    [paragraph(`${run('If so,')}<a:br/>${run('- first')}`), '- second', '- third'],
    ['/*', ' * Licensed as is', ' * with no warranty', ' */'],
    [code('- name: a'), code('- name: b')],
    [paragraph(`${run('• a')}<a:br/>${run('• b')}`)],
    [
      paragraph(run('● ', '', fill('FF0000')) + run('Cost')),
      paragraph(run('● ', '', fill('00FF00')) + run('Gain')),
    ],
    ['　　2.　要到几时呢。这是引言。', '　　3.　压迫的严酷。这是正文。'],
  ];
  for (const lines of prose) {
    t.equal(
      (await apply(deck(shape(lines)), normalizeBullets())).report.status,
      'unchanged',
      lines.join(' / '),
    );
  }
  t.equal(
    (await apply(deck(title(['1. a', '2. b'])), normalizeBullets())).report.status,
    'unchanged',
    'a title',
  );
});

t.test('invalid markup is mended', async (t) => {
  const result = await normalize(
    t,
    shape(
      paragraph(
        'x',
        '',
        '<a:buNone/><a:buAutoNum type="arabicPeriod" startAt="0"/><a:buSzPct val="900000"/><a:spcBef><a:spcPts val="1"/></a:spcBef>',
      ),
    ),
  );
  t.same(properties(result.xml()), [
    '<pPr><spcBef><spcPts val="1"/></spcBef><buSzPct val="400000"/><buAutoNum type="arabicPeriod" startAt="1"/>',
  ]);
});

t.test('of repeated paragraph properties, the first stay', async (t) => {
  const none = '<a:pPr marL="0" indent="0"><a:buNone/></a:pPr>';
  const lines = [
    `<a:p>${none}${run('• Note: ', 'b="1"')}${none}${run('tickets first')}</a:p>`,
    `<a:p><a:pPr>${bullet('•')}</a:pPr>${run('Then ')}${none}${run('board')}</a:p>`,
    `<a:p>${run('Late ')}<a:pPr algn="r"/>${run('ones')}</a:p>`,
  ];
  const { xml } = await normalize(t, shape(lines));
  t.match(properties(xml()), [/"•"/, /"•"/, '<pPr algn="r"/>']);
  t.equal(all(parse(xml()), 'pPr').length, 3);
  t.same(paragraphsOf(xml()), ['Note: tickets first', 'Then board', 'Late ones']);
});

t.test('check boxes stay, real or typed', async (t) => {
  const boxes = [
    bullet('❑'),
    bullet('\uf071'),
    bullet('£', 'Wingdings 2'),
    ...[...'opqr¨'].map((box) => bullet(box, 'Wingdings')),
  ];
  const shapes = content(boxes.map((xml) => paragraph('x', '', xml))) + shape(['□ Pack', '□ Leave']);
  t.equal((await apply(deck(shapes), normalizeBullets())).report.status, 'unchanged');
});

t.test("a plain bullet does not turn into the layout's picture or tick", async (t) => {
  for (const marker of ['<a:buBlip><a:blip/></a:buBlip>', bullet('ü', 'Wingdings')]) {
    const layoutList = `<a:lvl1pPr>${marker}</a:lvl1pPr>`;
    const { xml } = await normalize(t, content([paragraph('a', '', ODD), 'b']), {}, { layoutList });
    t.match(properties(xml()), [/char="•"/, /^$/]);
  }
});
