// Writes the files in samples/. Usage: node scripts/samples/index.js
import { writeFileSync } from 'node:fs';
import { zip } from '../../test/support/package.js';
import { brandTemplate } from '../../test/support/template.js';
import { newLogo, oldLogo } from './logos.js';
import { messy } from './messy.js';
import { deck } from './old-deck.js';
import { fares, letter } from './old-papers.js';

const logo = await newLogo();
const FILES = {
  'messy.pptx': await zip(messy),
  'old/winter-review.pptx': await zip(deck),
  'old/letter.docx': await zip(letter),
  'old/fares.xlsx': await zip(fares),
  'brand/template.potx': await zip(
    brandTemplate({ font: 'Montserrat', logo, logoOnDark: await newLogo('#FFFFFF') }),
  ),
  'brand/old-logo.png': oldLogo,
  'brand/new-logo.png': logo,
};
for (const [name, bytes] of Object.entries(FILES)) {
  writeFileSync(new URL(`../../samples/${name}`, import.meta.url), bytes);
}
