// Word's text that new colours make hard to read. Automatic text turns white by itself.
import { ancestorOf, combined } from '../../../lib/authoring/handlers.js';
import { isCheckedLater } from '../../../lib/authoring/checked-later.js';
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { plainColor } from '../../../lib/office/color/color-use.js';
import {
  OF_LINE,
  OF_TEXT,
  writeWordColor,
  type ColorAttributes,
} from '../../../lib/office/color/places/word.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { cascadeOf, type Cascade } from '../../../lib/office/word/cascade.js';
import { runText } from '../../../lib/office/word/elements.js';
import { Grounds, readBackground, shadingNames } from '../../../lib/office/word/grounds.js';
import { Containers } from '../../../lib/office/word/layout/containers.js';
import { wordPart } from '../../../lib/office/word/parts.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { noteFixed, type ContrastFixer } from './fixer.js';
import { colorsOf, keyOf, lossOf } from './verdict.js';
import { changeOf, type Change } from './word-colors.js';

interface Document {
  readonly cascade: Cascade;
  readonly stylesChange: boolean;
  readonly isCheckedLater: boolean;
  readonly background: Element | undefined;
}

const WHITE: Change = { old: 'FFFFFF', now: 'FFFFFF' };
const STYLE_HOLDERS = ['w:style', 'w:tblStylePr'];

const lossBetween = (text: Change, ground: Change | undefined): Contrast | undefined =>
  lossOf([text.old, ground?.old], [text.now, ground?.now]);

/** Its handlers must see an element before its colours are edited. */
export async function contrastInWord(
  file: OfficeFile,
  fixer: ContrastFixer,
): Promise<(part: Part) => Visitor> {
  const sheet = wordPart(file, 'styles');
  const stylesChange = sheet !== undefined && file.isSelected(sheet);
  const document = {
    cascade: await cascadeOf(file),
    stylesChange,
    isCheckedLater: isCheckedLater(file),
    background: await readBackground(file),
  };
  return (part) => {
    const contrast = new WordContrast(part, fixer, document, file.isSelected(part));
    return part.kind === 'styles' ? contrast.inStyles() : contrast.inStory();
  };
}

class WordContrast {
  private readonly page: Change;
  private readonly grounds: Grounds<Change>;
  private readonly containers: Containers;
  /** Many runs have the colour of one style. */
  private readonly mended = new WeakMap<Element, Change | undefined>();
  private readonly told = new Set<string>();
  /** The colours to write, once the rules have been through their holders. */
  private readonly pending = new Map<Element, { from: string; target: string }>();

  constructor(
    private readonly part: Part,
    private readonly fixer: ContrastFixer,
    private readonly document: Document,
    private readonly isSelected: boolean,
  ) {
    this.containers = new Containers(document.cascade);
    this.page = this.changeOf(document.background, OF_LINE) ?? WHITE;
    this.grounds = new Grounds(
      document.cascade,
      this.containers,
      () => this.page,
      (shading) => this.shadingOf(shading),
    );
  }

  /** A style whose colour can no longer be read on its own shading, or on the page, is mended for all its text. */
  inStyles(): Visitor {
    const start = (holder: Element): void => {
      const { text, target } = this.ofStyle(holder.child('w:rPr', 'w:color'));
      if (text && target) this.pending.set(holder, { from: text.now, target });
    };
    const handler = { needsWhole: true, start, end: (holder: Element) => this.writePending(holder) };
    return this.fixer.fixes ? Object.fromEntries(STYLE_HOLDERS.map((name) => [name, handler])) : {};
  }

  inStory(): Visitor {
    return combined(this.part, [
      this.containers.handlers(),
      this.grounds.handlers(),
      {
        'w:p': () => undefined,
        'w:r': { start: (run) => this.check(run), end: (run) => this.writePending(run) },
      },
    ]);
  }

  private check(run: Element): void {
    const color = this.grounds.textColorOf(run);
    if (!color) return;
    if (!this.mended.has(color)) this.mended.set(color, this.asMended(color));
    const text = this.mended.get(color);
    if (!text) return;
    const ground = this.grounds.behind(run);
    const loss = lossBetween(text, ground);
    if (!loss) return;
    const target = this.isSelected ? this.readableColor(text, ground) : undefined;
    const isLeftToCheck = this.isSelected && this.document.isCheckedLater && this.part.kind !== 'comments';
    if (target) this.pending.set(run, { from: text.now, target });
    else if (!isLeftToCheck && !this.told.has(keyOf(loss))) {
      this.told.add(keyOf(loss));
      this.part.warn(finding('low-contrast/text', loss), {
        text: firstWords(runText(run)),
        colors: colorsOf(loss),
      });
    }
  }

  /** For the `w:color` of a style, or of a region of a table style. */
  private ofStyle(color: Element | undefined): { text?: Change | undefined; target?: string | undefined } {
    const holder = color?.parent?.parent;
    const text = this.changeOf(color, OF_TEXT);
    if (!holder || !text || !STYLE_HOLDERS.includes(holder.name) || !this.document.stylesChange) {
      return { text };
    }
    const shading = ['w:rPr', 'w:pPr', 'w:tcPr']
      .map((name) => this.shadingOf(holder.child(name, 'w:shd')))
      .find(Boolean);
    const ground = shading ?? this.page;
    return { text, target: lossBetween(text, ground) && this.readableColor(text, ground) };
  }

  private asMended(color: Element): Change | undefined {
    const { text, target } = this.ofStyle(color);
    return text && target ? { ...text, now: plainColor(target, this.part) ?? text.now } : text;
  }

  private readableColor({ old, now, link }: Change, ground: Change | undefined): string | undefined {
    const grounds = ground ? [ground.now] : [];
    return this.fixer.readableColor({ before: [old, ground?.old], text: now, link, grounds }, this.part);
  }

  private writePending(holder: Element): void {
    const { from, target } = this.pending.get(holder) ?? {};
    if (!from || !target) return;
    this.pending.delete(holder);
    writeWordColor(ensureChild(ensureChild(holder, 'w:rPr'), 'w:color'), OF_TEXT, target, this.part);
    noteFixed(this.part, from, target);
  }

  private shadingOf(shading: Element | undefined): Change | undefined {
    return this.changeOf(shading, shadingNames(shading));
  }

  private changeOf(element: Element | undefined, names: ColorAttributes): Change | undefined {
    const isReached =
      element && ancestorOf(element, 'w:style', 'w:docDefaults')
        ? this.document.stylesChange
        : this.isSelected;
    return changeOf(element, names, this.part, isReached ? this.fixer.recoloring : undefined);
  }
}
