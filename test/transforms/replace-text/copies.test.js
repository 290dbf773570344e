// What a workbook keeps twice changes in both places, or the user is told.
import t from 'tap';
import { replaceText } from 'deckpipe/transforms';
import { newErrors } from '../../support/oracles.js';
import { all, parse } from '../../support/package.js';
import { apply, applyStable, folderWith } from '../../support/run.js';
import { SHEET, spreadsheetPart, tablePart, workbookOf } from '../../support/sheets.js';

const RULE = replaceText({ Acme: 'Quay' });
const ROWS = [['Firm'], ['Acme'], ['Bay']];
const leftOf = ({ report }) =>
  report.warnings.flatMap(({ code, message }) => (code === 'text-left' ? message : []));
const valuesOf = (xml, name, attribute) =>
  all(parse(xml), name).map((element) => element.getAttribute(attribute));

t.test("a filter's values follow their cells, as far as Excel allows", async (t) => {
  async function filtered(xml, rules, rows = ROWS) {
    const after = `<autoFilter ref="A1:A3"><filterColumn colId="0">${xml}</filterColumn></autoFilter>`;
    const result = await apply(workbookOf(rows, { after }), replaceText(rules));
    return [/colId="0">(.*)<\/filterColumn/.exec(result.xml(SHEET))[1], leftOf(result).length];
  }
  const ticked = (value) => `<filters><filter val="${value}"/></filters>`;
  const custom = (value) => `<customFilters><customFilter val="${value}"/></customFilters>`;
  t.same(await filtered(ticked('Acme'), { Acme: 'Quay' }), [ticked('Quay'), 0]);
  t.same(await filtered(custom('Acme*'), { Acme: 'Quay' }), [custom('Quay*'), 0]);
  t.same(await filtered(custom('Ac*'), { Acme: 'Quay' }), [custom('Ac*'), 1], 'a wildcard misses its cell');
  t.same(
    await filtered(ticked('ACME'), { Acme: 'Quay' }),
    [ticked('ACME'), 1],
    'so does another letter case',
  );
  t.same(await filtered(ticked('Acme'), { Acme: 'Quay' }, [...ROWS, ['ACME']]), [ticked('Quay'), 1]);
  t.same(await filtered(ticked('Acme'), { Acme: 'Bay' }), [ticked('Bay'), 1], 'it shows further rows');
  t.same(await filtered(ticked('Acme'), { Acme: '' }), ['<filters blank="1"></filters>', 1]);
  t.same(await filtered(custom('Acme'), { Acme: '' }), [custom('Acme'), 1]);
  t.same(await filtered(ticked('Acme'), { Acme: 'x'.repeat(256) }), [ticked('Acme'), 1]);
});

t.test("a table's totals label and filter go with their cells, whatever the scope", async (t) => {
  const table = tablePart(
    'ref="A1:A3" totalsRowCount="1"',
    '<autoFilter ref="A1:A2"><filterColumn colId="0"><filters><filter val="Acme"/></filters></filterColumn></autoFilter>' +
      '<tableColumns><tableColumn id="1" name="Firm" totalsRowLabel="Acme total"/></tableColumns>',
  );
  const files = workbookOf([['Firm'], ['Acme'], ['Acme total']], { parts: [table] });
  for (const [parts, name] of [
    [undefined, 'Quay'],
    [['strings'], 'Quay'],
    [['sheets'], 'Acme'],
  ]) {
    const { xml } = await applyStable(t, files, RULE, { parts });
    t.same((xml('xl/strings.xml') + xml('xl/table.xml')).match(/Acme|Quay/g), Array(4).fill(name));
  }
});

t.test('a typed drop-down list follows its cells', async (t) => {
  async function listed(list, rules, options) {
    const after = `<dataValidations><dataValidation type="list" sqref="A2:A3" prompt="Is it Acme?"><formula1>"${list}"</formula1></dataValidation></dataValidations>`;
    const result = await apply(workbookOf(ROWS, { after }), replaceText(rules), options);
    return [
      ...valuesOf(result.xml(SHEET), 'dataValidation', 'prompt'),
      all(parse(result.xml(SHEET)), 'formula1')[0].textContent,
      leftOf(result).length,
    ];
  }
  t.same(await listed('Acme,Bay,Acme UK', { Acme: 'The "Quay"' }), [
    'Is it The "Quay"?',
    '"The ""Quay"",Bay,The ""Quay"" UK"',
    0,
  ]);
  t.same(await listed('Acme,Bay', { Acme: 'Quay' }, { parts: ['strings'] }), [
    'Is it Acme?',
    '"Quay,Bay"',
    0,
  ]);
  t.same(await listed('Acme,Bay', { Acme: 'Quay' }, { parts: ['sheets'] }), ['Is it Quay?', '"Acme,Bay"', 0]);
  t.same(await listed('Acme,Bay', { Acme: 'Quay, Inc.' }), ['Is it Quay, Inc.?', '"Acme,Bay"', 1]);
  t.same(await listed('Acme,Bay', { Acme: 'x'.repeat(255) }), ['Is it Acme?', '"Acme,Bay"', 2]);
});

