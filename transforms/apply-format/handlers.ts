import { combined } from '../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../lib/index.js';
import { isTemplate } from '../../lib/office/drawing/shapes.js';
import { ensureChild, LIST_LEVELS, TEXT_RUNS } from '../../lib/office/schema-order.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { cellSizeHandlers } from './cell-sizes.js';
import type { FileContext, Target } from './property.js';
import type { Requests } from './requests.js';
import { sizeScaling } from './scale-sizes.js';
import { sizeCheck } from './size-check.js';

/** Where each target's properties are: the elements themselves, or their child of the given name. */
const HOLDERS: [target: Target, language: 'drawing' | 'word', owners: string[], child?: string][] = [
  ['body', 'drawing', ['a:bodyPr', 'wps:bodyPr']],
  ['paragraph', 'drawing', ['a:p'], 'a:pPr'],
  ['paragraph', 'drawing', LIST_LEVELS],
  ['run', 'drawing', TEXT_RUNS, 'a:rPr'],
  ['run', 'drawing', ['a:endParaRPr', 'a:defRPr']],
  ['cell', 'drawing', ['a:tc'], 'a:tcPr'],
  ['paragraph', 'word', ['w:p'], 'w:pPr'],
  // The paragraph mark's formatting is that of its bullet or number too.
  ['run', 'word', ['w:r', 'w:pPr'], 'w:rPr'],
  ['cell', 'word', ['w:tc'], 'w:tcPr'],
];

export function formatHandlers(part: Part, file: FileContext, requests: Record<Target, Requests>): Visitor {
  const visitor: Visitor = {};
  if (part.kind === 'themes') return visitor;
  // What a template says is the very thing that clearing lets through.
  const holdsOverrides = !isTemplate(part) && part.kind !== 'presentation' && part.kind !== 'table-styles';
  const isStory = WORD_STORIES.includes(part.kind ?? 'document');

  for (const [target, language, owners, child] of HOLDERS) {
    const { set, clear } = requests[target];
    // A list level is a level already, and cannot be given another.
    const writes = [...set].filter(
      ([property]) => property[language] && !(property.byNameOnly && child === undefined),
    );
    // How an alignment is spelled depends on the direction, so that is written first.
    writes.sort(([left], [right]) => Number(right.name === 'rtl') - Number(left.name === 'rtl'));
    const clears = holdsOverrides
      ? [...clear].filter((property) => property[language] && !set.has(property))
      : [];
    if (writes.length + clears.length === 0 || (language === 'word' && !isStory)) continue;

    const handler = (owner: Element): void => {
      if (owner.parent?.name === 'w:pPrChange') return;
      const properties =
        child === undefined ? owner : writes.length > 0 ? ensureChild(owner, child) : owner.child(child);
      if (!properties) return;
      for (const property of clears) if (property[language]?.clear(properties)) part.count();
      for (const [property, value] of writes) {
        if (property[language]?.write(properties, value, file)) part.count();
      }
    };
    for (const owner of owners) visitor[owner] = handler;
  }
  const sizes = [...requests.run.set.keys(), ...requests.run.clear].some(({ name }) => name === 'size');
  const checks = (sizes || file.scaling) && part.kind === 'slides' && !file.isChecked ? sizeCheck(part) : {};
  return combined(part, [
    visitor,
    file.scaling ? sizeScaling(part, file.scaling, file.cascade) : {},
    cellSizeHandlers(part, requests.run),
    checks,
  ]);
}
