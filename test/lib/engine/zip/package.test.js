import { Readable } from 'node:stream';
import { constants, deflateRawSync } from 'node:zlib';
import { ZipArchive } from 'archiver';
import t from 'tap';
import yauzl from 'yauzl';
import { applyAutofit, normalizeBullets, rewriteFonts, stripProofing } from 'deckpipe/transforms';
import { content, deck, latin, paragraph, run } from '../../../support/deck.js';
import { zip } from '../../../support/package.js';
import { entriesOf, storedZip } from '../../../support/raw-zip.js';
import { apply, rewriteBytes, SLIDE } from '../../../support/run.js';

const FILES = deck(content(Array(14).fill(paragraph(run('• line', 'dirty="0"', latin('Calibri'))))));
const JOB = [rewriteFonts({ Calibri: 'Arial' }), stripProofing(), normalizeBullets(), applyAutofit()];
const renamed = (rename, edit = (xml) => xml) =>
  Object.fromEntries(Object.entries(FILES).map(([name, xml]) => [rename(name), edit(xml)]));
const without = (pattern) =>
  Object.fromEntries(Object.entries(FILES).filter(([name]) => !pattern.test(name)));

t.test('entries keep their order, names and times, and unchanged ones their compressed bytes', async (t) => {
  const input = await zip(
    { ...FILES, 'média/é.bin': Buffer.alloc(3e6, 'abc') },
    { compressionOptions: { level: 1 }, comment: 'a comment' },
  );
  const { bytes } = await rewriteBytes(input, [stripProofing()]);
  const [before, after] = [input, bytes].map(entriesOf);
  t.same(
    after.map(({ name, time }) => [name, time]),
    before.map(({ name, time }) => [name, time]),
  );
  t.same(
    after.filter(({ data }, index) => !data.equals(before[index].data)).map(({ name }) => name),
    [SLIDE],
  );
  t.match(bytes.subarray(-9).toString(), 'a comment');
});

t.test('the output has no data descriptor and no ZIP64 that it does not need', async (t) => {
  const archive = new ZipArchive({ forceZip64: true, store: true });
  for (const [name, xml] of Object.entries(FILES)) {
    archive.append(Readable.from([Buffer.from(xml)]), { name });
  }
  archive.finalize();
  const { bytes, report } = await rewriteBytes(Readable.from(archive), JOB);
  t.equal(report.status, 'changed');
  t.same(
    entriesOf(bytes).filter(({ flags }) => flags & 8),
    [],
  );
  t.notOk(bytes.includes('PK\x06\x06'));
});

t.test('ordinary oddities give the same slide as a clean file', async (t) => {
  const expected = (await apply(FILES, JOB)).xml();
  const { '[Content_Types].xml': types, ...rest } = FILES;
  const oddities = {
    'content types last and in lower case': { ...rest, '[content_types].xml': types },
    'backslashes in names': renamed((name) => name.replaceAll('/', '\\')),
    'folder entries': { 'ppt/': '', ...FILES, 'ppt/slides/': '' },
    'a non-ASCII name, percent-encoded where it is referred to': renamed(
      (name) => name.replace('slide1', 'diapo é1'),
      (xml) => xml.replace('slide1.xml', 'Diapo%20%C3%A91.xml'),
    ),
    'parts in unusual places': renamed(
      (name) => name.replace('ppt/', 'x/y/'),
      (xml) => xml.replaceAll('/ppt/', '/x/y/'),
    ),
    'XML parts that are empty or not XML': {
      ...FILES,
      'customXML/item1.xml': 'not <xml',
      'customXML/item2.xml': '',
    },
    'marks on every part': renamed(String, (xml) => `\ufeff${xml}`),
    'UTF-16 throughout': renamed(String, (xml) =>
      Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le'),
    ),
    'data descriptors': await zip(FILES, { streamFiles: true }),
    'no compression': await zip(FILES, { compression: 'STORE' }),
    'bytes after the end': Buffer.concat([await zip(FILES), Buffer.from('\r\n\r\n')]),
  };
  for (const [name, files] of Object.entries(oddities)) {
    const result = await apply(files, JOB);
    t.equal(
      result
        .xml(Object.keys(result.files).find((part) => /(slide|é)1\.xml$/.test(part)))
        .replace('UTF-16', 'UTF-8'),
      expected,
      name,
    );
  }
});

