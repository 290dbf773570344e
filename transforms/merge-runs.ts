import { defineTransform, type Element, type Part, type XmlTransform } from '../lib/index.js';
import { builtIn } from './shared/built-in.js';
import { each } from './shared/handlers.js';
import { isSame } from './shared/schema-order.js';

/** Where Word keeps runs. Runs are only joined within one of these, so never across a link or a tracked change. */
const WORD_RUN_PARENTS = ['w:p', 'w:hyperlink', 'w:ins', 'w:moveTo', 'w:smartTag', 'w:fldSimple'];
const EDGE_SPACE = /^[ \t\r\n]|[ \t\r\n]$/;
/** The start of `_x000D_`, which is how Excel writes a control character. Joining must not spell one by chance. */
const OPEN_ESCAPE = /_(x[\da-f]{0,4})?$/i;

/** Joins neighbouring runs that are formatted alike, so that a word or a `{{name}}` is whole again. */
export function mergeRuns(): XmlTransform {
  return defineTransform({
    name: 'mergeRuns',
    origin: builtIn('mergeRuns'),
    visit: (part) => ({
      'a:p': (paragraph) => mergeIn(paragraph, 'a', part),
      ...each(WORD_RUN_PARENTS, (parent) => mergeIn(parent, 'w', part)),
      // A content control may span a whole chapter. One that holds runs lies in a paragraph, which is held anyway.
      'w:sdtContent': { start: (content) => mergeIn(content, 'w', part) },
      ...each(['x:si', 'x:is', 'x:text'], (text) => mergeIn(text, 'x', part)),
    }),
  });
}

function mergeIn(parent: Element, prefix: string, part: Part): void {
  const groups: PlainRun[][] = [];
  let previous: PlainRun | undefined;
  for (const child of parent.children()) {
    const run = plainRun(child, prefix);
    if (run && previous && canJoin(previous, run, prefix)) groups.at(-1)?.push(run);
    else if (run) groups.push([run]);
    previous = run;
  }
  for (const [first, ...others] of groups) {
    if (!first || others.length === 0) continue;
    first.text.text += others.map(({ text }) => text.text).join('');
    if (prefix !== 'a' && EDGE_SPACE.test(first.text.text)) first.text.set('xml:space', 'preserve');
    for (const { text } of others) text.parent?.remove();
    part.count(others.length);
  }
}

interface PlainRun {
  readonly properties: Element | undefined;
  readonly text: Element;
}

/** A run with one text and nothing else: no field code, break, tab, picture or tracked change of format. */
function plainRun(element: Element, prefix: string): PlainRun | undefined {
  if (element.name !== `${prefix}:r`) return undefined;
  const properties = element.child(`${prefix}:rPr`);
  const text = element.child(`${prefix}:t`);
  if (!text || element.children().length > (properties ? 2 : 1) || properties?.child('w:rPrChange')) {
    return undefined;
  }
  // Office ignores these spaces; in the middle of a joined text they would start to show.
  const hasIgnoredSpace =
    prefix !== 'a' && text.get('xml:space') !== 'preserve' && EDGE_SPACE.test(text.text);
  return hasIgnoredSpace ? undefined : { properties, text };
}

function canJoin(left: PlainRun, right: PlainRun, prefix: string): boolean {
  if (prefix === 'x' && OPEN_ESCAPE.test(left.text.text)) return false;
  // In Excel, no properties mean the cell's font and empty ones mean none at all.
  const absent = prefix === 'x' ? undefined : { name: `${prefix}:rPr` };
  return isSame(left.properties?.toJSON() ?? absent, right.properties?.toJSON() ?? absent);
}
