// A formula whose result changes with the new text is named, and one whose result stays is not.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { rewrite } from 'deckpipe';
import { replaceText } from 'deckpipe/transforms';
import { NS } from '../../support/package.js';
import { apply, folderWith, shell, slow } from '../../support/run.js';
import { SHEET, tablePart, workbookOf } from '../../support/sheets.js';

const RULE = replaceText({ 'Acme Ltd': 'Quay', Heron: 'Tern' });
const leftOf = ({ report }) =>
  report.warnings.flatMap(({ code, message }) => (code === 'text-left' ? message : []));

/** The formula goes into E1, and `key` into D2. */
const workbookWith = (formula, key = 'Acme Ltd') =>
  workbookOf(
    [
      ['Firm', 'Sum', 'Boat', 'Key', formula],
      ['Acme Ltd', 10, 'Heron', key],
      ['Bay', 5, 'Skua', 3],
      ['Cove', 2, 'Puffin'],
    ],
    {
      after: '<tableParts><tablePart r:id="rId1"/></tableParts>',
      names: { Firms: 'S!$A$2:$A$4', Heron: 'S!$B$2:$B$3' },
      parts: [
        tablePart(
          'ref="A1:C4"',
          `<tableColumns>${['Firm', 'Sum', 'Boat'].map((name, index) => `<tableColumn id="${index + 1}" name="${name}"/>`).join('')}</tableColumns>`,
        ),
      ],
    },
  );

const HARMED = [
  ['=SUMIF(A2:A4,"acme ltd",B2:B4)'],
  ['=SUMIF(A:A,"Acme*",B:B)'],
  ['=COUNTIF(A2:A4,"<>?cme*")'],
  ['=COUNTIF(A2:A4,"quay")'],
  ['=COUNTIF(A2:A4,">M")'],
  ['=IF(LEFT(A2,4)="Acme",1,0)'],
  ['=IF(A2<A3,1,0)'],
  ['=LEN(S!$A$2)'],
  ["=SUMPRODUCT(LEN('S'!A2:A4))"],
  ['=SUMPRODUCT(LEN(Firms))'],
  ['=SUMPRODUCT(LEN(T[Firm]))'],
  ['=SUMPRODUCT(--ISNUMBER(SEARCH("cme",A2:A4)))'],
  ['=LEN(INDEX(A2:A4,1))'],
  ['=LEN(INDIRECT("A2"))'],
  ['=LEN(OFFSET(B3,-1,-1))'],
  ['=SUM(INDIRECT(C2))'],
  ['=MATCH("B",A2:A4)'],
  ['=VLOOKUP("B",A2:B4,2,TRUE)'],
  ['=A2&" pays"'],
  ['=A2'],
  ['=SUMIF(A2:A4,D2,B2:B4)', 'ACME LTD'],
  ['=SUMIF(A2:A4,D2,B2:B4)', 'Acme*'],
  ['=SUMIF(A2:A4,D2,B2:B4)', 'Quay'],
  ['=SUMIF(A2:A4,D2&"*",B2:B4)', 'Acme'],
  ['=IF(A2=D2,1,0)', 'acme ltd'],
];
const UNHARMED = [
  ['=SUM(A1:D4)'],
  ['=COUNTA(A:A)'],
  ['=SUMIF(A2:A4,"Bay",B2:B4)'],
  ['=SUMIF(A2:A4,"C*",B2:B4)'],
  ['=SUMIF(A2:A4,D2,B2:B4)'],
  ['=SUMIFS(B2:B4,A2:A4,D2,B2:B4,">="&D3)'],
  ['=ROUND(VLOOKUP(D2,A2:B4,2,FALSE)/3,1)'],
  ['=INDEX(B2:B4,MATCH(D2,Firms,0))*2'],
  ['=IF(A2="",0,B2)'],
  ['=IF(A2=D2,1,0)'],
  ['=LEN(A3)+LEN("Acme, (really)")'],
  ['=SUMPRODUCT(ROUND(T[Sum],0))'],
];
const results = await Promise.all(
  [...HARMED, ...UNHARMED].map((entry) => apply(workbookWith(...entry), RULE)),
);
const labelOf = (index) => [...HARMED, ...UNHARMED][index].join(' with ');

