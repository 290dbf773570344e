import { Readable, Transform } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import t from 'tap';
import { createSerializer, createTokenizer, rewrite } from 'deckpipe';
import { applyAutofit, normalizeBullets, rewriteFonts, stripProofing } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run, shape, slideXml } from '../../../support/deck.js';
import { DECLARATION, NS, unzip, zip } from '../../../support/package.js';
import { apply, rewriteBytes, runs, SLIDE } from '../../../support/run.js';

const SEEDED = { seed: 20261220, numRuns: runs(300) };
const transforms = () => [rewriteFonts({ Calibri: 'Aptos é' }), stripProofing()];

/** The plain path: every token is read, and nothing is searched for or skipped. */
async function throughStages(chunks, stages = transforms()) {
  const serializer = createSerializer();
  const [, bytes] = await Promise.all([
    pipeline(Readable.from(chunks), createTokenizer(), ...stages, serializer),
    buffer(serializer),
  ]);
  return bytes;
}

const ODD = (dirty, font) =>
  `<?xml version='1.0'?>\r\n<!-- dirty="0" --><?note <a:latin typeface="Calibri"/> ?>\n` +
  `<sld xmlns="${NS.p}" xmlns:d="${NS.a}" xmlns:a="urn:other" xmlns:unused='urn:unused'>\n` +
  `\t<d:r ><d:rPr\n lang = 'en&#45;US'${dirty} title="a > b &quot;c&quot;"\t><d:latin ${font} /></d:rPr\n>` +
  `<d:t>日本語 😀 &amp;&#x41;&apos;<![CDATA[<d:rPr dirty="0"/>]]>\r\n</d:t></d:r>` +
  `<a:rPr dirty="0"><a:latin typeface="Calibri"/></a:rPr><é é="é"/></sld>\n`;
const BEFORE = ODD(`  dirty='0'`, `typeface='CALIBRI' panose="02"`);
const AFTER = ODD('', `typeface='Aptos é'`);
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
};

for (const [name, encode] of Object.entries(ENCODINGS)) {
  t.test(`only the edited attributes change, in ${name}`, async (t) => {
    const { files } = await apply({ ...deck(''), [SLIDE]: encode(BEFORE) }, transforms());
    t.ok(files[SLIDE].equals(encode(AFTER)), 'in a package');
    t.ok((await rewriteBytes(encode(BEFORE), transforms())).bytes.equals(encode(AFTER)), 'as bare XML');
  });
}

t.test('bare XML in a code page stays in it', async (t) => {
  const xml = (font) =>
    Buffer.from(
      `<?xml version="1.0" encoding="windows-1252"?>${slideXml(shape(paragraph(run('caf\xe9 \x80', '', `<a:latin typeface="${font}"/>`))))}`.replace(
        /id="\d+"/g,
        '',
      ),
      'latin1',
    );
  const { bytes } = await rewriteBytes(xml('Calibri'), [rewriteFonts({ Calibri: 'É宋' })]);
  t.equal(bytes.toString('latin1'), xml('\xc9&#23435;').toString('latin1'));
});

t.test('the output does not depend on where chunks are cut', async (t) => {
  const cutsAt = fc.uniqueArray(fc.nat(2000), { maxLength: 400, size: 'max' });
  await t.resolves(
    fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.values(ENCODINGS)), cutsAt, async (encode, cuts) => {
        const bytes = encode(BEFORE);
        const bounds = [0, ...cuts.sort((left, right) => left - right), bytes.length];
        const chunks = bounds.slice(1).map((end, index) => bytes.subarray(bounds[index], end));
        return (await throughStages(chunks)).equals(encode(AFTER));
      }),
      SEEDED,
    ),
  );
});

t.test('all four transforms are streams, and give the same one byte at a time', async (t) => {
  const xml = Buffer.from(
    slideXml(shape([paragraph(run('• one', 'dirty="0"', latin('Calibri'))), ...Array(9).fill('• 二')])),
  );
  const four = () => [...transforms(), normalizeBullets(), applyAutofit({ mode: 'shrink' })];
  const stages = four();
  const result = await throughStages(
    [...xml].map((byte) => Buffer.of(byte)),
    stages,
  );
  t.ok(stages.every((stage) => stage instanceof Transform));
  t.equal(result.toString(), (await rewriteBytes(xml, four())).bytes.toString());
  t.match(result.toString(), /fontScale=.*<a:buChar/);
  t.same(stages[1].report.counts, { stripProofing: 1 });
});

