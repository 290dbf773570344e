// Text that a file shows from parts in other formats, whose fonts stay as they are.
import { wouldChange } from '../../lib/authoring/would-change.js';
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, TransformDefinition } from '../../lib/index.js';
import { foreignParts, SVG_TEXT, type ForeignKind } from '../../lib/office/embedded/foreign-parts.js';
import type { FontRules } from './rules.js';

const CSS_FONT = /(?:font-family\s*[:=]|\bface=)\s*(?:["']|&quot;|&apos;)*([^,;"'&<>}]+)/gi;
const RTF_FONT = /\\fcharset\d+[^;]*?[ }]([^\\;{}]+);/g;

/** `again` gives the transform to try on embedded Office files. Without it, they count as keeping old fonts. */
export async function checkForeignParts(
  file: OfficeFile,
  rules: FontRules,
  again: (() => TransformDefinition) | undefined,
): Promise<void> {
  const found = new Map<ForeignKind, string[]>();
  for (const [part, kind] of await foreignParts(file)) {
    const bytes = file.bytesOf(part);
    const keeps =
      !bytes ||
      (kind === 'office-file'
        ? !again || (await wouldChange(bytes, again(), file)) !== false
        : isZip(bytes) || namesOldFont(bytes, kind, rules));
    if (keeps) found.set(kind, [...(found.get(kind) ?? []), part.name]);
  }
  for (const [kind, parts] of found) file.warn(finding('font-left/foreign-parts', { kind, parts }));
}

/** Such as a drawing of Visio's, whose compressed text cannot be searched. */
const isZip = (bytes: Buffer): boolean => bytes.subarray(0, 2).toString() === 'PK';

function namesOldFont(bytes: Buffer, kind: ForeignKind, rules: FontRules): boolean {
  const hasStar = rules.all.some(({ key }) => key === '*');
  // Without its zeros, UTF-16 reads as ASCII.
  const text = bytes.toString(kind === 'object' ? 'latin1' : 'utf8').replaceAll('\0', '');
  if (kind === 'object') {
    const lower = text.toLowerCase();
    return hasStar || rules.all.some(({ key }) => key.split('*').every((piece) => lower.includes(piece)));
  }
  if (kind === 'picture' && !SVG_TEXT.test(text)) return false;
  // A mail's HTML is quoted-printable.
  const decoded = text.replace(/=\r?\n/g, '').replaceAll('=3D', '=');
  const names = [...decoded.matchAll(CSS_FONT), ...decoded.matchAll(RTF_FONT)].map(([, name = '']) =>
    name.trim(),
  );
  if (names.length === 0) return hasStar && kind === 'picture';
  return names.some((name) => {
    const verdict = rules.judge({ name, slot: 'latin' });
    return typeof verdict === 'object' && verdict.to.toLowerCase() !== name.toLowerCase();
  });
}
