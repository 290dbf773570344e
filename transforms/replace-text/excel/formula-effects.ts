// Follows the text of changed cells through a formula, to tell whether its result may change.
import type { Range } from '../../../lib/office/excel/areas.js';
import { expressionsIn, type Call, type Expression } from '../../../lib/office/excel/formula-syntax.js';
import { ANYWHERE, isInOtherWorkbook } from '../../../lib/office/excel/workbook-names.js';
import type { CellChanges, ChangedCell } from './cell-changes.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** These skip text, or only ask whether there is any. */
const IGNORE_TEXT =
  names(`SUM SUMPRODUCT SUMSQ PRODUCT AVERAGE AVERAGEA MIN MAX MEDIAN MODE LARGE SMALL RANK RANK.EQ
  STDEV STDEV.S STDEV.P VAR VAR.S VAR.P PERCENTILE QUARTILE NPV IRR SUBTOTAL AGGREGATE COUNT COUNTA ROW ROWS COLUMN
  COLUMNS ISBLANK ISTEXT ISNONTEXT ISNUMBER ISERROR ISERR ISNA ISFORMULA N TYPE`);
/** These give one of their arguments, or some of its cells. */
const PASS_ON = names('IF IFS IFERROR IFNA CHOOSE INDEX OFFSET FILTER TRANSPOSE SINGLE ANCHORARRAY T');
/** These compare whole cells, and give a number. */
const COUNT_MATCHES = names(
  `SUMIF SUMIFS COUNTIF COUNTIFS AVERAGEIF AVERAGEIFS MAXIFS MINIFS COUNTBLANK MATCH XMATCH`,
);
/** These compare whole cells, and give a cell. */
const LOOK_UP = names('VLOOKUP HLOOKUP XLOOKUP SWITCH UNIQUE');
/** What a lookup gives may well be a number, so only these are sure to work on its text. */
const READ_TEXT =
  names(`LEFT RIGHT MID LEN LEFTB RIGHTB MIDB LENB FIND SEARCH FINDB SEARCHB SUBSTITUTE REPLACE EXACT CODE
  UNICODE UPPER LOWER PROPER TRIM CLEAN VALUE CONCAT CONCATENATE TEXTJOIN TEXTBEFORE TEXTAFTER TEXTSPLIT REPT INDIRECT
  HYPERLINK SORT SORTBY LET REGEXTEST REGEXEXTRACT REGEXREPLACE`);
/** Unless this argument says otherwise, these go by the order of the cells. */
const EXACTNESS_ARGUMENT: Partial<Record<string, number>> = { VLOOKUP: 3, HLOOKUP: 3, MATCH: 2 };
/** These go by the order only if this argument says so. */
const MODE_ARGUMENT: Partial<Record<string, number>> = { XLOOKUP: 4, XMATCH: 2 };

/** A changed cell whose text may be the value of an expression. */
interface Flow {
  readonly cell: ChangedCell;
  /** False once it is only one of the things that a function may give. */
  readonly isCertain: boolean;
}

export class FormulaEffects {
  /** A changed cell on whose wording the result depends. */
  dependsOn: ChangedCell | undefined;
  /** A changed cell that the formula repeats. */
  readonly repeats: ChangedCell | undefined;

  constructor(
    formula: Expression,
    private readonly changes: CellChanges,
    private readonly rangesOf: (operand: string) => Range[],
  ) {
    const flow = this.flowOf(formula);
    this.repeats = flow?.isCertain ? flow.cell : undefined;
  }

  private flowOf(expression: Expression): Flow | undefined {
    const { operands, operators, calls } = expression;
    const cell = this.firstCell(operands, 'index');
    const passed = calls.map((call) => this.flowThrough(call));
    const flow = cell ? { cell, isCertain: true } : passed.find(Boolean);
    if (!flow || operators.length === 0) return flow;
    if (operators.every((operator) => operator === '=' || operator === '<>')) {
      this.compare([expression], flow);
    } else if (flow.isCertain) this.dependsOn ??= flow.cell;
    return undefined;
  }

  private flowThrough(call: Call): Flow | undefined {
    const { name, args } = call;
    const flow = args.map((argument) => this.flowOf(argument)).find(Boolean);
    if (flow && (COUNT_MATCHES.has(name) || LOOK_UP.has(name))) {
      if (isExact(call)) this.compare(args, flow);
      else this.dependsOn ??= flow.cell;
    } else if (flow && name !== '' && !PASS_ON.has(name) && !IGNORE_TEXT.has(name)) {
      if (flow.isCertain || READ_TEXT.has(name)) this.dependsOn ??= flow.cell;
    }
    if (name === '' || name === 'IF') return flow;
    const mayGiveAnyCell = name === 'INDIRECT' || name === 'OFFSET';
    const cell = mayGiveAnyCell ? this.changes.index.firstIn(ANYWHERE) : flow?.cell;
    return cell && (mayGiveAnyCell || PASS_ON.has(name) || LOOK_UP.has(name))
      ? { cell, isCertain: false }
      : undefined;
  }

  /** Cells that were equal and all change alike stay equal. A key that is put together may not. */
  private compare(sides: readonly Expression[], flow: Flow): void {
    const inner = sides.flatMap(expressionsIn);
    const operands = inner.flatMap((expression) => expression.operands);
    this.dependsOn ??= inner.some(makesOwnKey) ? flow.cell : this.firstCell(operands, 'regrouped');
  }

  private firstCell(operands: readonly string[], index: 'index' | 'regrouped'): ChangedCell | undefined {
    return operands
      .flatMap((operand) => this.rangesOf(operand))
      .map((range) => this.changes[index].firstIn(range))
      .find(Boolean);
  }
}

function isExact({ name, args }: Call): boolean {
  const isZero = ({ operands, calls }: Expression): boolean =>
    operands.every((operand) => /^(0|false)$/i.test(operand)) && calls.every((call) => call.name === 'FALSE');
  const [exactness, mode] = [EXACTNESS_ARGUMENT[name], MODE_ARGUMENT[name]];
  const given = args[exactness ?? mode ?? args.length];
  return given ? isZero(given) : exactness === undefined;
}

function makesOwnKey({ strings, operands, operators, calls }: Expression): boolean {
  // `">="&B1` is how a criterion takes a date or a number.
  const isBound = strings.length === 1 && /^([<>]=?|<>|=)$/.test(strings[0] ?? '');
  return (
    (operators.includes('&') && !isBound) ||
    strings.some((text) => /^[<>]=?\p{L}/u.test(text)) ||
    calls.some(({ name }) => READ_TEXT.has(name)) ||
    operands.some(isInOtherWorkbook)
  );
}
