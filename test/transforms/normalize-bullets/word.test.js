import t from 'tap';
import { normalizeBullets } from 'deckpipe/transforms';
import { content, deck } from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { newErrors, paragraphsOf } from '../../support/oracles.js';
import { all, parse } from '../../support/package.js';
import { apply, applyStable, folderWith } from '../../support/run.js';

import { HOUSE } from './helpers.js';

t.test('in Word, typed lists become real ones', async (t) => {
  const heading = (text) => wordParagraph(text, '<w:pStyle w:val="Heading1"/>');
  const lines = [
    heading('1. One'),
    heading('2. Two'),
    '- a',
    wordParagraph(wordRun('-') + wordRun('\tb'), '<w:ind w:left="9"/>'),
    'prose',
    '4. c',
    '\ta) d',
    '\tb) e',
    '5. f',
    '- alone',
  ];
  const result = await applyStable(t, document(lines), normalizeBullets());
  const body = result.xml('word/document.xml');
  t.same(paragraphsOf(body), ['1. One', '2. Two', 'a', 'b', 'prose', 'c', 'd', 'e', 'f', '- alone']);

  const numbering = parse(result.xml('word/numbering.xml'));
  const value = (node, name) => all(node, name)[0]?.getAttribute('w:val');
  const shown = all(parse(body), 'numPr').map((member) => {
    const list = all(numbering, 'num').find(
      (each) => each.getAttribute('w:numId') === value(member, 'numId'),
    );
    const definition = all(numbering, 'abstractNum').find(
      (each) => each.getAttribute('w:abstractNumId') === value(list, 'abstractNumId'),
    );
    const level = all(definition, 'lvl')[value(member, 'ilvl')];
    return [value(level, 'numFmt'), value(level, 'lvlText'), value(list, 'startOverride')].join(' ').trim();
  });
  t.same(shown, [
    'bullet •',
    'bullet •',
    'decimal %1. 4',
    'lowerLetter %2) 1',
    'lowerLetter %2) 1',
    'decimal %1. 4',
  ]);
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);
});

t.test('in Word, a house style restyles the list definitions', async (t) => {
  const level = (index, format, text, font) =>
    `<w:lvl w:ilvl="${index}"><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${font ? `<w:rPr>${wordFonts(font)}</w:rPr>` : ''}</w:lvl>`;
  const definitions = [
    level(0, 'bullet', '\uf0b7', 'Symbol') + level(1, 'bullet', '\uf0fc', 'Wingdings'),
    level(0, 'decimal', '%1.'),
    level(0, 'decimal', '%1.') + level(1, 'decimal', '%1.%2'),
  ];
  const numbering = definitions
    .map((levels, id) => `<w:abstractNum w:abstractNumId="${id}">${levels}</w:abstractNum>`)
    .join('');
  const result = await applyStable(
    t,
    document('• typed', { numbering: `${numbering}<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>` }),
    normalizeBullets(HOUSE),
  );
  const xml = result.xml('word/numbering.xml');
  t.same(xml.match(/(?<=lvlText w:val=")[^"]*/g).slice(0, 7), [
    '▪',
    '\uf0fc',
    '%1)',
    '%1.',
    '%1.%2',
    '▪',
    '–',
  ]);
  t.match(
    xml,
    '<w:ind w:left="360" w:hanging="360"/></w:pPr><w:rPr><w:color w:val="C00000"/><w:sz w:val="20"/></w:rPr>',
  );
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);
});

