// Learns from a dry run of the brand's own transforms what they would change, and in which part.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { OfficeFile, Part, Report, TransformDefinition, Warning } from '../../../lib/index.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { talliedBy, type Change, type Replacement } from './change.js';
import { colorChanges, fontChanges, themeChanges } from './style-changes.js';

export async function changesIn(
  file: OfficeFile,
  transforms: readonly TransformDefinition[],
): Promise<{ changes: Change[]; warnings: Warning[] }> {
  const parts = new Map<string, Part>();
  const noteParts: TransformDefinition = {
    name: 'noteParts',
    isObserver: true,
    keepsLook: true,
    visit: (part) => void parts.set(part.name, part),
  };
  const { records, warnings } = await file.tryOut([...transforms, noteParts]);
  const changes = [
    ...talliedBy(records, 'applyTemplate', 'otherMasters').map(({ part }) => ({
      part,
      finding: finding('off-brand-template/master'),
    })),
    ...logos(records),
    ...talliedBy<Replacement>(records, 'replaceText', 'oldWords').map(({ from, to, part }) => ({
      part,
      value: from,
      finding: finding('off-brand-name/words', { text: firstWords(from), to: firstWords(to) }),
    })),
    ...fontChanges(records, parts),
    ...colorChanges(records, parts),
    ...themeChanges(file, parts),
    ...warnings.flatMap((warning) =>
      leftBy(warning).map((found) => ({ part: warning.part ?? '', finding: found })),
    ),
  ];
  return { changes, warnings };
}

function logos(records: Report['records']): Change[] {
  return ['replaced', 'removed']
    .flatMap((group) => talliedBy<{ name: string }>(records, 'replacePictures', group))
    .map(({ name, part }) => ({
      part,
      finding: finding('off-brand-logo/copy', { rule: name }),
    }));
}

/** What a run knows to be off brand, and cannot change. */
function leftBy({ code, variant, data }: Warning): Finding[] {
  const { colors, rule, text } = data as { colors: string[]; rule: string; text: string };
  switch (`${code}/${variant ?? ''}`) {
    case 'color-left/svg':
      return colors.map((color) => finding('off-brand-color/shown', { color }));
    case 'picture-left/preview':
      return [finding('off-brand-logo/copy', { rule })];
    case 'text-left/two-paragraphs':
    case 'text-left/line-break':
    case 'text-left/sheet-name':
      return [finding('off-brand-name/words', { text })];
    default:
      return [];
  }
}