t.test('a missing theme or layout stops nothing', async (t) => {
  for (const missing of [/theme/, /slideLayout/, /slideMaster/]) {
    t.notMatch((await apply(without(missing), JOB)).xml(), /Calibri|dirty|>• /);
  }
});

t.test('VML that is not well-formed is copied, with a warning only if it names a font', async (t) => {
  const vml = (xml) =>
    deck('', {
      parts: [
        { name: 'a.vml', type: 'application/vnd.openxmlformats-officedocument.vmlDrawing', bytes: xml },
      ],
    });
  const loose = await apply(vml('<xml><font face="Calibri">a<br></font></xml>'), JOB);
  t.match(loose.xml('a.vml'), 'Calibri');
  t.match(loose.report.warnings, [{ code: 'vml-skipped' }]);
  t.same((await apply(vml('<xml><br></xml>'), JOB)).report.warnings, []);
  t.equal(
    (await apply(vml('<xml><font face="Calibri"/></xml>'), JOB)).xml('a.vml'),
    '<xml><font face="Arial"/></xml>',
  );
});

async function throughZip64(more) {
  const { bytes, report } = await rewriteBytes(
    storedZip([...more, ...Object.entries(FILES)], { zip64: true }),
    JOB,
  );
  const result = await yauzl.fromBufferPromise(bytes);
  return { status: report.status, count: result.entryCount, first: (await result.eachEntry().next()).value };
}

t.test('more than 65,535 entries', async (t) => {
  const more = Array.from({ length: 65_600 }, (_, index) => [`m/${index}.bin`, '']);
  t.match(await throughZip64(more), { status: 'changed', count: 65_600 + Object.keys(FILES).length });
});

t.test('an entry of more than 4 GB', async (t) => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const deflated = Buffer.concat([...Array(4100).fill(megabyte), deflateRawSync('')]);
  t.match(await throughZip64([['film.bin', { deflated, size: 4100 * 2 ** 20 }]]), {
    status: 'changed',
    first: {
      fileName: 'film.bin',
      uncompressedSize: 4100 * 2 ** 20,
      versionNeededToExtract: 45,
      generalPurposeBitFlag: 0,
    },
  });
});

function slideOfBoxes(count) {
  const box = (_, index) => content(paragraph(run(`${index ** 3}`, 'dirty="0"')));
  return deck(Array.from({ length: count }, box).join(''));
}

t.test(
  'a large part is deflated to the same bytes on any number of threads, as small as at level 6',
  async (t) => {
    const files = slideOfBoxes(15_000);
    const [alone, shared] = [
      await apply(files, stripProofing(), { jobs: 1 }),
      await apply(files, stripProofing(), { jobs: 4 }),
    ];
    t.ok(alone.files[SLIDE].length > 3 * 2 ** 20, 'it is several blocks long');
    t.ok(shared.bytes.equals(alone.bytes));
    t.equal(alone.xml(), files[SLIDE].replaceAll(' dirty="0"', ''));
    const { data } = entriesOf(alone.bytes).find(({ name }) => name === SLIDE);
    t.ok(data.length < 1.02 * deflateRawSync(alone.files[SLIDE], { level: 6 }).length);
  },
);

t.test('small parts are deflated at level 6, unless another is asked for', async (t) => {
  const files = slideOfBoxes(30);
  const bytesAt = async (level) => (await apply(files, stripProofing(), { level })).bytes;
  const usual = await bytesAt(undefined);
  t.ok(usual.equals(await bytesAt(6)));
  t.ok((await bytesAt(1)).length > usual.length);
});
