import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewrite } from 'deckpipe';
import { replacePictures } from 'deckpipe/transforms';
import sharp from 'sharp';
import t from 'tap';
import { deck } from '../../support/deck.js';
import { NS, zip } from '../../support/package.js';
import { logo, logoSvg, mediaOf, pic, pictureFrames, withPictures } from '../../support/pictures.js';
import { apply, applyStable, deckpipe, folderWith, jsonLines, SLIDE } from '../../support/run.js';

const [OLD, NEW] = [await logo('ACME'), await logo('NOVA', { symbol: '#00aa77' })];
const rule = (from = OLD, to = NEW) => replacePictures([{ from, to }]);
const deckWith = (bytes, options) =>
  withPictures(deck(pic('logo', [50, 50, 345, 100], options)), { [SLIDE]: { logo: bytes } });
const codesOf = ({ warnings }) =>
  warnings.map(({ code }) => code).filter((code) => code !== 'unmatched-rule');
const onWhite = () => sharp(OLD).flatten({ background: 'white' });

/** 24 bits, bottom row first. 690 pixels of 3 bytes need 2 more to fill a row. */
async function bmpOf(image) {
  const { data, info } = await image.flip().raw().toBuffer({ resolveWithObject: true });
  const rows = Array.from({ length: info.height }, (_, row) => {
    const pixels = data.subarray(row * info.width * 3, (row + 1) * info.width * 3);
    return Buffer.concat([pixels.map((_, at) => pixels[at + 2 - 2 * (at % 3)]), Buffer.alloc(2)]);
  });
  const header = Buffer.alloc(54);
  header.write('BM');
  const fields = {
    2: 54 + rows.length * rows[0].length,
    10: 54,
    14: 40,
    18: info.width,
    22: info.height,
    26: 0x180001,
  };
  for (const [at, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, ...rows]);
}

t.test('a copy is matched', async (t) => {
  const margins = { top: 90, bottom: 10, left: 30, right: 200, background: '#0000' };
  const copies = {
    'at 80 pixels': sharp(OLD).resize(80).png(),
    'as a poor JPEG': onWhite().resize(300).jpeg({ quality: 60 }),
    'as a GIF': sharp(OLD).gif(),
    'as a TIFF': sharp(OLD).tiff({ compression: 'lzw' }),
    'as a BMP': { toBuffer: () => bmpOf(onWhite()) },
    'with other margins': sharp(OLD).extend(margins).png(),
    'stretched by a fifth': sharp(OLD).resize(690, 240, { fit: 'fill' }).png(),
  };
  const transform = rule();
  for (const [how, copy] of Object.entries(copies)) {
    t.same(mediaOf((await apply(deckWith(await copy.toBuffer()), transform)).files), [NEW], how);
  }
});

t.test('another colourway or a sister logo stays, and is named', async (t) => {
  const others = {
    'a blue symbol': logo('ACME', { symbol: '#1060c8' }),
    'white letters': logo('ACME', { ink: '#ffffff' }),
    'grey letters': logo('ACME', { ink: '#999999' }),
    'another letter': logo('ACMX'),
  };
  const transform = rule();
  for (const [what, other] of Object.entries(others)) {
    const { report } = await apply(deckWith(await other), transform);
    t.equal(report.status, 'unchanged', what);
    t.match(report.warnings, [{ code: 'picture-left', slide: 1, message: /ppt\/media\/image1.png/ }], what);
  }
  const unrelated = await sharp({ create: { width: 690, height: 200, channels: 3, background: '#ccd' } })
    .png()
    .toBuffer();
  t.same(
    codesOf((await apply(deckWith(unrelated), transform)).report),
    [],
    'an unrelated picture is no near miss',
  );
});

t.test('a small sister logo with one other letter stays and is named, and a small copy goes', async (t) => {
  const transform = rule(await logo('ACMEVALE'));
  for (const width of [120, 200]) {
    for (const format of ['png', 'jpeg']) {
      const reportOn = async (word) => {
        const small = sharp(await logo(word)).resize(width);
        const stored = format === 'png' ? small.png() : small.flatten({ background: 'white' }).jpeg();
        return (await apply(deckWith(await stored.toBuffer()), transform)).report;
      };
      const [copy, sister] = [await reportOn('ACMEVALE'), await reportOn('ACMFVALE')];
      t.same(
        [copy.status, sister.status, codesOf(sister)],
        ['changed', 'unchanged', ['picture-left']],
        `${format} of ${width} pixels`,
      );
    }
  }
});

