import type { Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { excelUse } from '../rewrite-fonts/excel-places.js';
import { decodeExcelString } from '../shared/excel-strings.js';
import { isEastAsianFont } from '../shared/font-classes.js';
import type { Findings } from './findings.js';

/** The theme wins over the name; an East Asian name is the theme's font for that script already. */
function shownFont(font: Element, written: string | undefined, part: Part): string {
  const name = decodeExcelString(written ?? '');
  const scheme = font.child('x:scheme')?.get('val');
  const linked = scheme === 'minor' ? '+mn-lt' : scheme === 'major' ? '+mj-lt' : '';
  return (isEastAsianFont(name) ? '' : part.inherited.font(linked)) || name;
}

/** Returns the survey of one part of this workbook. */
export async function prepareExcelSurvey(file: OfficeFile): Promise<(findings: Findings) => Visitor> {
  const fonts: string[] = [];
  const fontOfStyle: (string | undefined)[] = [];
  for (const styles of file.parts.filter(({ kind }) => kind === 'styles')) {
    await file.read(styles, (part) => ({
      'x:font': (font) =>
        font.parent?.name === 'x:fonts' &&
        fonts.push(shownFont(font, font.child('x:name')?.get('val'), part)),
      'x:xf': (style) =>
        style.parent?.name === 'x:cellXfs' && fontOfStyle.push(fonts[Number(style.get('fontId') ?? 0)]),
    }));
  }
  return (findings) => {
    const used = (name = ''): void => findings.used(name, excelUse(name).slot);
    return {
      'x:c': (cell) => cell.text !== '' && used(fontOfStyle[Number(cell.get('s') ?? 0)]),
      'x:r'(run) {
        const font = run.child('x:rPr');
        if (font) used(shownFont(font, font.child('x:rFont')?.get('val'), findings.part));
      },
    };
  };
}
