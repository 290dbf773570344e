import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { DeckpipeError, inspect, rewrite } from 'deckpipe';
import { applyAutofit, mergeRuns, normalizeBullets, rewriteFonts, stripProofing } from 'deckpipe/transforms';
import {
  content,
  deck,
  group,
  latin,
  paragraph,
  run,
  shape,
  slideXml,
  table,
} from '../../../support/deck.js';
import { document, workbook } from '../../../support/documents.js';
import { filesOf, zip } from '../../../support/package.js';
import { patched, withWrongCrc } from '../../../support/raw-zip.js';
import { apply, deckpipe, folderWith, runs, SLIDE } from '../../../support/run.js';

const FILES = deck(content(paragraph(run('text', 'dirty="0"', latin('Calibri')))));
const GOOD = await zip(FILES);
const withSlide = (xml) => zip({ ...FILES, [SLIDE]: xml });
const ole = (stream) =>
  Buffer.concat([
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    Buffer.alloc(1016),
    Buffer.from(stream, 'utf16le'),
    Buffer.alloc(512),
  ]);
const SIGNATURE = 'application/vnd.openxmlformats-package.digital-signature';
const SIGNED = deck(content(paragraph(run('text', 'dirty="0"'))), {
  links: [
    [
      'http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin',
      '_xmlsignatures/origin.sigs',
    ],
  ],
  parts: [
    {
      name: '_xmlsignatures/origin.sigs',
      type: `${SIGNATURE}-origin`,
      bytes: '',
      links: [['urn:signature', '_xmlsignatures/sig1.xml']],
    },
    { name: '_xmlsignatures/sig1.xml', type: `${SIGNATURE}-xmlsignature+xml`, xml: '<Signature/>' },
  ],
});

