// The deck gets the template's table styles. Of its own it keeps those that a table still uses.
import { relatedOfKind } from '../../../lib/authoring/related.js';
import type { ElementData, OfficeFile, PackageReader, PartInfo } from '../../../lib/index.js';
import { attributeOf } from '../../../lib/office/schema-order.js';

const idOf = (style: ElementData): string => attributeOf(style, 'styleId')?.toUpperCase() ?? '';

export async function mergeTableStyles(
  file: OfficeFile,
  main: PartInfo,
  source: PackageReader,
  used: ReadonlySet<string>,
  keepsAll: boolean,
): Promise<void> {
  const [own, theirs] = [
    relatedOfKind(file, main, 'table-styles'),
    source.main && relatedOfKind(source, source.main, 'table-styles'),
  ];
  const isKept = (style: ElementData): boolean => keepsAll || used.has(idOf(style));
  if (!theirs) {
    if (own) file.edit(own, () => ({ 'a:tblStyle': (style) => isKept(style.toJSON()) || style.remove() }));
    return;
  }
  const kept: ElementData[] = [];
  if (own) {
    await file.read(own, () => ({ 'a:tblStyle': (style) => kept.push(...[style.toJSON()].filter(isKept)) }));
  }
  if (own) file.removePart(own);
  const list = file.importPart(source, theirs);
  file.relate(main, list, 'tableStyles');
  file.edit(list, () => ({
    'a:tblStyleLst'(styles) {
      const taken = new Set(styles.children().map((style) => style.get('styleId')?.toUpperCase()));
      const missing = kept.filter((style) => !taken.has(idOf(style)));
      if (missing.length > 0) styles.append(...missing);
    },
  }));
}