t.test('in Word, indents give the level, markers keep their look, and no stray id is captured', async (t) => {
  const lines = [
    wordParagraph('prose', '<w:numPr><w:numId w:val="1"/></w:numPr>'),
    wordParagraph(wordRun('1. a', '<w:b/><w:sz w:val="48"/>'), '<w:ind w:left="360" w:right="99"/>'),
    wordParagraph('• b', `<w:ind w:left="1440"/><w:rPr>${wordFonts('Wingdings')}</w:rPr>`),
    wordParagraph('2. c', '<w:ind w:left="720" w:hanging="360"/>'),
  ];
  const body = (await applyStable(t, document(lines), normalizeBullets())).xml('word/document.xml');
  t.same(body.match(/(?<=(ilvl|numId) w:val=")\d/g).join(' '), '1 0 2 1 3 0 2');
  t.match(body, '<w:ind w:right="99"/><w:rPr><w:b/><w:sz w:val="48"/></w:rPr></w:pPr>');
  t.notMatch(body, 'Wingdings');
});

const listStyle = (id, name, more = '') =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${more}</w:style>`;
const styled = (id, text = 'x', more = '') => wordParagraph(text, `<w:pStyle w:val="${id}"/>${more}`);
const inList = (id) => `<w:numPr><w:numId w:val="${id}"/></w:numPr>`;

t.test('in Word, list styles that are tied to no list get their markers', async (t) => {
  const styles =
    listStyle('Puces', 'List Bullet') +
    listStyle('Own', 'Own', '<w:basedOn w:val="Puces"/>') +
    listStyle('Steps', 'List Number', `<w:pPr>${inList(7)}</w:pPr>`);
  const lines = [
    ...['Puces', 'Own', 'Steps', 'ListBullet2', 'Steps'].map((id) => styled(id)),
    'prose',
    styled('Steps'),
    styled('Puces', 'taken off', inList(0)),
  ];
  const result = await applyStable(t, document(lines, { styles }), normalizeBullets());
  const members = all(parse(result.xml('word/document.xml')), 'numPr').map((member) =>
    ['ilvl', 'numId'].map((name) => all(member, name)[0]?.getAttribute('w:val')).join('/'),
  );
  t.same(members, ['0/8', '0/8', '0/9', '1/8', '0/9', '0/10', '/0'], 'numbers start again after prose');
  t.match(result.xml('word/numbering.xml'), /"bullet"\/><w:lvlText w:val="•".*"decimal"/);
  t.same(result.report.details.normalizeBullets.added, { bullets: 3, numbers: 3 });
  t.same(await newErrors(folderWith(t), '.docx', result.input, result.bytes), []);
});

t.test('in Word, a list style that has its list stays, and so does a check box', async (t) => {
  const files = document(styled('ListBullet'), {
    styles: listStyle('ListBullet', 'List Bullet', `<w:pPr>${inList(1)}</w:pPr>`),
    numbering:
      `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="\uf071"/><w:rPr>${wordFonts('Wingdings')}</w:rPr></w:lvl></w:abstractNum>` +
      '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
  });
  const { report } = await apply(files, normalizeBullets({ chars: ['▪'] }));
  t.match(report, { status: 'unchanged', details: { normalizeBullets: { left: { '❑': 1 } } } });
});

/** Each paragraph with the number that Word counts for it, as `level|number text`, or as it is typed. */
async function countedAfter(t, lines) {
  const { xml, files } = await applyStable(t, document(lines), normalizeBullets());
  const numbering = files['word/numbering.xml'] && parse(xml('word/numbering.xml'));
  const value = (node, name) => all(node, name)[0]?.getAttribute('w:val');
  const find = (name, id) => all(numbering, name).find((each) => each.getAttribute(`w:${name}Id`) === id);
  const counters = {};
  return all(parse(xml('word/document.xml')), 'p').map((each) => {
    const [id, level] = [value(each, 'numId'), Number(value(each, 'ilvl'))];
    if (!id) return each.textContent;
    const levels = all(find('abstractNum', value(find('num', id), 'abstractNumId')), 'lvl');
    const startOf = (at) => Number(value(find('num', id), 'startOverride') ?? value(levels[at], 'start'));
    const counts = (counters[id] = (counters[id] ?? []).slice(0, level + 1));
    counts[level] = counts[level] === undefined ? startOf(level) : counts[level] + 1;
    const label = value(levels[level], 'lvlText').replace(
      /%(\d)/g,
      (_, at) => counts[at - 1] ?? startOf(at - 1),
    );
    return `${level}|${label} ${each.textContent}`;
  });
}

t.test('in Word, a list is converted whole, whatever slips and prose it has', async (t) => {
  const whole = ['0|1. One', '0|2. Two', '0|3. Three', '0|4. Four'];
  t.same(await countedAfter(t, ['\t1. One', '\t2. Two', '   \t3. Three', '\t4. Four']), whole);
  t.same(await countedAfter(t, ['1. One', '2. Two', '   3. Three', '4. Four']), whole);
  t.same(
    await countedAfter(t, ['1. One', 'Prose', '2. Two', '3. Three', 'Prose', '4. Four']),
    whole.toSpliced(3, 0, 'Prose').toSpliced(1, 0, 'Prose'),
  );
});

t.test('in Word, a typed outline becomes a list that shows the same numbers', async (t) => {
  const heading = (text) => wordParagraph(text, '<w:pStyle w:val="Heading1"/>');
  const becomes = async (...expected) => {
    const typed = expected.map((line) =>
      line.replace(/^\d\|/, '').replace(/^#(.*)/, (_, text) => heading(text)),
    );
    t.same(
      await countedAfter(t, typed),
      expected.map((line) => line.replace('#', '')),
    );
  };
  await becomes(
    '0|1. Hire',
    '1|1.1. Book',
    'Prose',
    '1|1.2. Pay',
    '2|1.2.1 Cash',
    '0|2. Use',
    '1|2.1. Dry',
    '0|3. End',
  );
  await becomes('#1. Hire', '1|1.1 Book', '1|1.2 Pay', '#2. Use', '1|2.1 Dry');
  await becomes('0|4 Hire', '1|4.1 Book', '1|4.3 Pay', '1|4.3 Sign', '0|5 Use', '1|5.1 Dry');
  await becomes('0|1. Hire', '1|1.1 Book', '0|1. Call', '0|2. Write', '1|1.2 Pay', '0|2. Use');
  await becomes('1.1 Litres', '1.2 Litres', '1. Sales', '1.1 million tickets', '1.1. Mai');
});

t.test('a deck has no such numbers, so all of its outline stays typed', async (t) => {
  const lines = ['1. Hire', '2. Use', '2.1 Dry', '3. End'];
  t.same(paragraphsOf((await apply(deck(content(lines)), normalizeBullets())).xml()), lines);
});
