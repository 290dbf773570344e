import { defineTransform, type Part, type TransformOrigin, type XmlTransform } from '../../lib/index.js';
import { colorPlaces } from '../../lib/office/color/places/index.js';
import { slotsOf } from '../../lib/office/color/theme-slots.js';
import { linkedColor } from '../../lib/office/color/values.js';
import { Findings, SURVEY } from './findings.js';

/** A transform that changes nothing and tallies a file's colours. */
export function colorSurvey(origin: TransformOrigin | undefined): XmlTransform {
  const findingsByVisit = new WeakMap<Part['inherited'], Findings>();
  // Asking what the part inherits also keeps a tally from being repeated in another part.
  const findingsOf = (part: Part): Findings | undefined => findingsByVisit.get(part.inherited);
  const placesIn = colorPlaces({
    hasLinks: false,
    typed(hex, part, sort) {
      if (sort === 'shown') findingsOf(part)?.note('typedColors', hex);
      return undefined;
    },
    linked(name, part) {
      const hex = linkedColor(name, part.inherited.colors);
      if (hex !== undefined) findingsOf(part)?.note('linkedColors', hex);
    },
  });
  return defineTransform({
    name: SURVEY,
    origin,
    prepare: placesIn,
    visit(part, { handlersFor }) {
      const findings = new Findings(part);
      findingsByVisit.set(part.inherited, findings);
      return {
        ...handlersFor(part),
        'p:cSld': { start: (slide) => findings.name(slide.get('name')) },
        'a:clrScheme'(scheme) {
          if (scheme.parent?.name === 'a:extraClrScheme') return;
          for (const { slot, hex } of slotsOf(scheme)) findings.note('themeColors', hex, slot);
        },
      };
    },
  });
}
