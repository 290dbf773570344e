import { defineTransform, type Part, type TransformOrigin, type XmlTransform } from '../../lib/index.js';
import { colorPlaces } from '../../lib/office/color/places/index.js';
import { slotsOf } from '../../lib/office/color/theme-slots.js';
import { linkedColor } from '../../lib/office/color/values.js';
import { Tallies, SURVEY } from './tallies.js';

/** A transform that changes nothing and tallies a file's colours. */
export function colorSurvey(origin: TransformOrigin | undefined): XmlTransform {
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
    origin,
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
