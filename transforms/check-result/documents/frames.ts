// Follows the tables and text boxes of a story, to tell how tall they are and what they cut off.
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Visitor } from '../../../lib/index.js';
import { twipsIn, valueOf } from '../../../lib/office/word/elements.js';
import { cellMarginsOf, isTurned, type Containers } from '../../../lib/office/word/layout/containers.js';
import type { Section } from '../../../lib/office/word/layout/sections.js';
import { groupScaleOf, textBoxOf } from '../../../lib/office/word/layout/text-boxes.js';
import { sum } from '../../../lib/sum.js';
import { pastEdge, type Flaw } from './line-faults.js';
import { Stack, type Block } from './stack.js';

export interface FrameListener {
  readonly section: Section;
  /** For what lies on the page itself. */
  addBlock(block: Block): void;
  addFlaw(flaw: Flaw | undefined): void;
}

interface OpenTable {
  /** Those of the current row whose text has only that row's height to go by. */
  cells: Stack[];
  properties?: Element;
  isMeasured?: boolean;
}

const isFixed = (table: Element | undefined): boolean =>
  table?.child('w:tblLayout')?.get('w:type') === 'fixed';

export class Frames {
  /** The cells and boxes that are open, the innermost last. */
  private readonly stacks: Stack[] = [];
  private readonly tables: OpenTable[] = [];

  constructor(
    private readonly containers: Containers,
    private readonly listener: FrameListener,
  ) {}

  add(block: Block): void {
    const stack = this.stacks.at(-1);
    if (stack) stack.add(block);
    else this.listener.addBlock(block);
  }

  /**
   * Word widens a column for its longest word, as far as the page allows, unless the table has a fixed layout. It then
   * stores the new widths, so columns that are all alike have most likely not been through Word yet.
   */
  allowingForAutofit(cutWord: Flaw | undefined): Flaw | undefined {
    const { innermost, table } = this.containers;
    if (!cutWord || innermost.kind !== 'cell' || isFixed(this.tables.at(-1)?.properties)) return cutWord;
    const telling = new Set(table?.columns).size > 1 ? cutWord.telling : 'if-new';
    return { ...cutWord, telling, about: { severity: 3 } };
  }

  /** Call the `ending` handlers before those of the containers, and the `starting` ones after them. */
  handlers(): { starting: Visitor; ending: Visitor } {
    const inTable = (handler: (table: OpenTable, element: Element) => unknown) => (element: Element) => {
      const table = this.tables.at(-1);
      if (table && !element.parent?.name.endsWith('Change')) handler(table, element);
    };
    const starting: Visitor = {
      'w:tbl': { start: () => this.tables.push({ cells: [] }), end: () => this.tables.pop() },
      'w:tblPr': inTable((table, properties) => (table.properties = properties)),
      'w:tc': {
        start: inTable(({ cells }) => cells.push(this.open())),
        end: inTable(() => this.stacks.pop()),
      },
      'w:tcPr': inTable((table, properties) => this.shapeCell(table, properties)),
      'w:txbxContent': { start: (content) => this.startBox(content), end: (content) => this.endBox(content) },
    };
    return { starting, ending: { 'w:tr': { end: inTable((table) => this.endRow(table)) } } };
  }

  private open(): Stack {
    const stack = new Stack();
    this.stacks.push(stack);
    return stack;
  }

  private shapeCell({ cells }: OpenTable, properties: Element): void {
    const { top = 0, bottom = 0 } = {
      ...this.containers.table?.margins,
      ...cellMarginsOf(properties.child('w:tcMar')),
    };
    cells.at(-1)?.pad(top, bottom);
    if (properties.child('w:vMerge') ?? isTurned(properties)) cells.pop();
  }

  private startBox(content: Element): void {
    this.open();
    this.containers.innermost.width = textBoxOf(content, groupScaleOf(content)).width;
  }

  private endBox(content: Element): void {
    const { height } = textBoxOf(content, groupScaleOf(content));
    this.listener.addFlaw(
      this.stacks.pop()?.clippedAt(height, () => finding('overflow/box', { what: 'text' })),
    );
  }

  private endRow(table: OpenTable): void {
    const { leastHeight = 0, isExact = false } = this.containers.table?.row ?? {};
    const cells = table.cells.splice(0);
    if (isExact && leastHeight > 0) {
      for (const cell of cells) {
        this.listener.addFlaw(cell.clippedAt(leastHeight, () => finding('overflow/row')));
      }
    }
    const first = cells.find(({ ink }) => ink) ?? cells[0];
    const { about = {}, font = '', ink } = first ?? {};
    if (!table.isMeasured && this.stacks.length === 0) {
      const flaw = pastEdge('table', this.reachPastEdge(table));
      this.listener.addFlaw(flaw && { ...flaw, about });
    }
    table.isMeasured = true;
    const height = isExact
      ? leastHeight
      : cells.reduce((most, cell) => Math.max(most, cell.outerHeight), leastHeight);
    this.add({ height, ink, font, isEstimated: cells.some(({ isEstimated }) => isEstimated), about });
  }

  /** Word fits any table to the page, unless it states its width in points or has a fixed layout. */
  private reachPastEdge({ properties }: OpenTable): number {
    const { width: room, margins } = this.listener.section;
    const stated = properties?.child('w:tblW');
    const isFloating = properties?.child('w:tblpPr') !== undefined;
    if (isFloating || stated?.get('w:type') === 'pct') return 0;
    const statedWidth = stated?.get('w:type') === 'dxa' ? twipsIn(stated, 'w:w') : undefined;
    const width = statedWidth || (isFixed(properties) ? sum(this.containers.table?.columns ?? []) : 0);
    const alignment = valueOf(properties?.child('w:jc'));
    const indent = twipsIn(properties?.child('w:tblInd'), 'w:w') ?? 0;
    const left =
      alignment === 'center'
        ? (room - width) / 2
        : alignment === 'right' || alignment === 'end'
          ? room - width
          : indent;
    return width === 0 ? 0 : Math.max(left + width - room - margins.right, -left - margins.left);
  }
}
