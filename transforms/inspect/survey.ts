import { defineTransform, type OfficeFile, type Visitor, type XmlTransform } from '../../lib/index.js';
import { readFontTables } from '../../lib/office/fonts/font-tables.js';
import { isScriptFont } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import { cellFontsOf } from '../../lib/office/fonts/shown-fonts.js';
import { internalOrigin } from '../origin.js';
import { colorSurvey } from './colors.js';
import { surveyDrawingText } from './drawing-text.js';
import { placeOf, SURVEY, Tallies } from './tallies.js';
import { prepareWordSurvey } from './word-text.js';

export const surveyColors = (): XmlTransform => colorSurvey(internalOrigin('surveyColors'));

/** A transform that changes nothing and tallies what a file holds. */
export function survey(): XmlTransform {
  return defineTransform({
    name: SURVEY,
    origin: internalOrigin('survey'),
    async prepare(file) {
      await noteEmbeddedFonts(file);
      return textSurveyFor(file);
    },
    visit(part, surveyText) {
      const tallies = new Tallies(part);
      const named = fontPlaces((use, counter) => {
        if (use.name !== '') {
          counter.tally('named', {
            name: use.name,
            slot: isScriptFont(use) ? 'script' : use.slot,
            place: tallies.place,
          });
        }
        return undefined;
      })(part);
      return { ...named, ...surveyDrawingText(tallies), ...surveyText?.(tallies) };
    },
  });
}

/** Whatever the scope: a font is embedded for the whole file. */
async function noteEmbeddedFonts(file: OfficeFile): Promise<void> {
  for (const { part, fonts } of await readFontTables(file)) {
    for (const { name, faces } of fonts) {
      if (faces.length > 0) file.tally('embedded', { name, place: placeOf(part) });
    }
  }
}

async function textSurveyFor(file: OfficeFile): Promise<((tallies: Tallies) => Visitor) | undefined> {
  if (file.format === 'word') return prepareWordSurvey(file);
  if (file.format !== 'excel') return undefined;
  const cellFonts = await cellFontsOf(file);
  return (tallies) => cellFonts(tallies.part, ({ name, slot }) => tallies.used(name, slot));
}