const BAD = {
  empty: ['EMPTY_INPUT', ''],
  truncated: ['TRUNCATED', GOOD.subarray(0, GOOD.length - 40)],
  'plain text': ['NOT_A_ZIP', 'minutes of the meeting'],
  'an error page': ['NOT_A_ZIP', '<!DOCTYPE html><html>404</html>'],
  'other XML': ['NOT_OFFICE', '<svg/>'],
  'other zip': ['NOT_OFFICE', await zip({ 'a.txt': 'a' })],
  OpenDocument: [
    'OPEN_DOCUMENT',
    await zip({ mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': '<a/>' }),
  ],
  'binary workbook': [
    'UNSUPPORTED',
    await zip(
      filesOf([
        {
          name: 'xl/workbook.bin',
          type: 'application/vnd.ms-excel.sheet.binary.macroEnabled.main',
          bytes: 'b',
        },
      ]),
    ),
  ],
  password: ['PASSWORD_PROTECTED', ole('EncryptedPackage')],
  'zip password': [
    'PASSWORD_PROTECTED',
    patched(GOOD, SLIDE, (bytes, { central }) => (bytes[central + 8] |= 1)),
  ],
  'old binary': ['LEGACY_FORMAT', ole('PowerPoint Document')],
  'wrong CRC': ['BAD_CRC', withWrongCrc(GOOD, SLIDE), SLIDE],
  'broken deflate': ['DAMAGED_ZIP', patched(GOOD, SLIDE, (_, { data }) => data.fill(0xff)), SLIDE],
  'a size that lies': [
    'DAMAGED_ZIP',
    patched(GOOD, SLIDE, (bytes, { central }) => bytes.writeUInt32LE(10, central + 24)),
    SLIDE,
  ],
  'unknown method': [
    'UNSUPPORTED',
    patched(GOOD, SLIDE, (bytes, { central }) => (bytes[central + 10] = 14)),
    SLIDE,
  ],
  duplicate: ['DUPLICATE_ENTRY', await zip({ ...FILES, [SLIDE.toUpperCase()]: 'x' }), SLIDE.toUpperCase()],
  malformed: [
    'MALFORMED_XML',
    await withSlide(FILES[SLIDE].replace('</a:t>', '\n  </a:b>')),
    `${SLIDE}: malformed XML at line 3, column 3`,
  ],
  'invalid UTF-8': [
    'MALFORMED_XML',
    await withSlide(Buffer.from(FILES[SLIDE].replace('text', '\xff'), 'latin1')),
    SLIDE,
  ],
  doctype: ['DOCTYPE', await withSlide('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), SLIDE],
  signed: ['SIGNED', await zip(SIGNED), '--drop-signature'],
};

for (const [name, [code, bytes, mention = '']] of Object.entries(BAD)) {
  t.test(`${name} is refused with ${code}`, async (t) => {
    const cwd = folderWith(t, { 'bad file.pptx': bytes });
    const { status, stdout, stderr } = await deckpipe(
      ['bad file.pptx', '--strip-proofing', '-o', 'out.pptx', '--json'],
      { cwd },
    );
    t.equal(status, 3);
    t.match(stderr, new RegExp(`^deckpipe: bad file.pptx: .*${mention}.*\\. \\[${code}\\]\\n$`), 'one line');
    t.match(JSON.parse(stdout), { status: 'failed', output: null, error: { code } });
    t.same(readdirSync(cwd), ['bad file.pptx'], 'no output');
  });
}

t.test('a signature is removed cleanly when that is allowed', async (t) => {
  const { files, report, xml } = await apply(SIGNED, stripProofing(), { dropSignature: true });
  t.same(
    Object.keys(files).filter((name) => /signature/i.test(name + xml(name))),
    [],
  );
  t.match(report.warnings, [{ code: 'signature-dropped' }]);
});

t.test('entry names never reach the file system', async (t) => {
  const cwd = folderWith(t, {
    'in/a.pptx': await zip({ ...FILES, '../../escaped.txt': 'x', '/tmp/absolute.txt': 'x' }),
  });
  t.equal((await deckpipe(['in', '--strip-proofing', '--out-dir', 'deep/out'], { cwd })).status, 0);
  t.same(readdirSync(cwd, { recursive: true }).sort(), [
    'deep',
    'deep/out',
    'deep/out/a.pptx',
    'in',
    'in/a.pptx',
  ]);
});

t.test('each limit refuses by name, and can be raised', async (t) => {
  const deep = slideXml(shape('x')).replace('<p:txBody>', `${'<a:x>'.repeat(600)}${'</a:x>'.repeat(600)}$&`);
  const cases = {
    entries: [GOOD, 3],
    inflatedBytes: [GOOD, 1000],
    lookupBytes: [GOOD, 500],
    tokenSize: [GOOD, 100],
    windowSize: [GOOD, 200],
    depth: [await withSlide(deep), 512],
  };
  for (const [name, [bytes, limit]] of Object.entries(cases)) {
    await t.rejects(rewrite(bytes, null, [applyAutofit()], { limits: { [name]: limit } }), {
      code: 'LIMIT_EXCEEDED',
      message: new RegExp(`${name} limit of ${limit}`),
    });
    await t.resolves(rewrite(bytes, null, [applyAutofit()], { limits: { [name]: 1e6 } }));
  }
  t.match(await deckpipe(['--limit', 'inputBytes=1K'], { input: GOOD }), {
    status: 3,
    stderr: /inputBytes limit of 1024/,
  });
});

const EVERYTHING = [
  rewriteFonts({ '*': '+body' }),
  stripProofing(),
  normalizeBullets({ chars: ['•'] }),
  mergeRuns(),
  applyAutofit({ mode: 'bake' }),
];
const survives = (bytes) =>
  Promise.all([rewrite(bytes, null, EVERYTHING), inspect(bytes)]).then(
    () => true,
    (error) => (error instanceof DeckpipeError && error.code !== 'TRANSFORM_FAILED') || Promise.reject(error),
  );
const SEEDED = { seed: 20261220, numRuns: runs(400) };

t.test('a damaged zip gives success or a typed error', async (t) => {
  const edits = fc.array(fc.tuple(fc.nat(GOOD.length - 1), fc.constantFrom(0, 1, 0x7f, 0xff)), {
    minLength: 1,
    maxLength: 6,
  });
  const damage = (changes) =>
    changes.reduce((bytes, [at, value]) => bytes.fill(value, at, at + 1), Buffer.from(GOOD));
  const inDirectory = (changes) => changes.map(([at, value]) => [GOOD.length - 1 - (at % 800), value]);
  await t.resolves(
    fc.assert(
      fc.asyncProperty(edits, fc.boolean(), (changes, late) =>
        survives(damage(late ? inDirectory(changes) : changes)),
      ),
      SEEDED,
    ),
  );
});

t.test('a damaged part gives success or a typed error', async (t) => {
  const lines = [
    '1. one',
    '2. two',
    paragraph(
      run('- a\tb', 'sz="2000" spc="10"'),
      'lvl="1" marL="100" defTabSz="9"',
      '<a:lnSpc><a:spcPct val="90000"/></a:lnSpc><a:buAutoNum type="romanUcPeriod" startAt="3"/>',
    ),
  ];
  const sources = [
    deck(
      content(lines) +
        group([0, 0, 9, 9], [0, 0, 3, 3], shape(lines, { body: 'numCol="2"', fit: '<a:spAutoFit/>' })) +
        table([[lines]]),
    ),
    document(lines.slice(0, 2)),
    workbook(),
  ];
  const values = [
    '',
    '0',
    '-1',
    '1e999',
    '9999999999999999999999',
    'NaN',
    '__proto__',
    'constructor',
    '50%',
    '/',
    '&#x202e;',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...values), fc.nat(9));
  function damage(files, [part, place, value, kind]) {
    const names = Object.keys(files).flatMap((name) => (name === SLIDE ? Array(8).fill(name) : name));
    const name = names[part % names.length];
    const targets = [
      ...files[name].matchAll(
        kind < 7
          ? /(?<= (?!xmlns|version|encoding)[\w:]+=")[^"]*/g
          : kind < 9
            ? /<[^<>]*\/>|<([\w:]+)[^<>]*>.*?<\/\1>/g
            : /./g,
      ),
    ];
    const target = targets[place % targets.length];
    return target
      ? {
          ...files,
          [name]:
            files[name].slice(0, target.index) +
            (kind < 7 ? value : '') +
            files[name].slice(target.index + target[0].length),
        }
      : files;
  }
  const property = fc.asyncProperty(
    fc.constantFrom(0, 0, 0, 1, 2),
    fc.array(edit, { minLength: 1, maxLength: 5 }),
    async (source, edits) => survives(await zip(edits.reduce(damage, sources[source]))),
  );
  await t.resolves(fc.assert(property, SEEDED));
});