t.test('a rule for the part that a crop shows wins over one for the whole', async (t) => {
  const symbol = await logo('', { symbol: '#00aa77' });
  const transform = replacePictures([
    { from: OLD, to: NEW },
    { from: await logo(''), to: symbol },
  ]);
  const { files, xml } = await applyStable(t, deckWith(OLD, { crop: 'r="70000"' }), transform);
  t.same(mediaOf(files), [symbol]);
  t.notMatch(xml(), 'srcRect');
});

t.test('a metafile goes by its bytes', async (t) => {
  const metafile = (last) => Buffer.concat([Buffer.from('d7cdc69a', 'hex'), Buffer.alloc(60, last)]);
  t.same(mediaOf((await apply(deckWith(metafile(1)), rule(metafile(1)))).files), [NEW]);
  t.equal((await apply(deckWith(metafile(2)), rule(metafile(1)))).report.status, 'unchanged');
});

t.test('a new logo that looks like the old replaces it once', async (t) => {
  const sharper = await sharp(logoSvg('ACME'), { density: 144 }).png().toBuffer();
  t.same(mediaOf((await applyStable(t, deckWith(OLD), rule(OLD, sharper))).files), [sharper]);
});

t.test('a picture that cannot be decoded is passed over and said', async (t) => {
  const damaged = await apply(deckWith(OLD.subarray(0, 60)), rule());
  t.same([damaged.report.status, codesOf(damaged.report)], ['unchanged', ['picture-unread']]);
  const large = await sharp(OLD).resize(1400).png().toBuffer();
  const { report } = await apply(deckWith(large), rule(), { limits: { picturePixels: 200_000 } });
  t.same([report.status, codesOf(report)], ['unchanged', ['picture-unread']]);
});

t.test('a picture that is only linked is named with its target', async (t) => {
  const linked = (ids) => pic('logo', [0, 0, 345, 100]).replace('r:embed="logo"', ids);
  const shapes = [linked('r:link="far"') + linked('r:link="far"'), linked('r:embed="logo" r:link="near"')];
  const files = withPictures(deck(shapes), { 'ppt/slides/slide2.xml': { logo: OLD } });
  for (const [index, id] of ['far', 'near'].entries()) {
    const list = `ppt/slides/_rels/slide${index + 1}.xml.rels`;
    const link = `<Relationship Id="${id}" Type="${NS.r}/image" Target="art/${id}.png" TargetMode="External"/>`;
    files[list] = files[list].replace('</Rel', `${link}$&`);
  }
  const { report } = await applyStable(t, files, rule());
  t.same(codesOf(report), ['picture-unread']);
  t.match(report.warnings[0], { slide: 1, message: / art\/far.png, shown in 2 places/ });
  t.same(codesOf((await apply(files, rule(), { slides: '2' })).report), []);
});

t.test('the new picture may have any format that inspect saves', async (t) => {
  const pixelsOf = (bytes) => sharp(bytes).flatten({ background: 'white' }).raw().toBuffer();
  const flat = () => sharp(NEW).flatten({ background: 'white' });
  const converted = {
    TIFF: await sharp(NEW).tiff({ compression: 'lzw' }).toBuffer(),
    WebP: await sharp(NEW).webp({ lossless: true }).toBuffer(),
    BMP: await bmpOf(flat()),
  };
  for (const [format, bytes] of Object.entries(converted)) {
    const [stored] = mediaOf((await applyStable(t, deckWith(OLD), rule(OLD, bytes))).files);
    t.equal((await sharp(stored).metadata()).format, 'png', format);
    t.ok((await pixelsOf(stored)).equals(await pixelsOf(NEW)), 'with the same pixels');
    await t.rejects(apply(deckWith(OLD), rule(bytes, bytes)), { message: /both an old and a new/ });
  }
  // Each header states a size that is twice as wide as high.
  const emf = Buffer.alloc(88);
  emf.write(' EMF', 40);
  emf.writeInt32LE(2000, 32);
  emf.writeInt32LE(1000, 36);
  const kept = [
    ['image/x-emf', emf, 2],
    ['image/x-wmf', Buffer.from('d7cdc69a000000000000d007e803a005000000000000', 'hex'), 2],
    ['image/x-wmf', Buffer.from(`010009000003${'00'.repeat(12)}050000000c02e803d007`, 'hex'), 2],
    ['image/gif', await sharp(NEW).gif({ effort: 1 }).toBuffer(), 3.45],
  ];
  for (const [type, bytes, aspect] of kept) {
    const { files, xml } = await applyStable(t, deckWith(OLD), rule(OLD, bytes));
    const [[, , width, height]] = pictureFrames(xml());
    t.same([mediaOf(files), (width / height).toFixed(1)], [[bytes], aspect.toFixed(1)], type);
    t.match(xml('[Content_Types].xml'), type);
  }
});

