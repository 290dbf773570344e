// Text that a file shows from parts in other formats, whose fonts stay as they are.
import { wouldChange } from '../../lib/authoring/would-change.js';
import type { OfficeFile, TransformDefinition } from '../../lib/index.js';
import { foreignParts, SVG_TEXT } from '../../lib/office/embedded/foreign-parts.js';
import { fewOf } from '../../lib/wording/lists.js';
import type { FontRules } from './rules.js';

interface Kind {
  readonly one: string;
  readonly many: string;
  readonly remedy: string;
}

const PICTURE = { one: 'the picture', many: 'the pictures', remedy: 'Change the font in the SVG itself' };
const CHUNK = {
  one: 'the imported text',
  many: 'the imported texts',
  remedy: 'Save the document in Word, which takes it in, and run again',
};
const OFFICE_FILE = { one: 'the embedded file', many: 'the embedded files', remedy: 'Add --embedded' };
const OBJECT = {
  one: 'the embedded object',
  many: 'the embedded objects',
  remedy: 'Change the font in its own program',
};

const MOST_NAMED = 3;
const CSS_FONT = /(?:font-family\s*[:=]|\bface=)\s*(?:["']|&quot;|&apos;)*([^,;"'&<>}]+)/gi;
const RTF_FONT = /\\fcharset\d+[^;]*?[ }]([^\\;{}]+);/g;

/** `again` gives the transform to try on embedded Office files. Without it, they count as keeping old fonts. */
export async function checkForeignParts(
  file: OfficeFile,
  rules: FontRules,
  again: (() => TransformDefinition) | undefined,
): Promise<void> {
  const found = new Map<Kind, string[]>();
  for (const [part, foreignKind] of await foreignParts(file)) {
    const kind = { 'office-file': OFFICE_FILE, chunk: CHUNK, object: OBJECT, picture: PICTURE }[foreignKind];
    const bytes = file.bytesOf(part);
    const keeps =
      !bytes ||
      (kind === OFFICE_FILE
        ? !again || (await wouldChange(bytes, again(), file)) !== false
        : isZip(bytes) || namesOldFont(bytes, kind, rules));
    if (keeps) found.set(kind, [...(found.get(kind) ?? []), part.name]);
  }
  for (const [kind, names] of found) {
    file.warn(
      'font-left',
      `old fonts ${kind === OBJECT ? 'may ' : ''}stay in ${names.length === 1 ? kind.one : kind.many} ${fewOf(names, MOST_NAMED)}. ${kind.remedy}`,
    );
  }
}

/** Such as a drawing of Visio's, whose compressed text cannot be searched. */
const isZip = (bytes: Buffer): boolean => bytes.subarray(0, 2).toString() === 'PK';

function namesOldFont(bytes: Buffer, kind: Kind, rules: FontRules): boolean {
  const hasStar = rules.all.some(({ key }) => key === '*');
  // Without its zeros, UTF-16 reads as ASCII.
  const text = bytes.toString(kind === OBJECT ? 'latin1' : 'utf8').replaceAll('\0', '');
  if (kind === OBJECT) {
    const lower = text.toLowerCase();
    return hasStar || rules.all.some(({ key }) => key.split('*').every((piece) => lower.includes(piece)));
  }
  if (kind === PICTURE && !SVG_TEXT.test(text)) return false;
  // A mail's HTML is quoted-printable.
  const decoded = text.replace(/=\r?\n/g, '').replaceAll('=3D', '=');
  const names = [...decoded.matchAll(CSS_FONT), ...decoded.matchAll(RTF_FONT)].map(([, name = '']) =>
    name.trim(),
  );
  if (names.length === 0) return hasStar && kind === PICTURE;
  return names.some((name) => {
    const verdict = rules.judge({ name, slot: 'latin' });
    return typeof verdict === 'object' && verdict.to.toLowerCase() !== name.toLowerCase();
  });
}
