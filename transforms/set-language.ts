import { counting } from '../lib/authoring/handlers.js';
import { usageError } from '../lib/errors.js';
import {
  defineTransform,
  type Element,
  type OfficeFile,
  type Part,
  type Visitor,
  type XmlTransform,
} from '../lib/index.js';
import { ensureChild, TEXT_RUNS } from '../lib/office/schema-order.js';
import { cascadeOf } from '../lib/office/word/cascade.js';
import { isHistory, runText } from '../lib/office/word/elements.js';
import { parseLanguageTag } from '../lib/user-input/language-tags.js';
import { cheapBuiltIn } from './origin.js';

/** Scripts that languages mix, under their ISO 15924 names. */
const MIXED_SCRIPTS: Record<string, string[]> = {
  Jpan: ['Han', 'Hiragana', 'Katakana'],
  Kore: ['Hangul', 'Han'],
  Hans: ['Han'],
  Hant: ['Han', 'Bopomofo'],
};
const COMPLEX_SCRIPT =
  /^(Arab|Hebr|Syrc|Thaa|Deva|Beng|Guru|Gujr|Orya|Taml|Telu|Knda|Mlym|Sinh|Thai|Laoo|Khmr|Mymr|Tibt)$/;
/** East Asian punctuation counts as writing: how it breaks and is set depends on the language. */
const LETTERS = /[\p{L}\u3001-\u303f\uff01-\uff65]/gu;
const ALPHABETIC = /[\p{scx=Latin}\p{scx=Greek}\p{scx=Cyrillic}\p{scx=Common}]/u;
const FULL_WIDTH = /[\uff01-\uff65]/;

class Language {
  readonly tag: string;
  /** Word keeps three languages for a run, and picks one by the script of each character. */
  readonly wordAttribute: string;
  private readonly own: RegExp;

  constructor(typed: string) {
    const { tag, script } = parseLanguageTag(typed);
    const scripts = (MIXED_SCRIPTS[script] ?? [script]).map((name) => `\\p{scx=${name}}`).join('');
    const eastAsian = script in MIXED_SCRIPTS;
    this.tag = tag;
    this.own = new RegExp(`[${scripts}${eastAsian ? '\\uff01-\\uff65' : ''}]`, 'u');
    this.wordAttribute = eastAsian ? 'w:eastAsia' : COMPLEX_SCRIPT.test(script) ? 'w:bidi' : 'w:val';
  }

  /** Text without letters suits any language. A Greek letter in a formula, or a Latin word in Japanese, is a guest. */
  suits(text: string): boolean {
    const letters: string[] = text.match(LETTERS) ?? [];
    const guests = letters.filter((letter) => !this.own.test(letter));
    if (guests.some((letter) => !ALPHABETIC.test(letter) || FULL_WIDTH.test(letter))) return false;
    return this.wordAttribute === 'w:val'
      ? guests.length * 2 <= letters.length
      : guests.length < letters.length || letters.length === 0;
  }
}

function languageOf(tag: string | undefined): Language | undefined {
  try {
    return tag === undefined ? undefined : new Language(tag);
  } catch {
    return undefined;
  }
}

/** Sets the proofing language, such as `en-GB`. Text in another script keeps its own. */
export function setLanguage(tag: string): XmlTransform {
  const language = languageOf(tag);
  if (!language) throw usageError(`"${tag}" is not a language tag. Give one such as en-US, de-CH or ja-JP.`);
  return defineTransform({
    name: 'setLanguage',
    keepsLook: true,
    origin: cheapBuiltIn('setLanguage', tag),
    prepare: (file) => wordDefaultOf(file, language),
    visit: (part, formerDefault) => ({
      ...drawingHandlers(part, language),
      ...wordHandlers(part, language, formerDefault),
    }),
  });
}

function drawingHandlers(part: Part, language: Language): Visitor {
  const set = counting(part, (properties) => properties.set('lang', language.tag));
  return {
    // Runs that take their language from a default keep it, as the defaults are about to change.
    'p:sp'(shape) {
      for (const paragraph of shape.child('p:txBody')?.children('a:p') ?? []) {
        for (const run of paragraph.children('a:r')) {
          if (run.child('a:rPr')?.get('lang') !== undefined || language.suits(run.text)) continue;
          const style = part.inheritedAsRead.shape(shape);
          const former = languageOf(style.run(style.paragraph(paragraph), run.child('a:rPr')).language);
          if (former?.suits(run.text) && ensureChild(run, 'a:rPr').set('lang', former.tag)) part.count();
        }
      }
    },
    'a:p'(paragraph) {
      const suitsParagraph = language.suits(paragraph.text);
      for (const child of paragraph.children()) {
        // Digits and punctuation go with the text around them.
        const suits = child.text.match(LETTERS) ? language.suits(child.text) : suitsParagraph;
        if (suits && child.name === 'a:endParaRPr') set(child);
        else if (suits && TEXT_RUNS.includes(child.name)) set(ensureChild(child, 'a:rPr'));
      }
    },
    // A chart has a language of its own, and a later transform may give it new defaults.
    'a:defRPr': (defaults) => (part.kind !== 'charts' || defaults.get('lang') !== undefined) && set(defaults),
    'c:lang': counting(part, (element) => element.set('val', language.tag)),
  };
}

function wordHandlers(part: Part, language: Language, formerDefault: Language | undefined): Visitor {
  const attribute = language.wordAttribute;
  const set = (properties: Element, { tag }: Language): boolean =>
    ensureChild(properties, 'w:lang').set(attribute, tag);
  return {
    'w:r': counting(part, (run) => {
      const text = runText(run);
      if (text === '') return false;
      if (language.suits(text)) return set(ensureChild(run, 'w:rPr'), language);
      // The default that this text relied on is about to change.
      const reliesOnDefault =
        run.child('w:rPr', 'w:lang')?.get(attribute) === undefined && formerDefault?.suits(text);
      return reliesOnDefault === true && set(ensureChild(run, 'w:rPr'), formerDefault ?? language);
    }),
    'w:docDefaults': counting(part, (defaults) =>
      set(ensureChild(ensureChild(defaults, 'w:rPrDefault'), 'w:rPr'), language),
    ),
    'w:lang': counting(part, (element) => {
      const run = element.parent?.parent;
      const decided = run?.name === 'w:r' && run.child('w:t') !== undefined;
      return (
        !decided &&
        !isHistory(element) &&
        element.get(attribute) !== undefined &&
        element.set(attribute, language.tag)
      );
    }),
  };
}

async function wordDefaultOf(file: OfficeFile, { wordAttribute }: Language): Promise<Language | undefined> {
  if (file.format !== 'word') return undefined;
  const cascade = await cascadeOf(file);
  return languageOf(
    cascade.runProperty(undefined, undefined, (properties) => properties.child('w:lang')?.get(wordAttribute)),
  );
}
