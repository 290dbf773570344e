// A copy of a deck with one slide, as PowerPoint would show it.
import { relatedById } from '../../lib/authoring/related.js';
import type { OfficeFile, Part, TransformDefinition, Visitor } from '../../lib/index.js';
import { TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import { stepOf } from '../../lib/office/drawing/layout/steps.js';
import { layOutTable, measureTable } from '../../lib/office/drawing/layout/table-layout.js';
import { bakeStep, writeMode } from '../../lib/office/drawing/layout/write-fit.js';
import { emu } from '../../lib/office/values.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { keepInertParts } from './inert-copy.js';

/** `onSlide` is shown the slide before anything in it is changed. */
export function onlySlide(
  number: number,
  fonts: FontLibrary,
  onSlide: (slide: Part) => void,
): TransformDefinition {
  return {
    name: 'onlySlide',
    parts: ['slides'],
    prepare: (file) => cutDown(file, number),
    visit(part) {
      onSlide(part);
      return asShown(part, number, fonts);
    },
  };
}

async function cutDown(file: OfficeFile, number: number): Promise<void> {
  const { main } = file;
  const ids: (string | undefined)[] = [];
  if (main) await file.read(main, () => ({ 'p:sldId': (slide) => ids.push(slide.get('r:id')) }));
  const slide = main && relatedById(file, main, ids[number - 1]);
  if (!slide) throw new Error(`the file has no slide ${number}`);

  keepInertParts(file, [main, slide], ['slides', 'notes', 'comments']);
  file.edit(main, () => ({
    'p:sldId': (entry) => entry.get('r:id') !== ids[number - 1] && entry.remove(),
    'p:custShowLst': (shows) => shows.remove(),
  }));
}

function asShown(part: Part, number: number, fonts: FontLibrary): Visitor {
  return {
    'p:sld': { start: (slide) => slide.set('show', undefined) },
    // Animations and transitions name sounds, which are left out.
    'p:timing': { start: (timing) => timing.remove() },
    'p:transition': (transition) => transition.remove(),
    // A jump to a slide that is not there makes LibreOffice crash.
    'a:hlinkClick'(link) {
      if (link.get('action') === undefined) return;
      link.set('r:id', '');
      link.set('action', 'ppaction://noaction');
    },
    // LibreOffice would refit these on load, where PowerPoint shows the scale that is stored.
    'p:sp'(shape) {
      const style = part.inherited.shape(shape);
      if (style.box.autofit !== 'shrink') return;
      bakeStep(style, stepOf(style.box), part);
      writeMode(style, 'a:noAutofit');
    },
    // It may also leave rows lower than their text, where PowerPoint makes them grow.
    'a:tbl'(table) {
      const { rowHeights } = layOutTable(
        measureTable(table, part.inherited, new TextMeasurer(fonts, part.inherited)),
      );
      table.children('a:tr').forEach((row, index) => row.set('h', emu(rowHeights[index] ?? 0)));
    },
    // In the copy it is the first slide.
    'a:fld'(field) {
      if (field.get('type') !== 'slidenum') return;
      const text = { name: 'a:t', children: [String(number)] };
      field.replaceWith({
        name: 'a:r',
        children: [...field.children('a:rPr').map((own) => own.toJSON()), text],
      });
    },
  };
}
