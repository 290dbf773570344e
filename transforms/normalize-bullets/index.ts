import { each } from '../../lib/authoring/handlers.js';
import { usageError } from '../../lib/errors.js';
import { defineTransform, type Part, type Visitor, type XmlTransform } from '../../lib/index.js';
import { isTemplate, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import { builtIn } from '../origin.js';
import { HouseStyle, type BulletOptions } from './house-style.js';
import { keepGlyphsOutOfScope } from './keep-glyphs.js';
import { mendingHandlers } from './mend.js';
import { ShapeBullets } from './shape-bullets.js';
import { templateHandlers } from './template-bullets.js';
import { planWordLists, wordHandlers } from './word-lists.js';

/** Makes bullets follow the template, or the house style given, and turns typed lists into real ones. */
export function normalizeBullets(options: BulletOptions = {}): XmlTransform {
  const house = new HouseStyle(options);
  const { add = false } = options;
  if (typeof add !== 'boolean') throw usageError('add takes true or false.');
  return defineTransform({
    name: 'normalizeBullets',
    origin: builtIn('normalizeBullets', options),
    prepare(file) {
      if (house.changesFont) keepGlyphsOutOfScope(file);
      return file.format === 'word' ? planWordLists(file, house) : undefined;
    },
    visit: (part, wordPlan) =>
      Object.assign(
        mendingHandlers(part),
        wordPlan ? wordHandlers(part, house, wordPlan) : drawingHandlers(part, house, add),
      ),
  });
}

function drawingHandlers(part: Part, house: HouseStyle, add: boolean): Visitor | undefined {
  if (isTemplate(part)) {
    return house.isEmpty || part.kind === 'handouts' ? undefined : templateHandlers(part, house);
  }
  return each(TEXT_SHAPES, (shape) => new ShapeBullets(shape, part, house).normalize(add));
}

// For `inspect`, which counts the lists that this transform would convert.
export { readItems } from './read-items.js';
export { findWordItems } from './word-typed-lists.js';
