// Reads as much of a formula as tells which cells it takes, and what it does with them. Nothing is calculated.

/** A whole formula, or one argument of a function. */
export interface Expression {
  readonly strings: string[];
  /** Cells, names and table columns as they are written, and also numbers, TRUE and FALSE. */
  readonly operands: string[];
  readonly operators: string[];
  readonly calls: Call[];
}

export interface Call {
  /** In capitals, without a prefix such as "_xlfn.". Plain brackets have the name ''. */
  readonly name: string;
  readonly args: Expression[];
}

const WORD = String.raw`[\p{L}\p{N}\p{M}_.\\$?]`;
/** In a column's name, an apostrophe makes the next character plain. */
const COLUMNS = String.raw`\[(?:'.|\[(?:'.|[^[\]'])*\]|[^[\]'])*\]`;
const TOKEN = new RegExp(
  [
    String.raw`"(?<string>(?:[^"]|"")*)"`,
    String.raw`(?<name>${WORD}*)\(`,
    String.raw`(?<operand>(?:'(?:[^']|'')+'|${COLUMNS}|${WORD}+(?![(]|${WORD})|[!:])+)`,
    String.raw`(?<operator><>|[<>]=?|[-=+*/^&%])`,
    '[,)]',
  ].join('|'),
  'gsu',
);

const emptyExpression = (): Expression => ({ strings: [], operands: [], operators: [], calls: [] });

export function parseFormula(formula: string): Expression {
  const whole = emptyExpression();
  const open: Call[] = [];
  for (const { 0: token, groups: { string, name, operand, operator } = {} } of formula.matchAll(TOKEN)) {
    const current = open.at(-1)?.args.at(-1) ?? whole;
    if (string !== undefined) current.strings.push(string.replaceAll('""', '"'));
    else if (operand !== undefined) current.operands.push(operand);
    else if (operator !== undefined) current.operators.push(operator);
    else if (name !== undefined) {
      const call = { name: name.toUpperCase().replace(/^(_XL\w+\.)+/, ''), args: [emptyExpression()] };
      current.calls.push(call);
      open.push(call);
    } else if (token === ')') open.pop();
    else open.at(-1)?.args.push(emptyExpression());
  }
  return whole;
}

/** The expression, and all that lie in it. */
export function expressionsIn(expression: Expression): Expression[] {
  return [expression, ...expression.calls.flatMap(({ args }) => args.flatMap(expressionsIn))];
}

/** The names of the columns in a reference such as `Sales[[#This Row],[Net]]`. */
export function columnNamesIn(text: string): string[] {
  return [...text.matchAll(/\[@?((?:'.|[^[\]'])+)\]/gs)].map(([, name = '']) => name.replace(/'(.)/gs, '$1'));
}
