// How often the whole rebrand goes over the parts of a document or a workbook.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { rebrand } from 'deckpipe/transforms';
import { document, wordField, wordFonts, wordParagraph, wordRun } from '../../support/documents.js';
import { decode, unzip } from '../../support/package.js';
import { countPasses, over } from '../../support/passes.js';
import { ROOT, slow } from '../../support/run.js';
import { SHEET, tablePart, workbookOf } from '../../support/sheets.js';

const BODY = 'word/document.xml';
const sample = (name) => readFileSync(join(ROOT, 'samples', name));

async function passesOver(files) {
  const { parses, edits, bytes } = await countPasses(
    files,
    await rebrand(join(ROOT, 'samples/brand/brand.json')),
  );
  const result = await unzip(bytes);
  // The package's own lists are not counted.
  const ofParts = (counts) =>
    Object.fromEntries(Object.entries(counts).filter(([name]) => /^(word|xl)\/.*\.xml$/.test(name)));
  return { parses: ofParts(parses), edits: ofParts(edits), xml: (name) => decode(result[name]) };
}

const report = (more = []) =>
  document(
    [
      '<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>Harbour Ferries</w:t></w:r></w:p>',
      wordParagraph(wordRun('In red', `${wordFonts('Arial')}<w:color w:val="8B1A1A"/><w:sz w:val="24"/>`)),
      wordParagraph('An item', '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>'),
      wordParagraph(wordField('DOCVARIABLE client', 'Harbour Ferries')),
      '港のフェリー',
      ...more,
    ],
    {
      header: wordParagraph('Harbour Ferries'),
      settings: '<w:displayBackgroundShape/><w:linkStyles/>',
      fontTable: '<w:font w:name="Arial"/>',
      numbering:
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="■"/></w:lvl></w:abstractNum>' +
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
    },
  );

for (const [what, files, options] of [
  ['a letter with a logo', () => sample('old/letter.docx')],
  ['a report with lists, fields and linked styles', report],
  [
    'a body that is too large to inflate at once',
    () => report(Array(12_000).fill('Harbour Ferries sail at nine.')),
    slow,
  ],
]) {
  t.test(`in ${what}, no part is parsed more than three times or edited twice`, options ?? {}, async (t) => {
    const { parses, edits, xml } = await passesOver(files());
    t.same(over(3, parses), {});
    t.same(over(1, edits), {});
    t.ok(parses[BODY] > 0 && edits[BODY] > 0, 'the passes are seen');
    t.match(xml(BODY), 'Quayline');
    t.match(xml('word/styles.xml'), 'w:lineRule=', 'keep has sized the text');
  });
}

t.test('no part of a workbook is parsed more than three times', async (t) => {
  const columns =
    '<tableColumns><tableColumn id="1" name="Line"/><tableColumn id="2" name="Fare"/></tableColumns>';
  const fares = workbookOf(
    [['Line', 'Fare'], ['Harbour Ferries', 4], ['=COUNTIF(A2:A2,"Harbour Ferries")']],
    {
      parts: [tablePart('ref="A1:B2"', columns)],
    },
  );
  const { parses, edits, xml } = await passesOver(fares);
  t.same(over(3, parses), {});
  t.same(
    over(1, edits),
    { [SHEET]: 2, 'xl/strings.xml': 2 },
    'keep reads only the cells and their text ahead',
  );
  t.match(xml('xl/strings.xml'), 'Quayline');
});
