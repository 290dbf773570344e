// Raises every code of the catalogue. The rules behind each are tested with its transform.
import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { inspect, rewriteAll } from 'deckpipe';
import {
  applyAutofit,
  applyFormat,
  applyTemplate,
  checkResult,
  embedFonts,
  normalizeBullets,
  replacePictures,
  replaceText,
  rewriteColors,
  rewriteFonts,
  stripProofing,
} from 'deckpipe/transforms';
import {
  content,
  deck,
  fill,
  latin,
  paragraph,
  run,
  shape,
  signedDeck,
  table,
  title,
} from '../../support/deck.js';
import { document, wordFonts, wordParagraph, wordRun, workbook } from '../../support/documents.js';
import { box, line, overfull, tight } from '../../support/flagged.js';
import { trueType } from '../../support/font.js';
import { BRAND, COVER } from '../../support/moved.js';
import { withPart, zip } from '../../support/package.js';
import { blipFill, logo, pic, withPictures } from '../../support/pictures.js';
import { apply, deckpipeOn, folderWith, posixOnly, ROOT, SLIDE } from '../../support/run.js';
import { SHEET, workbookOf } from '../../support/sheets.js';
import { importSource } from '../../support/source.js';
import { brandTemplate, oldDeck, panel, presentation, slideNumber, themed } from '../../support/template.js';

const { CATALOGUE } = await importSource('lib/findings/catalogue/index.ts');
const [OLD, NEW] = [await logo('ACME'), await logo('', { symbol: '#00aa77' })];
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const FONTS = rewriteFonts({ '*': 'Georgia' });
const WIDER = applyFormat({ set: { 'run.spacing': '6pt' } });
const OBJECT =
  '<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="9" name="Object"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>' +
  '<p:xfrm><a:off x="900000" y="1900000"/><a:ext cx="900000" cy="900000"/></p:xfrm><a:graphic><a:graphicData uri="ole">' +
  '<p:oleObj progId="Equation.3"><p:embed/></p:oleObj></a:graphicData></a:graphic></p:graphicFrame>';
const ALL_ARTWORK = await zip(
  presentation({
    master: { shapes: title('Title', { frame: [56, 28, 856, 74] }) },
    layouts: [
      {
        name: 'Dots',
        shapes:
          title('Title') +
          Array.from({ length: 60 }, (_, at) =>
            panel([(at % 10) * 96, 110 + Math.floor(at / 10) * 72, 50, 40], themed('accent1')),
          ).join(''),
      },
    ],
  }),
);

const found = async (...args) => (await apply(...args)).report.warnings;
const changed = (files, handlers) =>
  found(files, [{ name: 'edit', parts: ['slides'], visit: () => handlers }, checkResult()]);
const autofit = (mode, more) => applyAutofit({ mode, installedFonts: false, ...more });
const moved = (slides, more, template = BRAND) => found(oldDeck(slides, more), applyTemplate(template));
const withLogo = (shapes, bytes) => withPictures(deck(shapes), { [SLIDE]: { logo: bytes } });
const swap = (from, to) => replacePictures([{ from, to }]);
const inFont = (font, text = 'a') => shape(paragraph(run(text, '', latin(font))));
const withWorkbook = (bytes) =>
  withPart(deck(''), {
    from: SLIDE,
    type: 'package',
    name: 'ppt/a.xlsx',
    contentType: `${OFFICE}.spreadsheetml.sheet`,
    content: bytes,
  });
const withFonts = (t, files) =>
  found(deck(inFont('Harbor Sans')), autofit('fit', { fontDirs: [folderWith(t, files)] }));
const search = async (folder) => (await rewriteAll([folder], [FONTS], { dryRun: true })).warnings;

/** For each code: how to raise it, and what its warning then holds. */
let audited;
async function auditOfSample() {
  const options = { brand: join(ROOT, 'samples/brand/brand.json'), pictures: false };
  return (await (audited ??= inspect(join(ROOT, 'samples/old/winter-review.pptx'), options))).offBrand;
}