const PIECES = [
  '<a:off x="1" y="2"/>',
  '<a:off x="1" x="2"/>',
  '<a:ln>',
  '</a:ln>',
  '<a:rPr dirty="0"/>',
  '<a:rPr dirty="0">',
  '</a:rPr>',
  '<q:x/>',
  '<q:x xmlns:q="urn:q"/>',
  '<x y="<"/>',
  '<x y=">"/>',
  "<x y='1'/>",
  '<x y/>',
  '<x y="1"z="2"/>',
  '<1/>',
  '<',
  '>',
  '/>',
  '"',
  '&',
  '&amp;',
  '&#0;',
  '&nope;',
  ']]>',
  '<!--c-->',
  '<!--c--c-->',
  '<![CDATA[<]]>',
  '<?pi?>',
  '<?xml version="1.0"?>',
  '\x01',
  '\uffff',
  'é',
  ' ',
  'text',
];
const soup = fc.letrec((tie) => ({
  content: fc
    .array(
      fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom(...PIECES.slice(0, 1), 'text', latin('Calibri')),
        tie('element'),
        tie('element'),
      ),
      { maxLength: 3 },
    )
    .map((items) => items.join('')),
  // Numbers make tags that were never seen, which are the ones that get skipped.
  element: fc
    .tuple(fc.constantFrom('a:ln', 'p:sp', 'x', 'a:latinate'), fc.nat(), tie('content'))
    .map(([name, id, inner]) => `<${name} id="${id}">${inner}</${name}>`),
})).content;
const damaged = fc
  .tuple(soup, fc.array(fc.tuple(fc.nat(), fc.constantFrom(...PIECES), fc.nat(2)), { maxLength: 2 }))
  .map(([inner, edits]) => {
    const body = edits.reduce(
      (text, [at, piece, cut]) =>
        text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + cut),
      inner,
    );
    return `${DECLARATION}<p:sld xmlns:a="${NS.a}" xmlns:p="${NS.p}">${body}<a:rPr dirty="0"/></p:sld>`;
  });
const outcome = (promise) => promise.then(String, (error) => error.code);

t.test('the tokenizer accepts exactly what saxes alone accepts', async (t) => {
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(damaged, async (xml) => {
      const bySaxes = await outcome(
        (async () => new SaxesParser().write(xml).close() && xml)().catch(() => 'MALFORMED_XML'),
      );
      verdicts.add(bySaxes === xml);
      return (await outcome(throughStages([Buffer.from(xml)], []))) === bySaxes;
    }),
    { ...SEEDED, numRuns: runs(1500) },
  );
  t.equal(verdicts.size, 2, 'both sound and malformed XML was tried');
});

t.test('searching and skipping give the bytes of the plain path, and hide no fault', async (t) => {
  const files = deck('');
  await t.resolves(
    fc.assert(
      fc.asyncProperty(damaged, async (xml) => {
        const fast = await outcome(
          apply({ ...files, [SLIDE]: xml }, transforms()).then((result) => result.files[SLIDE]),
        );
        return fast === (await outcome(throughStages([Buffer.from(xml)])));
      }),
      { ...SEEDED, numRuns: runs(600) },
    ),
  );
});

t.test('a part too large to hold gives the same as the plain path', async (t) => {
  const filler = Array.from({ length: 4000 }, (_, index) => shape(`é ${index}`)).join('');
  const files = deck([filler + content(paragraph(run('last', 'dirty="0"', latin('Calibri')))), filler]);
  const result = await apply(files, transforms());
  t.ok(result.files[SLIDE].equals(await throughStages([Buffer.from(files[SLIDE])])));
  t.same(result.report.counts, { rewriteFonts: 2, stripProofing: 1 });
  t.equal(result.xml('ppt/slides/slide2.xml'), files['ppt/slides/slide2.xml']);
});

t.test('Strict is rewritten like Transitional, and keeps its way with percentages', async (t) => {
  const strict = (xml) =>
    xml.replace(
      /schemas\.openxmlformats\.org\/(drawingml|presentationml|officeDocument)\/2006/g,
      'purl.oclc.org/ooxml/$1',
    );
  const files = deck(content(Array(14).fill(paragraph(run('line', 'dirty="0"', latin('Calibri'))))));
  const job = [...transforms(), applyAutofit()];
  const expected = (await apply(files, job)).xml();
  const input = await zip(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strict(xml)])),
  );
  t.match(expected, 'fontScale="92500" lnSpcReduction="20000"');
  t.equal(
    (await unzip((await rewriteBytes(input, job)).bytes))[SLIDE].toString(),
    strict(expected).replace('92500" lnSpcReduction="20000', '92.5%" lnSpcReduction="20%'),
  );
  t.equal((await rewrite(input, null, job)).status, 'changed');
});
