import { join } from 'node:path';
import t from 'tap';
import { embedFonts, replaceText, rewriteColors, rewriteFonts } from 'deckpipe/transforms';
import { eachFile, needsCorpus, READABLE } from '../support/corpus.js';
import { paragraphsOf, textOf, xmlParts } from '../support/oracles.js';
import { unzip } from '../support/package.js';
import { applyStable, ROOT } from '../support/run.js';

const NEW_WORD = 'Q&<ü';
const NEW_COLOR = '0A6B45';
const NOT_TEXT = /^(docProps|customXml)\/|revision|externalLink|pivot|diagrams\/layout|theme/i;
/** Deleted text, formulas with their values, errors, Japanese reading aids and equations. */
const NEVER_TOUCHED =
  /<(w:del|w:moveFrom|rPh|m:oMath)\b[^>]*(?<!\/)>.*?<\/\1>|(?:<(?:x:)?f\b| t="e").*?<\/(?:x:)?c>/gs;
/** What ends a match within a paragraph. */
const EDGE =
  /<\/?(?:a:fld|w:(?:fldChar|fldSimple|sdt|txbxContent|drawing|pict|sym|noBreakHyphen|footnoteReference))\b[^>]*>|<\/(?:c:pt|c:v|(?:x:)?text)>/g;
const HEX = /(?<=srgbClr val="|<w:color w:val="|w:(?:fill|color)="|rgb="\w\w)[\da-f]{6}(?=")/gi;
const OF_PIXELS = /<a:clrChange.*?<\/a:clrChange>/gs;

function commonest(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

const stretchesOf = (files) =>
  xmlParts(files)
    .filter(([name]) => !NOT_TEXT.test(name))
    .map(([name, xml]) => [name, paragraphsOf(xml.replace(NEVER_TOUCHED, '').replace(EDGE, '</p>'))]);

const colorsIn = (files) =>
  xmlParts(files)
    .filter(([name]) => !/presProps|ink/i.test(name))
    .flatMap(([, xml]) => xml.replace(OF_PIXELS, '').match(HEX) ?? [])
    .map((hex) => hex.toUpperCase());

t.test('the commonest word and the commonest colour are replaced, and no other text', needsCorpus, (t) =>
  eachFile(t, READABLE, async (t, input, validate) => {
    const before = await unzip(input);
    const stretches = stretchesOf(before);
    const word =
      commonest(stretches.flatMap(([, texts]) => texts.join(' ').match(/\p{L}{2,}/gu) ?? [])) ?? 'none';
    const color = commonest(colorsIn(before)) ?? '123456';
    const { files, bytes, report } = await applyStable(t, input, [
      replaceText({ [word]: NEW_WORD }),
      rewriteColors({ [color]: NEW_COLOR }),
    ]);

    const after = new Map(stretchesOf(files));
    const isExcused = (name, text) =>
      report.warnings.some(
        ({ code, part, message }) =>
          code === 'text-left' && part === name && message.includes(text.trim().slice(0, 12)),
      );
    const faults = stretches.flatMap(([name, texts]) =>
      texts.flatMap((text, index) => {
        const result = after.get(name)[index];
        const isRight =
          result === text.replaceAll(word, NEW_WORD) || (result === text && isExcused(name, text));
        return isRight ? [] : `${name}: "${text}" became "${result}", for ${word}`;
      }),
    );
    t.same(faults.slice(0, 3), [], 'the word is replaced');
    const undone = (texts) => JSON.stringify(texts).replaceAll(NEW_WORD, word);
    t.ok(undone(textOf(files)) === undone(textOf(before)), 'all other text is the same');
    t.notOk(colorsIn(files).includes(color), `no ${color} is left`);
    await validate(bytes);
  }),
);

const WHOLE_BRAND = [
  rewriteFonts({}, { headingFont: 'Montserrat', bodyFont: 'Georgia' }),
  rewriteColors({}, { themeColors: { accent1: 'FFE9A8' }, snapColors: true, fixContrast: true }),
  embedFonts({ fontDirs: [join(ROOT, 'node_modules/@expo-google-fonts/montserrat')], installedFonts: false }),
];

t.test('a whole brand leaves the text as it is, and the file valid', needsCorpus, (t) =>
  eachFile(t, ['decks', 'charts', 'word', 'excel'], async (t, input, validate) => {
    const { files, bytes } = await applyStable(t, input, WHOLE_BRAND);
    t.same(textOf(files), textOf(await unzip(input)));
    await validate(bytes);
  }),
);
