import t from 'tap';
import { rewrite } from 'deckpipe';
import {
  applyAutofit,
  applyFormat,
  mergeRuns,
  normalizeBullets,
  rewriteFonts,
  setLanguage,
  setSpellcheck,
  stripProofing,
} from 'deckpipe/transforms';
import { DECKS, eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { numbersOf, paragraphsOf, xmlParts } from '../support/oracles.js';
import { decode, unzip } from '../support/package.js';
import { applyStable } from '../support/run.js';

const MARKER = /^\s*([^\p{L}\p{N}\s]|o|[(（]?(\p{N}+|[a-z]+)[.)．）]|[①-⑩])\s*$/iu;

/** The text is the same but for list markers, and every number that a reader saw is still there. */
function checkText(t, before, after) {
  const faults = [];
  for (const [name, xml] of xmlParts(before).filter(
    ([name]) => after[name] && !before[name].equals(after[name]),
  )) {
    const result = decode(after[name]);
    const [was, is] = [paragraphsOf(xml), paragraphsOf(result)];
    const removed = was.map((text, index) =>
      text.endsWith(is[index]) ? text.slice(0, -is[index].length) : text,
    );
    if (was.length !== is.length) faults.push(`${name}: ${was.length} paragraphs became ${is.length}`);
    faults.push(
      ...removed.filter((text) => text !== '' && !MARKER.test(text)).map((text) => `${name}: lost "${text}"`),
    );
    if (!/slides\/slide/i.test(name) || !result.includes('buAutoNum')) continue;

    const [shown, shows] = [numbersOf(xml), numbersOf(result)];
    const typed = removed.flatMap((text) => /\d+/.exec(text.normalize('NFKC'))?.[0] ?? []).map(Number);
    const gained = shows.filter((number, index) => number !== undefined && shown[index] === undefined);
    if (shown.some((number, index) => number !== undefined && number !== shows[index])) {
      faults.push(`${name}: ${shown} became ${shows}`);
    }
    if (typed.length === gained.length && typed.join() !== gained.join()) {
      faults.push(`${name}: typed ${typed} became ${gained}`);
    }
  }
  t.same(faults, [], 'the text and the numbers are the same');
}

const check = (transforms) => async (t, input, validate) => {
  const { bytes, files } = await applyStable(t, input, transforms);
  checkText(t, await unzip(input), files);
  await validate(bytes);
};

t.test('the main job', needsCorpus, (t) =>
  eachFile(
    t,
    DECKS,
    check([
      rewriteFonts({ Calibri: 'Arial' }),
      stripProofing(),
      normalizeBullets(),
      applyAutofit({ mode: 'shrink' }),
    ]),
  ),
);

t.test('a new font, with the layout kept', needsCorpus, (t) =>
  eachFile(
    t,
    [...DECKS, 'charts', 'documents', 'workbooks'],
    check([rewriteFonts({ '*': 'Montserrat' }), applyAutofit({ mode: 'keep' })]),
  ),
);

t.test('keep alone finds nothing to do', needsCorpus, (t) =>
  eachFile(t, ['documents', 'workbooks'], async (t, input) =>
    t.match(await rewrite(input, null, [applyAutofit({ mode: 'keep' })]), { status: 'unchanged' }),
  ),
);

t.test('everything on', needsCorpus, (t) =>
  eachFile(
    t,
    READABLE,
    check([
      rewriteFonts({ '*': 'Georgia' }, { themeFonts: { heading: 'Arial' } }),
      stripProofing(),
      setLanguage('en-GB'),
      setSpellcheck(false),
      applyFormat({
        set: {
          'paragraph.space-after': '6pt',
          'body.inset-left': '2mm',
          'run.kerning': '12pt',
          'cell.margin-left': '3pt',
          'cell.border-left': '1pt accent1',
        },
        clear: ['run.underline', 'paragraph.tabs'],
      }),
      normalizeBullets({
        add: true,
        chars: ['•', '–'],
        size: '90%',
        color: 'accent1',
        indent: '18pt',
        numbering: ['1.', 'a)', 'i.'],
      }),
      mergeRuns(),
      applyAutofit({ mode: 'bake' }),
      mergeRuns(),
    ]),
  ),
);
