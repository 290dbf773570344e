import { join } from 'node:path';
import t from 'tap';
import { readFontMap, rewriteFonts } from 'deckpipe/transforms';
import { folderWith } from '../../support/run.js';

const read = (content, name = 'map.csv') => readFontMap(join(folderWith(t, { [name]: content }), name));
const pairs = async (...file) => (await read(...file)).map(({ from, to }) => [from, to]);
const PLAIN = 'Calibri,Arial\nCafé Sans,Noto Sans\n';

t.test('a map as people save it gives the same rules', async (t) => {
  const forms = {
    plain: PLAIN,
    'a mark and CRLF': `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`,
    'UTF-16 with tabs': Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le'),
    'UTF-16BE without a mark': Buffer.from(PLAIN, 'utf16le').swap16(),
    'a Windows code page with semicolons': Buffer.from(PLAIN.replaceAll(',', ';'), 'latin1'),
    'a header': `Old font,New font\n${PLAIN}`,
    'a title': `Brand fonts,\n,\n${PLAIN}`,
    'a title with a comma, and a header': `Fonts, 2026\n\nfrom,to\n${PLAIN}`,
    'columns in another order, and one to leave':
      'note;new;old\nbody, mostly;Arial;Calibri\n;;Wingdings\n;Noto Sans;Café Sans',
    'stray spaces, quotes and empty columns': ' , "Calibri" , Arial\u00a0,\n\n  \n,Café Sans ,"Noto Sans",',
    'a declared separator': `sep=;\n${PLAIN.replaceAll(',', ';')}`,
    'rules as on the command line': `# ours\n${PLAIN.replaceAll(',', '=')}`,
  };
  const expected = [
    ['Calibri', 'Arial'],
    ['Café Sans', 'Noto Sans'],
  ];
  for (const [name, content] of Object.entries(forms)) t.same(await pairs(content), expected, name);
  t.same(
    await pairs('\ufeff{ // ours\n"Calibri": "Arial", "Café Sans": "Noto Sans", }', 'map.json'),
    expected,
    'a JSON object',
  );
  t.same(
    await pairs('[{"old": "Calibri", "new": "Arial"}, ["Café Sans", "Noto Sans"]]', 'map.json'),
    expected,
    'a JSON list',
  );
  t.same(
    await pairs(Buffer.from('826c827220826f835383568362834e2c4d656972796f', 'hex')),
    [['ＭＳ Ｐゴシック', 'Meiryo']],
    'Shift JIS',
  );
  t.same(await pairs("slot,old,new\nea,*,'+body"), [['ea:*', '+body']], 'a slot column');
});

t.test('where a map is unclear, the message names the line', async (t) => {
  const faults = [
    ['A,B\nC\n', /line 2: expected an old and a new font/],
    ['A,B\nC,D,E\n', /line 2: expected/],
    ['old,new\nA,B\nC;D\n', /line 3: expected/],
    [Buffer.from('A,B\n\nC,\xd8\xf0\xe8\xf4\xf2', 'latin1'), /line 3: cannot tell the encoding/],
    ['old,new\nA,\n', /holds no rule/],
    ['{\n"A": 1}', /line 2: expected/, 'map.json'],
    ['{\n"A" "B"}', /line 2: not valid JSON/, 'map.json'],
  ];
  for (const [content, message, name] of faults) {
    await t.rejects(read(content, name), { code: 'USAGE', message });
  }
  for (const file of [['A,B\n\na,C'], ['{"A": "B",\n\n"A": "C"}', 'map.json']]) {
    await t.rejects(read(...file).then(rewriteFonts), { message: /line 1\).*line 3\) conflict/ });
  }
});
