// A cell has one font for all scripts, so `*` cannot spare its Arabic or Thai as it does in a deck.
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile } from '../../lib/index.js';
import { cellFontsOf } from '../../lib/office/fonts/shown-fonts.js';
import { familyKey } from '../../lib/typography/fonts/names.js';
import type { Renamer } from './renamer.js';

export const COMPLEX_SCRIPT = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefe]/;

export async function warnOfComplexCells(file: OfficeFile, renamer: Renamer): Promise<void> {
  const strings = new Set<number>();
  let count = 0;
  const cellFonts = await cellFontsOf(file);
  const shown = new Set<string>();
  const readers = file.parts
    .filter(({ kind }) => kind === 'strings')
    .concat(file.parts.filter(({ kind }) => kind === 'sheets'));
  for (const reader of readers) {
    await file.read(reader, (part) => ({
      'x:si': ({ text }) => (COMPLEX_SCRIPT.test(text) ? strings.add(count++) : count++),
      ...cellFonts(part, ({ name }, holder) => {
        const isShared = holder.get('t') === 's';
        if (isShared ? strings.has(Number(holder.child('x:v')?.text)) : COMPLEX_SCRIPT.test(holder.text)) {
          shown.add(name);
        }
      }),
    }));
  }
  for (const name of shown) {
    const verdict = renamer.judge({ name, slot: 'latin' });
    if (typeof verdict !== 'object' || verdict.key !== '*' || familyKey(verdict.to) === familyKey(name)) {
      continue;
    }
    file.warn(finding('missing-glyphs/complex-cells', { from: name, to: verdict.to }));
  }
}
