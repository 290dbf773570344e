// What sets the kinds of map apart. font-map.test.js has the forms that all share.
import { join } from 'node:path';
import t from 'tap';
import { readColorMap, readLayoutMap, readPictureMap, readReplaceMap } from 'deckpipe/transforms';
import { content, title } from '../../support/deck.js';
import { zip } from '../../support/package.js';
import { deckpipe, folderWith } from '../../support/run.js';
import { oldDeck } from '../../support/template.js';

const pairs = async (read, content, name = 'map.csv') =>
  (await read(join(folderWith(t, { [name]: content }), name))).map(({ from, to }) => `${from}>${to}`);

t.test('a text map', async (t) => {
  const cases = [
    ['Find,Replace with\n"Harbour, Ltd",Quay\n', ['Harbour, Ltd>Quay']],
    ['Harbour, Ltd;Quay\nA;B', ['Harbour, Ltd>Quay', 'A>B']],
    ['# our names\n#oldtag,#newtag\n# of items,Count', ['#oldtag>#newtag', '# of items>Count']],
    ['Find,Replace\na\u00a0b,c', ['a b>c']],
    ['Acme; Inc,Quay', ['Acme; Inc>Quay']],
    ['Acme, Inc.=Quay', ['Acme, Inc.>Quay']],
    ['Replace,With\na,b', ['a>b']],
    ['Names\nold,new\na,b\nold,new\nbefore,after', ['a>b', 'before>after']],
    ["old,new\na,'=b", ['a>=b']],
  ];
  for (const [content, expected] of cases) t.same(await pairs(readReplaceMap, content), expected);
  t.same(await pairs(readReplaceMap, '{ " Ltd": "" }', 'map.json'), [' Ltd>']);
});

t.test('a row of text that could be read in two ways is refused', async (t) => {
  const cases = [
    ['old,new\nHarbour, Ltd,Quay', /line 2: .*text with a comma in quotes/],
    ['a;b,c', /cannot tell whether ";" or ","/],
    ['old,new\nDraft,', /line 2: .*To delete text, use a JSON map/],
    ['Harbour,Quay\nbefore,after\na,b', /line 1: this reads as a rule, but line 2 as the header/],
  ];
  for (const [content, message] of cases) {
    await t.rejects(pairs(readReplaceMap, content), { code: 'USAGE', message });
  }
});

t.test('in a colour map, "#" starts a colour, even a mistyped one', async (t) => {
  const content = '# brand, 2026\nOld colour;New colour\n#3366AA;#006644\n#111111;\n#33G6AA;accent1';
  t.same(await pairs(readColorMap, content), ['#3366AA>#006644', '#33G6AA>accent1']);

  for (const typo of ['#FFFFFG', '#COOOOO', '#FFC 000', '#FFC000 (gold)', '#FFC000\tgold']) {
    const map = `old,new\n#111111,#222222\n${typo},#1B2430`;
    t.same(await pairs(readColorMap, map), ['#111111>#222222', `${typo}>#1B2430`]);
  }
  t.same(await pairs(readColorMap, '#COOOOO,#FFFFFG'), ['#COOOOO>#FFFFFG']);
  const comments = '#old,new\n#source,#target\n# #003366,#0055AA\n##003366,#0055AA\n#111111,#222222';
  t.same(await pairs(readColorMap, comments), ['#111111>#222222']);
});

t.test('a stray NUL is named, and not taken for UTF-16', async (t) => {
  await t.rejects(pairs(readReplaceMap, 'old,new\na,b\nc\0,d'), { code: 'USAGE', message: /line 3: .*NUL/ });
  const wide = Buffer.from('\ufeffГавань,Причал\nа,б', 'utf16le');
  t.same(await pairs(readReplaceMap, wide), ['Гавань>Причал', 'а>б']);
});

t.test('a printed layout map reads back, whatever the names', async (t) => {
  const names = [
    '#1, "a"; b [x]',
    '"Quoted"',
    "'=Sum",
    '-Dash',
    'Original',
    'A\\u0041',
    'Zero\u200bwidth',
    'Two\nlines',
    'A\ttab',
    'Odd\ufffd',
    '表紙|=;',
  ];
  const targets = names.with(names.indexOf('Original'), 'Brand');
  const inXml = (name) => name.replace(/["\s]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const inMap = (name) => name.replace('\\', '\\u005c').replace('\ufffd', '\\ufffd');
  const shapes = title('Fares') + content('Return');
  const layoutsOf = (list) => list.map((name) => ({ name: inXml(name), shapes }));
  const slides = names.map((name) => ({ layout: inXml(name), shapes }));
  const cwd = folderWith(t, {
    'a.pptx': await zip(oldDeck(slides, { layouts: layoutsOf(names) })),
    'brand.pptx': await zip(oldDeck([], { layouts: layoutsOf(targets), width: 960 })),
    'map.json': JSON.stringify(names.map((name, index) => [name, targets[index]].map(inMap))),
  });
  const flags = ['--template', 'brand.pptx', '--layout-map', 'map.json', '--print-layout-map'];
  const { stdout } = await deckpipe(['inspect', 'a.pptx', ...flags], { cwd });
  t.same(
    await pairs(readLayoutMap, stdout),
    names.map((name, index) => `${name}>${targets[index]}`),
  );
});

t.test('a path in a map may be written for Windows, but not with single backslashes in JSON', async (t) => {
  t.match(await pairs(readPictureMap, 'logos\\old.png,new.png'), [/logos[/\\]old.png>/]);
  for (const path of ['C:\\Users\\old.png', 'logos\\new.png', 'logos\\']) {
    await t.rejects(
      pairs(readPictureMap, `{ "${path}": "new.png" }`, 'map.json'),
      /write each backslash twice/,
      path,
    );
  }
});
