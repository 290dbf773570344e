// Formulas are never edited. Where the new text may change what one gives, which nobody would notice, that is said.
import { each } from '../../../lib/authoring/handlers.js';
import type { CellChange, FormulaOwner, FormulaRisk } from '../../../lib/findings/catalogue/formulas.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { addressOf, areaOf, NO_SPREAD, type Position, type Spread } from '../../../lib/office/excel/areas.js';
import { CellCursor } from '../../../lib/office/excel/cell-cursor.js';
import { expressionsIn, parseFormula } from '../../../lib/office/excel/formula-syntax.js';
import { EXTENSION_FORMULA } from '../../../lib/office/excel/namespaces.js';
import { decodeExcelString } from '../../../lib/office/excel/strings.js';
import { ANY_SPREAD, type WorkbookNames } from '../../../lib/office/excel/workbook-names.js';
import type { Replacer } from '../replacer.js';
import type { CellChanges, ChangedCell } from './cell-changes.js';
import { FormulaEffects } from './formula-effects.js';
import { isTypedList } from './validations.js';

/** Those of conditional formats, validations and names. A cell's own is `x:f`. */
export const RULE_FORMULAS = ['x:formula', 'x:formula1', 'x:formula2', EXTENSION_FORMULA, 'x:definedName'];
/** For each sheet. A formula that is filled down a column would otherwise give thousands. */
const MOST_WARNINGS = 10;

export class FormulaCheck {
  private readonly riskOfString = memoized((text) => this.checkString(text));

  constructor(
    private readonly replacer: Replacer,
    private readonly changes: CellChanges,
    private readonly names: WorkbookNames,
    private readonly textless: ReadonlySet<string> = new Set(),
  ) {}

  /** `sheet` is the file's own record of the part, and undefined for the workbook and for bare XML. */
  handlers(part: Part, sheet: PartInfo | undefined): Visitor {
    const cursor = new CellCursor();
    let count = 0;
    function warn(ownerOf: () => FormulaOwner, risk: FormulaRisk | undefined): void {
      if (!risk || ++count > MOST_WARNINGS) return;
      part.warn(finding('text-left/formula', { owner: ownerOf(), risk }));
    }
    function end(): void {
      if (count > MOST_WARNINGS) {
        part.warn(finding('text-left/more-formulas', { count: count - MOST_WARNINGS }));
      }
    }
    const inCells: Visitor = {
      'x:row': { start: (row) => cursor.enterRow(row) },
      'x:c': (cell) => {
        cursor.enterCell(cell);
        if (cursor.isResult) {
          warn(() => ({ kind: 'cell', name: this.placeOf(sheet, cursor) }), this.checkCell(cell, sheet));
        }
      },
    };
    return {
      ...((this.changes.cells.length > 0 || !this.textless.has(part.name)) && inCells),
      ...each(RULE_FORMULAS, (formula) => {
        if (!isTypedList(formula)) warn(() => ruleOf(formula), this.check(formula.text, sheet, ANY_SPREAD));
      }),
      'x:worksheet': { end },
      'x:workbook': { end },
    };
  }

  private checkCell(cell: Element, sheet: PartInfo | undefined): FormulaRisk | undefined {
    const formula = cell.child('x:f');
    const result = cell.get('t') === 'str' ? decodeExcelString(cell.child('x:v')?.text ?? '') : '';
    return (
      (formula && this.check(formula.text, sheet, spreadOf(formula), true)) ??
      (this.replacer.changes(result) ? { kind: 'last-gave', text: result } : undefined)
    );
  }

  private check(
    text: string,
    sheet: PartInfo | undefined,
    spread: Spread,
    isShown = false,
  ): FormulaRisk | undefined {
    if (this.changes.cells.length === 0 && !text.includes('"')) return undefined;
    const formula = parseFormula(decodeExcelString(text));
    const strings = expressionsIn(formula).flatMap((expression) => expression.strings);
    const risk = strings.map(this.riskOfString).find(Boolean);
    if (risk) return risk;
    const { dependsOn, repeats } = new FormulaEffects(formula, this.changes, (operand) =>
      this.names.rangesOf(operand, sheet, spread),
    );
    const cell = dependsOn ?? (isShown ? repeats : undefined);
    return cell && { kind: 'depends', change: this.changeOf(cell) };
  }

  private checkString(text: string): FormulaRisk | undefined {
    const criterion = text.replace(/^(=|<>)/, '');
    const cell = criterion === '' ? undefined : this.changes.affectedBy(criterion);
    if (cell) return { kind: 'looks-for', text, change: this.changeOf(cell) };
    return this.replacer.changes(text) ? { kind: 'holds', text } : undefined;
  }

  private changeOf(cell: ChangedCell): CellChange {
    return { address: this.placeOf(cell.sheet, cell), from: cell.text, to: cell.newText };
  }

  private placeOf(sheet: PartInfo | undefined, position: Position): string {
    const name = sheet && this.names.nameOf(sheet);
    return `${name === undefined ? '' : `${name}!`}${addressOf(position)}`;
  }
}

/** A shared formula is written once, in the first of its cells. */
function spreadOf(formula: Element): Spread {
  const area = formula.get('t') === 'shared' ? areaOf(formula.get('ref') ?? '') : undefined;
  return area ? { rows: area.bottom - area.top, columns: area.right - area.left } : NO_SPREAD;
}

function ruleOf(formula: Element): FormulaOwner {
  if (formula.name === 'x:definedName') return { kind: 'name', name: formula.get('name') };
  for (let above = formula.parent; above; above = above.parent) {
    const kind = /(conditionalFormatting|dataValidation)$/.exec(above.name)?.[1];
    const cells = above.get('sqref') ?? above.children().find(({ name }) => name.endsWith('}sqref'))?.text;
    if (kind) return { kind: kind === 'dataValidation' ? 'validation' : 'conditional-format', name: cells };
  }
  return { kind: 'other' };
}