const svgOf = (content, size = 'width="120" height="40"') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 120 40">${content}</svg>`);

t.test("an SVG's fallback is sharp, whatever its units", async (t) => {
  for (const size of ['width="60mm" height="20mm"', 'width="9pt" height="3pt"', 'width="300cm"']) {
    const svg = svgOf('<path d="M0 0H60V40H0Z"/>', size);
    const { files } = await apply(deckWith(OLD), rule(OLD, svg));
    const fallback = sharp(mediaOf(files).find((bytes) => !bytes.equals(svg)));
    const { data, info } = await fallback.extractChannel('alpha').raw().toBuffer({ resolveWithObject: true });
    const row = data.subarray(100 * info.width, 101 * info.width);
    t.same([info.width, row[795], row[805]], [1600, 255, 0], size);
  }
});

t.test('an SVG that would not be drawn as it was meant is refused, with what to export', async (t) => {
  const disc = (attributes = '') => `<circle r="20" ${attributes}/>`;
  const refused = [
    [`${disc()}<image href="name.png"/>`, /links to name.png.*embedded/],
    [`<style>@import "brand.css";</style>${disc()}`, /links to brand.css/],
    [`${disc()}<text><tspan>Quay</tspan></text>`, /converted to outlines/],
    [`<style><![CDATA[:root{--b:red}circle{fill:var(--b)}]]></style>${disc()}`, /CSS variables/],
    [disc('fill="oklch(0.5 0.1 150)"'), /sRGB/],
    [`${disc()}<foreignObject/>`, /HTML/],
  ];
  for (const [content, message] of refused) {
    await t.rejects(apply(deckWith(OLD), rule(OLD, svgOf(content))), { code: 'USAGE', message });
  }
  const harmless =
    '<title>Quay</title><text> </text><switch><foreignObject/></switch><use href="#a"/>' +
    `<a href="home.html">${disc('style="fill:#064;fill:color(display-p3 0 .4 .3)"')}</a>`;
  t.equal((await apply(deckWith(OLD), rule(OLD, svgOf(harmless)))).report.status, 'changed');
});

t.test('a bad rule is an error', async (t) => {
  const input = await zip(deckWith(OLD));
  const run = (transform) => rewrite(input, null, [transform]);
  await t.rejects(run(rule(Buffer.from('words'))), { code: 'USAGE', message: /old picture cannot be used/ });
  await t.rejects(run(rule(OLD, Buffer.from('words'))), { message: /new picture cannot be used/ });
  await t.rejects(run(rule(OLD, OLD)), { message: /both an old and a new picture/ });
  t.throws(() => replacePictures({ '': 'new.png' }), { code: 'USAGE' });
});

t.test('the flag, the map and the config key give one result, on threads and in a pipe', async (t) => {
  const input = await zip(deckWith(OLD));
  const cwd = folderWith(t, {
    'in/a.pptx': input,
    'in/b.pptx': input,
    'brand/old.png': OLD,
    'brand/new.png': NEW,
    'brand/logos.csv': 'old picture;new picture\r\nold.png;new.png\r\n',
    'brand/config.json': JSON.stringify({ picture: { 'old.png': 'new.png' } }),
  });
  const flag = ['--picture', 'brand/old.png=brand/new.png'];
  const [piped, mapped, configured, checked, missing] = await Promise.all([
    deckpipe(flag, { cwd, input }),
    deckpipe(['in', '--picture-map', 'brand/logos.csv', '-j2', '--out-dir', 'mapped', '--json'], { cwd }),
    deckpipe(['--config', 'brand/config.json'], { cwd, input }),
    deckpipe(['in', ...flag, '--check'], { cwd }),
    deckpipe(['in', '--picture', 'brand/old.png=none.png', '--out-dir', 'none'], { cwd }),
  ]);
  t.same(jsonLines(mapped.stdout)[0].details.replacePictures, { replaced: { 'old.png': 1 } });
  t.ok(piped.bytes.equals(readFileSync(join(cwd, 'mapped/b.pptx'))) && piped.bytes.equals(configured.bytes));
  t.equal(checked.status, 1);
  t.match(missing, { status: 2, stderr: /the new picture none.png/ });
  t.throws(() => readFileSync(join(cwd, 'none/a.pptx')), { code: 'ENOENT' });
});
