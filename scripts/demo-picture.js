// Draws docs/before-after.png from the demo's files. Run `npm run demo` first.
// It needs LibreOffice, Poppler's pdftoppm, and Montserrat among the system's fonts.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';

const CELL = { width: 432, height: 243, gap: 14 };
const [MARGIN, HEADING] = [30, 76];
const HALF = 2 * CELL.width + CELL.gap + 2 * MARGIN;
const HEIGHT = HEADING + 3 * CELL.height + 2 * CELL.gap + MARGIN;
const PAGES = [...[1, 2, 3, 4].map((page) => ['winter-review', page]), ['letter', 1], ['fares', 1]];
const SIDES = [
  { folder: 'samples/old', heading: 'Before', ground: '#E4E2DD', ink: '#55524B' },
  { folder: 'out', heading: 'After one command', ground: '#CFE8E4', ink: '#073B4C' },
];

async function cellOf(pdf, page, isSlide) {
  const image = sharp(execFileSync('pdftoppm', ['-png', '-r', '150', '-f', `${page}`, '-singlefile', pdf]));
  return image
    .resize(CELL.width, CELL.height, isSlide ? { fit: 'contain', background: '#0000' } : { position: 'top' })
    .png()
    .toBuffer();
}

const scratch = mkdtempSync(join(tmpdir(), 'deckpipe-picture-'));
try {
  const layers = [];
  for (const [side, { folder, heading, ground, ink }] of SIDES.entries()) {
    const files = readdirSync(folder).flatMap((name) => (name.endsWith('x') ? join(folder, name) : []));
    execFileSync('soffice', [
      `-env:UserInstallation=${pathToFileURL(scratch)}/profile`,
      '--headless',
      '--convert-to',
      'pdf',
      '--outdir',
      scratch,
      ...files,
    ]);
    const panel = `<svg width="${HALF}" height="${HEIGHT}"><rect width="100%" height="100%" fill="${ground}"/><text x="${MARGIN}" y="52" font-family="Montserrat" font-weight="700" font-size="32" fill="${ink}">${heading}</text></svg>`;
    layers.push({ input: Buffer.from(panel), left: side * HALF, top: 0 });
    for (const [index, [name, page]] of PAGES.entries()) {
      layers.push({
        input: await cellOf(join(scratch, `${name}.pdf`), page, name === 'winter-review'),
        left: side * HALF + MARGIN + (index % 2) * (CELL.width + CELL.gap),
        top: HEADING + Math.floor(index / 2) * (CELL.height + CELL.gap),
      });
    }
  }
  await sharp({ create: { width: 2 * HALF, height: HEIGHT, channels: 3, background: 'white' } })
    .composite(layers)
    .png({ palette: true })
    .toFile('docs/before-after.png');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
