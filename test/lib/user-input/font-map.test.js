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
    'UTF-16BE': Buffer.from(`\ufeff${PLAIN}`, 'utf16le').swap16(),
    "a German Excel's CSV UTF-8": `\ufeff${PLAIN.replaceAll(',', ';').replaceAll('\n', '\r\n')}`,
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
    await pairs(Buffer.from('old;new;note\r\nCalibri;Arial;für Text\r\n', 'latin1')),
    [['Calibri', 'Arial']],
    'a code page, outside the rules',
  );
  t.same(await pairs("slot,old,new\nea,*,'+body"), [['ea:*', '+body']], 'a slot column');
});

t.test('where a map is unclear, the message names the line', async (t) => {
  const faults = [
    ['A,B\nC\n', /line 2: expected an old and a new font/],
    ['A,B\nC,D,E\n', /line 2: expected/],
    ['old,new\nA,B\nC;D\n', /line 3: expected/],
    // In Czech, these bytes are "Kovač".
    [Buffer.from('A,B\n\nC,Kovaè', 'latin1'), /line 3: "Kova." is not UTF-8.*"CSV UTF-8"/],
    [Buffer.from('826c827220826f835383568362834e2c4d656972796f', 'hex'), /line 1: .* is not UTF-8/],
    [Buffer.from('{\n"Café": "B"}', 'latin1'), /line 2: .* is not UTF-8/, 'map.json'],
    [Buffer.from(PLAIN, 'utf16le'), /line 1: .*UTF-16 without a byte-order mark/],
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
