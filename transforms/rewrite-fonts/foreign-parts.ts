// Text that a file shows from parts in other formats, whose fonts stay as they are.
import { rewrite, type OfficeFile, type PartInfo, type TransformDefinition } from '../../lib/index.js';
import { fewOf } from '../shared/few-of.js';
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
/** Only these can be what a relationship of the types below leads to. That spares most files the reading of them all. */
const MAY_BE_FOREIGN =
  /^(?!image\/(?!svg)|audio\/|video\/|$)(?!.*(\+xml|\/xml|font|printerSettings|vbaProject))|svg|xhtml|\.main\+xml/i;
const SVG_TEXT = /<(\w+:)?text\b/;
const CSS_FONT = /(?:font-family\s*[:=]|\bface=)\s*(?:["']|&quot;|&apos;)*([^,;"'&<>}]+)/gi;
const RTF_FONT = /\\fcharset\d+[^;]*?[ }]([^\\;{}]+);/g;

/** `again` gives the transform to try on embedded Office files. Without it, they count as keeping old fonts. */
export async function checkForeignParts(
  file: OfficeFile,
  rules: FontRules,
  again: (() => TransformDefinition) | undefined,
): Promise<void> {
  const found = new Map<Kind, string[]>();
  for (const [part, kind] of foreignParts(file)) {
    const bytes = file.bytesOf(part);
    const isOffice = bytes?.subarray(0, 2).toString() === 'PK';
    if (isOffice && file.rewritesEmbedded) continue;
    const keeps =
      !bytes ||
      (isOffice ? !again || (await wouldChange(bytes, again(), file)) : namesOldFont(bytes, kind, rules));
    const told = isOffice ? OFFICE_FILE : kind;
    if (keeps) found.set(told, [...(found.get(told) ?? []), part.name]);
  }
  for (const [kind, names] of found) {
    file.warn(
      'font-left',
      `old fonts ${kind === OBJECT ? 'may ' : ''}stay in ${names.length === 1 ? kind.one : kind.many} ${fewOf(names, MOST_NAMED)}. ${kind.remedy}`,
    );
  }
}

/** The workbook behind a chart shows nothing, so it is not among them. */
function foreignParts(file: OfficeFile): Map<PartInfo, Kind> {
  const parts = new Map<PartInfo, Kind>();
  const ofCharts = file.parts
    .filter(({ kind }) => kind === 'charts')
    .flatMap((chart) => file.relationships(chart).map(({ target }) => target));
  const mayShowText = (part: PartInfo): boolean =>
    part.kind === undefined &&
    MAY_BE_FOREIGN.test(part.contentType) &&
    !ofCharts.includes(part) &&
    (!part.contentType.includes('svg') || SVG_TEXT.test(file.bytesOf(part)?.toString('latin1') ?? '<text'));
  if (!file.parts.some(mayShowText)) return parts;
  for (const owner of file.parts.filter(
    (part) => part.kind && part.kind !== 'charts' && file.isSelected(part),
  )) {
    for (const { type, target } of file.relationships(owner)) {
      if (type.endsWith('/aFChunk')) parts.set(target, CHUNK);
      else if (/\/(package|oleObject)$/.test(type)) parts.set(target, OBJECT);
      else if (target.contentType.includes('svg')) parts.set(target, PICTURE);
    }
  }
  return parts;
}

function wouldChange(
  bytes: Buffer,
  transform: TransformDefinition,
  { limits }: OfficeFile,
): Promise<boolean> {
  return rewrite(bytes, null, [transform], { dropSignature: true, jobs: 1, limits }).then(
    ({ counts }) => (counts[transform.name] ?? 0) > 0,
    // It may be a drawing of Visio's, or encrypted.
    () => true,
  );
}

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