t.test("a pivot table's items and captions follow their cells", async (t) => {
  const part = (name, type, xml, links) => ({
    name: `xl/${name}.xml`,
    type: `spreadsheetml.${type}`,
    xml,
    links,
  });
  const pivoted = (source) =>
    workbookOf([...ROWS, ['Acme sales']], {
      parts: [
        part(
          'cache',
          'pivotCacheDefinition',
          spreadsheetPart(
            'pivotCacheDefinition',
            `${source}<cacheFields><cacheField name="Firm"><sharedItems><s v="Acme"/><s v="Bay"/></sharedItems></cacheField></cacheFields>`,
          ),
          [['pivotCacheRecords', 'xl/records.xml']],
        ),
        part(
          'records',
          'pivotCacheRecords',
          spreadsheetPart('pivotCacheRecords', '<r><x v="0"/><s v="Acme"/></r>'),
        ),
        part(
          'pivot',
          'pivotTable',
          spreadsheetPart(
            'pivotTableDefinition',
            '<dataFields><dataField name="Acme sales" fld="1"/></dataFields>',
          ),
        ),
      ],
    });
  const own = pivoted('<cacheSource type="worksheet"><worksheetSource ref="A1:A3" sheet="S"/></cacheSource>');
  const itemsOf = ({ xml }) => valuesOf(xml('xl/cache.xml'), 's', 'v');

  const followed = await applyStable(t, own, RULE);
  t.same([itemsOf(followed), leftOf(followed)], [['Quay', 'Bay'], []]);
  t.match(followed.xml('xl/records.xml') + followed.xml('xl/pivot.xml'), /v="Quay"[^]*name="Quay sales"/);
  const merged = await apply(own, replaceText({ Acme: 'BAY' }));
  t.match([itemsOf(merged), leftOf(merged)], [['Acme', 'Bay'], [/item "Acme" cannot follow/]]);
  const external = await apply(pivoted('<cacheSource type="external" connectionId="1"/>'), RULE);
  t.match([itemsOf(external), leftOf(external)], [['Acme', 'Bay'], [/will come back from its source/]]);
});

t.test('the rest of a value keeps its meaning, however it is escaped', async (t) => {
  const decode = (text) =>
    text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  for (const rest of [
    '_x005F_x0041_x000D_',
    '_x005F_x0041_x005F_x0042_',
    '_x000D_x0041_',
    '_x005F_x0041_xD800_',
  ]) {
    const { xml } = await apply(workbookOf([[`Acme ${rest}`]]), RULE);
    t.equal(decode(parse(xml('xl/strings.xml')).documentElement.textContent), `Quay ${decode(rest)}`);
  }
});

t.test("a number format's words and a link's tip change", async (t) => {
  const files = workbookOf(ROWS, {
    after: '<hyperlinks><hyperlink ref="A2" location="Acme" tooltip="To Acme"/></hyperlinks>',
    styles: '<numFmts><numFmt numFmtId="164" formatCode="0\\&quot;&quot; Acme points&quot;;Acme"/></numFmts>',
  });
  const { xml } = await applyStable(t, files, RULE);
  t.same(valuesOf(xml('xl/styles.xml'), 'numFmt', 'formatCode'), ['0\\"" Quay points";Acme']);
  t.match(xml(SHEET), 'location="Acme" tooltip="To Quay"');
});

t.test('a cell that gains a line wraps, and its row can grow', async (t) => {
  const files = workbookOf(ROWS);
  files[SHEET] = files[SHEET].replace('<row r="2"', '$& ht="15"');
  const { xml, input, bytes, report } = await applyStable(
    t,
    files,
    replaceText({ Acme: 'Pier Road\r\nSaltby' }),
  );
  t.match(xml('xl/strings.xml'), '<t xml:space="preserve">Pier Road\nSaltby</t>');
  t.same(valuesOf(xml(SHEET), 'c', 's'), [null, '1', null]);
  t.match(
    xml('xl/styles.xml'),
    'count="2"><xf fontId="0"/><xf fontId="0" applyAlignment="1"><alignment wrapText="1"/>',
  );
  t.notMatch(xml(SHEET), 'ht=');
  t.same([report.warnings, await newErrors(folderWith(t), '.xlsx', input, bytes)], [[], []]);

  files[SHEET] = files[SHEET].replace('ht="15"', '$& customHeight="1"');
  t.match((await apply(files, replaceText({ Acme: 'a\nb' }))).report.warnings, [{ code: 'line-hidden' }]);
});
