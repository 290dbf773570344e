const PUNCTUATIONS = ['Period', 'ParenR', 'ParenBoth'];
const cross = (numerals: string[], punctuations: string[]): string[] =>
  numerals.flatMap((numeral) => punctuations.map((mark) => numeral + mark));

/** The values of ST_TextAutonumberScheme. */
export const SCHEMES = [
  ...cross(['arabic', 'alphaLc', 'alphaUc', 'romanLc', 'romanUc', 'thaiAlpha', 'thaiNum'], PUNCTUATIONS),
  ...cross(['arabicDb', 'ea1Chs', 'ea1Cht', 'ea1JpnKor'], ['Period', 'Plain']),
  ...cross(['arabic', 'circleNumDb', 'circleNumWdBlack', 'circleNumWdWhite'], ['Plain']),
  ...cross(['ea1JpnChsDb', 'hindiAlpha', 'hindiAlpha1', 'hindiNum'], ['Period']),
  ...cross(['arabic1', 'arabic2', 'hebrew2'], ['Minus']),
  'hindiNumParenR',
];

const NUMERALS: Record<string, string> = {
  1: 'arabic',
  a: 'alphaLc',
  A: 'alphaUc',
  i: 'romanLc',
  I: 'romanUc',
  '①': 'circleNumDb',
};

export function punctuationOf(opening: string, closing: string): string | undefined {
  if (opening !== '') return closing === ')' ? 'ParenBoth' : undefined;
  return closing === '' ? 'Plain' : closing === ')' ? 'ParenR' : 'Period';
}

/** From a scheme's name, or an example of its first number. */
export function schemeOf(text: string): string | undefined {
  const [, opening = '', numeral, closing = ''] = /^(\(?)([1aAiI①])([.)]?)$/.exec(text) ?? [];
  const name =
    numeral === undefined ? text : `${NUMERALS[numeral] ?? ''}${punctuationOf(opening, closing) ?? ''}`;
  return SCHEMES.find((scheme) => scheme.toLowerCase() === name.toLowerCase());
}

const WORD_FORMATS: Record<string, string> = {
  arabic: 'decimal',
  arabicDb: 'decimalFullWidth',
  alphaLc: 'lowerLetter',
  alphaUc: 'upperLetter',
  romanLc: 'lowerRoman',
  romanUc: 'upperRoman',
  circleNumDb: 'decimalEnclosedCircle',
  circleNumWdBlack: 'decimalEnclosedCircle',
  circleNumWdWhite: 'decimalEnclosedCircle',
  ea1Chs: 'chineseCounting',
  ea1Cht: 'taiwaneseCounting',
  ea1JpnKor: 'japaneseCounting',
  ea1JpnChsDb: 'japaneseCounting',
  arabic1: 'arabicAlpha',
  arabic2: 'arabicAbjad',
  hebrew2: 'hebrew2',
  thaiAlpha: 'thaiLetters',
  thaiNum: 'thaiNumbers',
  hindiAlpha: 'hindiVowels',
  hindiAlpha1: 'hindiConsonants',
  hindiNum: 'hindiNumbers',
};
const WORD_TEXTS: Record<string, string> = {
  Period: '#.',
  ParenR: '#)',
  ParenBoth: '(#)',
  Plain: '#',
  Minus: '#-',
};

/** A scheme as Word's `w:numFmt` and `w:lvlText`. */
export function wordNumbering(scheme: string, level: number): { format: string; text: string } {
  const [, numeral = '', punctuation = ''] = /^(.*)(Period|ParenR|ParenBoth|Plain|Minus)$/.exec(scheme) ?? [];
  const text = (WORD_TEXTS[punctuation] ?? '#.').replace('#', `%${level + 1}`);
  return {
    format: WORD_FORMATS[numeral] ?? 'decimal',
    text: numeral.endsWith('Db') ? text.replace('.', '．') : text,
  };
}
