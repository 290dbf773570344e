// The names of the styles of a document or a workbook. Text refers to a style by an id or an index, which stays.
import type { StyleObstacle } from '../../lib/findings/catalogue/text.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { isOn } from '../../lib/office/word/elements.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { firstWords } from '../../lib/wording/first-words.js';
import type { Replacing } from './links.js';
import { attributePiece } from './pieces.js';
import { fieldCodeReader } from './word/field-codes.js';

const LONGEST_NAME = 253;
/** These fields find text by the name of its style. */
const NAMES_STYLES = /\b(?:STYLEREF|TOC)\b/i;

/** Word's own, in lower case. A file's `w:latentStyles` lists the rest. */
const WORD_STYLE =
  /^(?:normal|title|subtitle|caption|header|footer|hyperlink|default paragraph font|no list|normal table|table grid|list paragraph|(?:heading|toc) \d)$/;

type OnName = (element: Element, attribute: string) => unknown;

/** Office knows its own styles by their names, so those are never the author's words. */
function nameHandlers(onOwn: OnName, onBuiltIn: OnName = () => undefined): Visitor {
  const latent = new Set<string | undefined>();
  return {
    'w:lsdException'(style) {
      latent.add(style.get('w:name')?.toLowerCase());
      onBuiltIn(style, 'w:name');
    },
    'w:style'(style) {
      const [name, aliases] = [style.child('w:name'), style.child('w:aliases')];
      const key = name?.get('w:val')?.toLowerCase() ?? '';
      // Generators often leave the flag off their own styles.
      const isBuiltIn = WORD_STYLE.test(key) || (!isOn(style, 'w:customStyle', false) && latent.has(key));
      if (name) (isBuiltIn ? onBuiltIn : onOwn)(name, 'w:val');
      if (aliases) onOwn(aliases, 'w:val');
    },
    'x:cellStyle': (style) => (style.get('builtinId') === undefined ? onOwn : onBuiltIn)(style, 'name'),
  };
}

/** Gives the handlers for a styles part. */
export async function prepareStyleNames(
  file: OfficeFile,
  { replacer, hidden }: Replacing,
): Promise<(part: Part) => Visitor> {
  /** By each name that a style has or would get, in lower case: the present names of those styles. */
  const claims = new Map<string, Set<string>>();
  const claim = (wanted: string, name: string): unknown =>
    claims.set(wanted.toLowerCase(), (claims.get(wanted.toLowerCase()) ?? new Set<string>()).add(name));
  const renamed: string[] = [];
  const note =
    (mayChange: boolean): OnName =>
    (element, attribute) => {
      const name = element.get(attribute) ?? '';
      claim(name, name);
      if (!mayChange || !replacer.changes(name)) return;
      renamed.push(name);
      claim(replacer.preview(name), name);
    };
  for (const part of hidden.reaches('names') ? file.parts.filter(({ kind }) => kind === 'styles') : []) {
    await file.read(part, () => nameHandlers(note(true), note(false)));
  }
  const codes = renamed.length > 0 ? await readStyleFields(file) : [];

  function obstacleTo(before: string, after: string): StyleObstacle | undefined {
    const isTaken = [...(claims.get(after.toLowerCase()) ?? [])].some(
      (name) => name.toLowerCase() !== before.toLowerCase(),
    );
    if (isTaken || WORD_STYLE.test(after.toLowerCase())) return 'taken';
    const gainsComma = file.format === 'word' && after.split(/[,;]/).length > before.split(/[,;]/).length;
    if (after.trim() === '' || after.length > LONGEST_NAME || gainsComma) return 'not-allowed';
    const isNamed = before
      .toLowerCase()
      .split(',')
      .some((name) => codes.some((code) => code.includes(name)));
    return isNamed ? 'field' : undefined;
  }
  function objection(before: string, after: string): Finding | undefined {
    const obstacle = obstacleTo(before, after);
    return obstacle && finding('text-left/style-name', { text: firstWords(before), obstacle });
  }
  return (part) =>
    nameHandlers((element, attribute) =>
      hidden.visit('names', attributePiece(element, attribute), part, objection),
    );
}

/** The codes, in lower case. */
async function readStyleFields(file: OfficeFile): Promise<string[]> {
  const codes = new Set<string>();
  const add = (code = ''): unknown => NAMES_STYLES.test(code) && codes.add(code.toLowerCase());
  const stories = file.parts.filter(({ kind }) => WORD_STORIES.includes(kind));
  for (const story of stories) await file.read(story, () => fieldCodeReader(add));
  return [...codes];
}
