// The logos of the two made-up brands, each 4 times as wide as high.
import { fileURLToPath } from 'node:url';
import { openSync } from 'fontkit';
import sharp from 'sharp';

function lettering(text, style, [left, baseline], size, color) {
  const font = openSync(
    fileURLToPath(
      new URL(
        `../../node_modules/@expo-google-fonts/montserrat/${style}/Montserrat_${style}.ttf`,
        import.meta.url,
      ),
    ),
  );
  const { glyphs, positions } = font.layout(text);
  let x = 0;
  const paths = glyphs.map(({ path }, index) => {
    const placed = `<path transform="translate(${x})" d="${path.toSVG()}"/>`;
    x += positions[index].xAdvance;
    return placed;
  });
  const scale = size / font.unitsPerEm;
  return `<g fill="${color}" transform="translate(${left} ${baseline}) scale(${scale} ${-scale})">${paths.join('')}</g>`;
}

const png = (content) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="160" viewBox="0 0 400 100">${content}</svg>`,
    ),
  )
    .png({ palette: true })
    .toBuffer();

const spokes = [0, 45, 90, 135]
  .map((angle) => `<path transform="rotate(${angle} 50 50)" d="M50 5V95"/>`)
  .join('');

export const oldLogo = await png(
  `<g fill="none" stroke="#8B1A1A" stroke-width="8" stroke-linecap="round"><circle cx="50" cy="50" r="31"/>${spokes}</g>` +
    lettering('HARBOUR', '900Black_Italic', [112, 50], 52, '#8B1A1A') +
    lettering('FERRIES', '900Black_Italic', [108, 92], 42, '#B8860B'),
);

export const newLogo = (ink = '#073B4C') =>
  png(
    '<circle cx="48" cy="50" r="48" fill="#0B7A75"/><circle cx="62" cy="33" r="12" fill="#FFD166"/>' +
      '<path d="M18 62q10-14 20 0t20 0t20 0" fill="none" stroke="#FFF" stroke-width="9" stroke-linecap="round"/>' +
      lettering('Quayline', '700Bold', [112, 72], 61, ink),
  );
