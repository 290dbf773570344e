import {
  defineTransform,
  type OfficeFile,
  type Part,
  type Visitor,
  type XmlTransform,
} from '../../lib/index.js';
import { slotsOf } from '../../lib/office/color/places/drawing.js';
import { colorPlaces } from '../../lib/office/color/places/index.js';
import { linkedColor } from '../../lib/office/color/values.js';
import { readFontTables } from '../../lib/office/fonts/font-tables.js';
import { isScriptFont } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import { cellFontsOf } from '../../lib/office/fonts/shown-fonts.js';
import { internalOrigin } from '../origin.js';
import { surveyDrawingText } from './drawing-text.js';
import { placeOf, SURVEY, Tallies } from './tallies.js';
import { prepareWordSurvey } from './word-text.js';

/** A transform that changes nothing and tallies what a file holds. */
export function survey(): XmlTransform {
  return defineTransform({
    name: SURVEY,
    isObserver: true,
    origin: internalOrigin('survey'),
    async prepare(file) {
      await noteEmbeddedFonts(file);
      return textSurveyFor(file);
    },
    visit(part, surveyText) {
      const tallies = new Tallies(part);
      const named = fontPlaces((use, counter) => {
        const slot = isScriptFont(use) ? 'script' : use.slot;
        if (use.name !== '') counter.tally('named', { name: use.name, slot, place: tallies.place });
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

export async function textSurveyFor(file: OfficeFile): Promise<((tallies: Tallies) => Visitor) | undefined> {
  if (file.format === 'word') return prepareWordSurvey(file);
  if (file.format !== 'excel') return undefined;
  const cellFonts = await cellFontsOf(file);
  return (tallies) => cellFonts(tallies.part, ({ name, slot }) => tallies.used(name, slot));
}

/** A transform that changes nothing and tallies a file's colours. */
export function surveyColors(): XmlTransform {
  const talliesByVisit = new WeakMap<Part['inherited'], Tallies>();
  // Asking what the part inherits also keeps a tally from being repeated in another part.
  const talliesOf = (part: Part): Tallies | undefined => talliesByVisit.get(part.inherited);
  const placesIn = colorPlaces({
    hasLinks: false,
    typed(hex, part, sort) {
      if (sort === 'shown') talliesOf(part)?.note('typedColors', hex);
      return undefined;
    },
    linked(name, part) {
      const hex = linkedColor(name, part.inherited.colors);
      if (hex !== undefined) talliesOf(part)?.note('linkedColors', hex);
    },
  });
  return defineTransform({
    name: SURVEY,
    isObserver: true,
    origin: internalOrigin('surveyColors'),
    prepare: placesIn,
    visit(part, { handlersFor }) {
      const tallies = new Tallies(part);
      talliesByVisit.set(part.inherited, tallies);
      return {
        ...handlersFor(part),
        'p:cSld': { start: (slide) => tallies.name(slide.get('name')) },
        'a:clrScheme'(scheme) {
          if (scheme.parent?.name === 'a:extraClrScheme') return;
          for (const { slot, hex } of slotsOf(scheme)) tallies.note('themeColors', hex, { slot });
        },
      };
    },
  });
}