t.test('a formula is named if the new text may change its result', async (t) => {
  for (const [index, result] of results.entries()) {
    const named = leftOf(result).map((message) => /the formula in (\S+)/.exec(message)?.[1]);
    t.same(named, index < HARMED.length ? ['S!E1'] : [], labelOf(index));
  }
});

const hasCalc = !slow.skip && (await shell('which localc')).status === 0;

t.test(
  'LibreOffice finds another value for just those formulas',
  { skip: !hasCalc && 'is slow, and needs LibreOffice Calc' },
  async (t) => {
    const pairs = results.flatMap(({ input, bytes }, index) => [
      [`${index}-old.xlsx`, input],
      [`${index}-new.xlsx`, bytes],
    ]);
    const cwd = folderWith(t, Object.fromEntries(pairs));
    await shell(
      `soffice -env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))} --headless --convert-to csv *.xlsx`,
      { cwd },
    );
    const valueIn = (name) =>
      readFileSync(join(cwd, `${name}.csv`), 'utf8')
        .split(/\r?\n/)[0]
        .replace('Firm,Sum,Boat,Key,', '');
    for (const index of results.keys()) {
      const [before, after] = [valueIn(`${index}-old`), valueIn(`${index}-new`)];
      t.notMatch(before, /^(#|Err|$)/, 'it had a value');
      t.equal(before !== after, index < HARMED.length, `${labelOf(index)}: ${before}, then ${after}`);
    }
  },
);

t.test('formulas that are filled down, or belong to no cell, are checked too', async (t) => {
  const shared = workbookOf([
    ['Bay', '<c><f t="shared" ref="B1:B2" si="0">LEN(A1)</f></c>'],
    ['Heron', '<c><f t="shared" si="0"/></c>'],
  ]);
  t.match(leftOf(await apply(shared, RULE)), { length: 1, 0: /formula in S!B1 .*"Heron" in S!A2/ });

  const office = 'http://schemas.microsoft.com/office';
  const after =
    '<conditionalFormatting sqref="A1:A9"><cfRule type="cellIs" priority="1"><formula>"heron"</formula></cfRule></conditionalFormatting>' +
    '<dataValidations><dataValidation type="custom" sqref="A1:A2"><formula1>LEN(A1)=5</formula1></dataValidation></dataValidations>' +
    `<extLst><ext uri="x" xmlns:x14="${office}/spreadsheetml/2009/9/main" xmlns:xm="${office}/excel/2006/main"><x14:conditionalFormatting>` +
    '<x14:cfRule><xm:f>$A1="Heron"</xm:f></x14:cfRule><xm:sqref>A3</xm:sqref></x14:conditionalFormatting></ext></extLst>';
  const files = workbookOf([['Bay'], ['Heron']], { after, names: { First: 'LEFT(S!$A$2,1)' } });
  for (const options of [{}, { parts: ['strings'] }]) {
    t.match(leftOf(await apply(files, RULE, options)), [
      /the name "First"/,
      /the conditional format of A1:A9 looks for "heron"/,
      /the validation of A1:A2/,
      /the conditional format of A3 looks for "Heron"/,
    ]);
  }
});

t.test("an array's further cells are results, and stay", async (t) => {
  const files = workbookOf([
    ['bay', '<c t="str"><f t="array" ref="B1:B2">PROPER(A1:A2)</f><v>Bay</v></c>'],
    ['heron', '<c t="str"><v>Heron</v></c>', '<c t="str"><v>Heron</v></c>'],
    ['', '<c t="str"><v>Heron</v></c>'],
  ]);
  const result = await apply(files, RULE);
  t.same(result.xml(SHEET).match(/Heron|Tern/g), ['Heron', 'Tern', 'Tern']);
  t.match(leftOf(result), [/S!B2 last gave "Heron"/]);
});

t.test('a column of formulas gives a few warnings, and a bare sheet is checked too', async (t) => {
  const rows = Array.from({ length: 50 }, (_, row) => ['Heron', `=LEN(A${row + 1})`]);
  t.match(leftOf(await apply(workbookOf(rows), RULE)), { length: 11, 10: /40 more formulas/ });
  const bare = `<worksheet xmlns="${NS.x}"><sheetData><row><c><f>B1="Heron"</f></c></row></sheetData></worksheet>`;
  t.match(leftOf({ report: await rewrite(Buffer.from(bare), null, [RULE]) }), [
    /formula in A1 holds "Heron"/,
  ]);
});
