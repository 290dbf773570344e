// A cell has one font for all scripts, so `*` cannot spare its Arabic or Thai as it does in a deck.
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile } from '../../lib/index.js';
import { eachSharedString } from '../../lib/office/excel/shared-strings.js';
import { cellFontsOf } from '../../lib/office/fonts/shown-fonts.js';
import { familyKey } from '../../lib/typography/fonts/names.js';
import type { Renamer } from './renamer.js';

export const COMPLEX_SCRIPT = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefe]/;

export async function warnOfComplexCells(file: OfficeFile, renamer: Renamer): Promise<void> {
  const strings = new Set<number>();
  await eachSharedString(file, (text, index) => COMPLEX_SCRIPT.test(text) && strings.add(index));
  const cellFonts = await cellFontsOf(file);
  const shown = new Set<string>();
  for (const holder of file.parts.filter(({ kind }) => kind === 'strings' || kind === 'sheets')) {
    await file.read(holder, (part) =>
      cellFonts(part, ({ name }, cell) => {
        const isShared = cell.get('t') === 's';
        if (isShared ? strings.has(Number(cell.child('x:v')?.text)) : COMPLEX_SCRIPT.test(cell.text)) {
          shown.add(name);
        }
      }),
    );
  }
  for (const name of shown) {
    const verdict = renamer.judge({ name, slot: 'latin' });
    if (typeof verdict !== 'object' || verdict.key !== '*' || familyKey(verdict.to) === familyKey(name)) {
      continue;
    }
    file.warn(finding('missing-glyphs/complex-cells', { from: name, to: verdict.to }));
  }
}