const CASES = {
  'cut-word': [
    () => found(deck(tight()), [WIDER, autofit('refit')]),
    { variant: 'box', data: { word: 'Timetables' }, slide: 1, partKind: 'slides' },
  ],
  'off-slide': [
    () => found(deck(table([[line('a')]], [900, 50, 400])), autofit('refit')),
    { variant: 'wide-table', data: { points: 340 } },
  ],
  overlap: [
    () =>
      found(deck(box('x'.repeat(20), [50, 50, 800, 50]) + box('Next door', [320, 50, 300, 50])), [
        WIDER,
        autofit('keep', { minFontSize: 20 }),
      ]),
    { variant: 'collision', data: { what: 'text', other: { kind: 'shape', text: 'Next door' } } },
  ],
  overflow: [() => found(deck(overfull()), autofit('refit')), { variant: 'box', preexisting: true }],
  'pages-may-move': [
    () =>
      found(document(Array(60).fill(wordParagraph(wordRun('little '.repeat(80), wordFonts('Arial'))))), [
        rewriteFonts({ Arial: 'Courier New' }),
        autofit('keep', { minFontSize: 20 }),
      ]),
    { variant: 'drift', data: { hasContents: false }, partKind: 'document' },
  ],
  'small-text': [
    () => found(deck(box('a', [50, 50, 300, 100])), applyFormat({ set: { 'run.size': '8pt' } })),
    { data: { before: 20, after: 8 } },
  ],
  'small-figure': [
    () =>
      changed(withLogo(pic('logo', [50, 50, 600, 400]), OLD), {
        'a:ext': (size) => size.set('cx', 12700 * 96),
      }),
    { data: { percent: 40 } },
  ],
  'empty-slide': [() => changed(deck(tight()), { 'p:sp': (shape) => shape.remove() }), { slide: 1 }],
  unmeasured: [
    () => found(deck(tight({ fit: '<a:prstTxWarp prst="textWave1"/>' })), autofit('refit')),
    { data: { obstacle: 'word-art' } },
  ],
  'nothing-to-keep': [() => found(deck(''), autofit('keep')), { transform: 'applyAutofit' }],

  'off-page': [
    () =>
      found(
        document(
          `<w:tbl><w:tblPr><w:tblW w:w="14000" w:type="dxa"/></w:tblPr><w:tr><w:tc>${wordParagraph('a')}</w:tc></w:tr></w:tbl>`,
        ),
        autofit('fit'),
      ),
    { variant: 'content', data: { what: 'table', points: 160 }, page: 1, preexisting: true },
  ],
  'over-artwork': [
    () => moved([title('Fares') + box('a', [20, 110, 680, 380], { look: fill('EEEEEE') })], {}, ALL_ARTWORK),
    { slide: 1 },
  ],
  'picture-kept': [
    () =>
      moved([COVER, ...Array(4).fill(title('Fares') + pic('acme', [620, 490, 90, 30]))], {
        pictures: { acme: OLD },
      }),
    { data: { slides: 4, savedAs: /\.png$/ } },
  ],
  'logo-twice': [
    async () =>
      moved(
        Array(2).fill(title('Fares') + pic('nova', [300, 300, 90, 30])),
        { pictures: { nova: NEW } },
        await zip(brandTemplate({ logo: NEW })),
      ),
    { variant: 'template' },
  ],
  'footer-lost': [
    () =>
      changed(deck(tight() + slideNumber({ frame: [800, 500, 60, 30] })), {
        'a:fld': (field) => field.remove(),
      }),
    { variant: 'number' },
  ],
  'background-dropped': [
    () =>
      moved([{ background: blipFill('acme'), shapes: COVER }, title('Fares')], { pictures: { acme: OLD } }),
    { slide: 1 },
  ],
  'words-dropped': [
    () => moved([title('Fares')], { master: { shapes: box('Registered in Leith', [10, 515, 300, 20]) } }),
    { data: { words: 'Registered in Leith' } },
  ],
  'object-left': [() => moved([COVER, title('Fares') + OBJECT]), { slide: 2 }],

  'text-left': [
    () => found(deck(shape(['Harbour', 'Ferries'])), replaceText({ 'Harbour Ferries': 'Quay' })),
    { variant: 'two-paragraphs', data: { text: 'Harbour Ferries' } },
  ],
  'address-changed': [
    () => found(deck(shape('desk@acme.org')), replaceText({ acme: 'quay' })),
    { data: { from: 'desk@acme.org', to: 'desk@quay.org' } },
  ],
  'line-hidden': [
    () => {
      const files = workbookOf([['Acme']]);
      files[SHEET] = files[SHEET].replace('<row r="1"', '$& ht="15" customHeight="1"');
      return found(files, replaceText({ Acme: 'a\nb' }));
    },
    { data: { cells: ['A1'] } },
  ],
  'list-left': [
    () => {
      const lettered = paragraph('x', '', '<a:buAutoNum type="alphaLcParenR"/>');
      const layoutList = '<a:lvl1pPr><a:buAutoNum type="arabicPeriod"/></a:lvl1pPr>';
      return found(
        deck(content(['a', 'b', lettered, lettered]), { layoutList }),
        normalizeBullets({ numbering: ['a)'] }),
      );
    },
    { shape: 'Content' },
  ],

  'missing-glyphs': [
    () => found(deck(inFont('Montserrat', 'Πει')), autofit('fit')),
    { data: { font: 'Montserrat', letters: ['Π', 'ε', 'ι'] } },
  ],
  'font-left': [
    () => found(deck(inFont('Lato Light')), rewriteFonts({ Lato: 'Inter' })),
    { variant: 'style', data: { font: 'Lato Light', from: 'Lato', to: 'Inter' } },
  ],
  'theme-font-left': [
    () => found(deck(''), rewriteFonts({ Calibri: 'Inter' }), { slides: '1' }),
    { data: { font: 'Calibri' } },
  ],
  'emphasis-lost': [
    () =>
      found(
        deck(shape(paragraph(['', 'b="1"'].map((bold) => run('word ', bold, latin('Lato Black'))).join('')))),
        FONTS,
      ),
    { data: { font: 'Lato Black' } },
  ],
  'font-not-embedded': [
    () => found(deck(inFont('Unheard Of')), embedFonts({ installedFonts: false })),
    { data: { font: 'Unheard Of', obstacle: 'not-found' } },
  ],
  'font-not-found': [
    (t) => withFonts(t, { 'a.ttf': trueType('Harbour Sans', 500) }),
    { data: { font: 'Harbor Sans', similar: 'Harbour Sans' } },
  ],
  'font-unreadable': [(t) => withFonts(t, { 'a.ttf': 'no font' }), { data: { path: /a\.ttf$/ } }],

  'low-contrast': [
    () => found(deck(shape(paragraph(run('a', '', fill('003366'))))), rewriteColors({ '003366': 'EEEEEE' })),
    { data: { text: 'EEEEEE', ground: 'FFFFFF', ratio: 1.1 } },
  ],
  'color-meaning': [
    () =>
      found(deck(panel([50, 50, 90, 90], fill('FF0000'))), [
        rewriteColors({ FF0000: '0000FF' }),
        checkResult(),
      ]),
    { variant: 'status', data: { from: 'FF0000', to: '0000FF' } },
  ],
  'color-left': [
    () => found(deck(''), rewriteColors({}, { themeColors: { accent1: '0055AA' } }), { slides: '1' }),
    { data: { slots: ['accent1'] } },
  ],
  'no-theme': [
    () => found(workbookOf([['a']]), rewriteColors({}, { snapColors: true })),
    { variant: 'colors' },
  ],

  'picture-left': [
    async () =>
      found(
        withLogo(pic('logo', [10, 10, 345, 100]), await logo('ACME', { symbol: '#1060c8' })),
        swap(OLD, NEW),
      ),
    { variant: 'near-miss', data: { rule: 'picture 1', places: 1 } },
  ],
  'picture-contrast': [
    () =>
      found(
        withLogo(
          shape('', { frame: [0, 0, 400, 200], look: fill('00AA77') }) + pic('logo', [10, 10, 345, 100]),
          OLD,
        ),
        swap(OLD, NEW),
      ),
    { variant: 'faint' },
  ],
  'picture-small': [
    () => found(withLogo(pic('logo', [0, 0, 30, 30]), NEW), swap(NEW, OLD)),
    { data: { rule: 'picture 1' } },
  ],
  'picture-damaged': [
    async () => (await inspect(await zip(deck(pic('gone', [0, 0, 90, 90]))))).faults,
    { variant: 'missing', slide: 1 },
  ],
  'picture-unread': [
    () => found(withLogo(pic('logo', [0, 0, 345, 100]), OLD.subarray(0, 200)), swap(OLD, NEW)),
    { variant: 'unreadable' },
  ],

  'unmatched-rule': [
    () => found(deck(''), rewriteFonts({ Calibry: 'Inter' })),
    { variant: 'font', data: { from: 'Calibry', nearest: 'Calibri' } },
  ],
  'not-applicable': [() => found(workbook(), embedFonts()), { variant: 'fonts-in-workbook' }],
  'nothing-selected': [() => found(deck(''), FONTS, { slides: '9' }), { variant: 'scope' }],
  'signature-dropped': [
    () => found(signedDeck(), stripProofing(), { dropSignature: true }),
    { variant: 'removed' },
  ],
  signed: [async () => (await inspect(await zip(signedDeck()))).faults, { variant: 'refused' }],
  'result-unread': [
    async (t) => {
      const folder = folderWith(t, { 'in/a.pptx': await zip(deck('')), 'out/a.pptx': 'cut short' });
      const report = { path: join(folder, 'page.html'), pictures: 0 };
      const warnings = [];
      const onResult = (result) => warnings.push(...result.warnings);
      const options = { outDir: join(folder, 'out'), skipExisting: true, report, onResult };
      await rewriteAll([join(folder, 'in')], [FONTS], options);
      return warnings;
    },
    { variant: 'existing' },
  ],
  'embedded-skipped': [
    () => found(withWorkbook('no zip'), FONTS, { embedded: true }),
    { data: { error: 'NOT_A_ZIP' }, part: 'ppt/a.xlsx' },
  ],
  'preview-stale': [
    async () => found(withWorkbook(await zip(workbook())), FONTS, { embedded: true }),
    { partKind: 'embedded-file' },
  ],
  'vml-skipped': [
    () =>
      found(
        deck('', {
          parts: [
            {
              name: 'a.vml',
              type: `${OFFICE}.vmlDrawing`,
              bytes: '<xml><font face="Calibri"><br></font></xml>',
            },
          ],
        }),
        FONTS,
      ),
    { part: 'a.vml' },
  ],
  'access-changed': [
    async (t) => {
      const cwd = folderWith(t, { 'a.pptx': await zip(deck('')) });
      chmodSync(join(cwd, 'a.pptx'), 0o640);
      const { stdout } = await deckpipeOn('fat', ['a.pptx', '--in-place', '--font', '*=Inter', '--json'], {
        cwd,
      });
      return JSON.parse(stdout).warnings;
    },
    { data: { from: '640', cause: 'file-system' } },
    posixOnly,
  ],
  'no-files': [(t) => search(folderWith(t)), { variant: 'folder' }],
  'other-formats': [(t) => search(folderWith(t, { 'a.ppt': '' })), { data: { count: 1, first: /a\.ppt$/ } }],
  'link-skipped': [
    (t) => {
      const folder = folderWith(t);
      symlinkSync(folderWith(t), join(folder, 'link'), 'junction');
      return search(folder);
    },
    { data: { path: /link$/ } },
  ],
  'more-warnings': [
    () => {
      const prepare = (file) => Array.from({ length: 20_003 }, () => file.warn('noise', 'again'));
      return found(deck(''), { name: 'noisy', prepare, visit: () => undefined });
    },
    { data: { count: 3 } },
  ],
  'off-brand-template': [auditOfSample, { place: 'master', slides: [1, 2, 3, 4] }],
  'off-brand-logo': [auditOfSample, { data: { rule: 'old-logo.png' } }],
  'off-brand-name': [auditOfSample, { data: { text: 'Harbour Ferries', to: 'Quayline' } }],
  'off-brand-font': [auditOfSample, { data: { font: 'Times New Roman' } }],
  'off-brand-color': [auditOfSample, { variant: 'theme', data: { slot: 'dk1' } }],
};

t.test('every code has a case here', async (t) => {
  t.same(Object.keys(CASES), Object.keys(CATALOGUE));
});

for (const [code, [raise, expected, options = {}]] of Object.entries(CASES)) {
  t.test(code, options, async (t) => {
    const warnings = await raise(t);
    const warning = warnings.find((each) => each.code === code);
    t.match(warning ?? warnings, { variant: String, data: Object, ...expected });
    t.ok(warning.message.endsWith(warning.reason));
    t.notMatch(warning.message, /undefined|NaN|\[object/);
  });
}

t.test('every variant is raised somewhere in the source', async (t) => {
  const source = ['lib', 'transforms']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(join(ROOT, path), 'utf8'))
    .join();
  const ids = Object.entries(CATALOGUE).flatMap(([code, { variants }]) =>
    Object.keys(variants).map((name) => `${code}/${name}`),
  );
  t.same(
    ids.filter((id) => !source.includes(`'${id}'`)),
    [],
  );
});
