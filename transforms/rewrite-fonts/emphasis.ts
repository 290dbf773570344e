// Text that was bold or italic by the name of its font says so itself once that font is gone.
import { each } from '../../lib/authoring/handlers.js';
import { finding } from '../../lib/findings/finding.js';
import type { About, Element, Part, RunStyle, ShapeStyle, Visitor } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import { paragraphsOf, runsOf } from '../../lib/office/drawing/shapes.js';
import { decodeExcelString } from '../../lib/office/excel/strings.js';
import { ensureChild, LIST_LEVELS, putChild, RUN_PROPERTIES } from '../../lib/office/schema-order.js';
import type { Cascade } from '../../lib/office/word/cascade.js';
import { isOn, paragraphOf } from '../../lib/office/word/elements.js';
import { fontIn, WORD_FONTS } from '../../lib/office/word/fonts.js';
import { STORY_ROOTS } from '../../lib/office/word/parts.js';
import { aroundShapes } from './around-shapes.js';
import type { Emphasis, Renamer } from './renamer.js';

const FLAGS = [
  ['bold', 'b'],
  ['italic', 'i'],
] as const;

/** These come before the handlers that rename, as they read the old names. */
export function emphasisHandlers(part: Part, renamer: Renamer, cascade: Cascade | undefined): Visitor[] {
  /** A theme link carries only if this run changes the theme's font. */
  function gained(font: string | undefined): Emphasis {
    const name = part.inheritedAsRead.font(font ?? '');
    return renamer.emphasisOf(name === font || part.inherited.font(font ?? '') !== name ? name : '');
  }
  const drawing = each(RUN_PROPERTIES, (properties) => {
    const emphasis = gained(properties.child('a:latin')?.get('typeface'));
    for (const [flag, attribute] of FLAGS) if (emphasis[flag]) properties.set(attribute, 1);
  });
  return [
    drawing,
    inheritingRuns(part, renamer),
    cascade ? wordHandlers(part, cascade, gained) : {},
    part.format === 'excel' ? excelHandlers(gained) : {},
  ];
}

/** A place in a shape that sets the look of text: a level's defaults, or a run, which may have no properties yet. */
interface Look {
  readonly owner: Element;
  readonly own: RunStyle;
  readonly base: RunStyle;
}

function looksIn(shape: ShapeStyle): Look[] {
  const levels = LIST_LEVELS.flatMap((name, level) => {
    const owner = shape.textBody?.child('a:lstStyle', name, 'a:defRPr');
    return owner?.child('a:latin')
      ? { owner, own: shape.level(level).run, base: shape.templateLevel(level).run }
      : [];
  });
  const runs = paragraphsOf(shape).flatMap((paragraph) => {
    const style = shape.paragraph(paragraph);
    return runsOf(paragraph, shape, style).map(([owner, own]) => ({ owner, own, base: style.run }));
  });
  return [...levels, ...runs];
}

/** A run may turn off the bold that its level has gained, or have a light font of its own under that level. */
function inheritingRuns(part: Part, renamer: Renamer): Visitor {
  const { inherited, inheritedAsRead } = part;
  return aroundShapes((shape) => {
    const before = looksIn(inheritedAsRead.shape(shape));
    return () => {
      const contrast = new BoldContrast();
      looksIn(inherited.shape(shape)).forEach(({ owner, own: now }, index) => {
        const { own: was, base } = before[index] as Look;
        const oldFont = inheritedAsRead.font(was.latin);
        const emphasis = renamer.emphasisOf(inherited.font(now.latin) === oldFont ? '' : oldFont);
        const fromBase = renamer.emphasisOf(inheritedAsRead.font(base.latin));
        if (emphasis.bold) contrast.add(owner, oldFont, was.bold);
        for (const [flag, attribute] of FLAGS) {
          const wanted = was[flag] || emphasis[flag];
          // Any other difference is the doing of another transform.
          if (now[flag] === wanted || !(wanted ? emphasis : fromBase)[flag]) continue;
          (owner.name === 'a:defRPr' ? owner : ensureChild(owner, 'a:rPr')).set(attribute, Number(wanted));
          part.count();
        }
      });
      contrast.warn(part, () => aboutShape(shape));
    };
  });
}

function wordHandlers(part: Part, cascade: Cascade, gained: (font: string | undefined) => Emphasis): Visitor {
  const [latin] = WORD_FONTS;
  const contrast = new BoldContrast();
  // By the standard, a table's style turns round what the other styles say, and some programs follow it.
  const isInTableStyles = (flag: keyof Emphasis): boolean =>
    cascade.allTableLayers.some(({ run }) => flag in run);
  const inTableStyles = { bold: isInTableStyles('bold'), italic: isInTableStyles('italic') };
  return {
    ...Object.fromEntries(STORY_ROOTS.map((root) => [root, { end: () => contrast.warn(part) }])),
    // Held for the sake of its style.
    'w:p': () => undefined,
    'w:r'(run) {
      if (!run.child('w:t')) return;
      const paragraph = paragraphOf(run);
      const font = cascade.font(run, paragraph, latin);
      const emphasis = gained(font);
      for (const [flag, name] of FLAGS) {
        const stated = (properties: Element): boolean | undefined => {
          const mark = properties.child(`w:${name}`);
          return mark && isOn(mark);
        };
        const had = cascade.toggle(run, paragraph, stated);
        const wanted = emphasis[flag] || had;
        if (flag === 'bold' && emphasis.bold) contrast.add(run, part.inheritedAsRead.font(font ?? ''), had);
        const willBe = cascade.toggle(
          run,
          paragraph,
          (properties) => gained(fontIn(properties, latin))[flag] || stated(properties),
        );
        const mayBeTurnedOff = emphasis[flag] && inTableStyles[flag] && paragraph?.parent?.name === 'w:tc';
        if (willBe === wanted && !mayBeTurnedOff) continue;
        putChild(ensureChild(run, 'w:rPr'), { name: `w:${name}`, attributes: wanted ? {} : { 'w:val': 0 } });
      }
    },
    'w:rPr'(properties) {
      const emphasis = gained(fontIn(properties, latin));
      for (const [flag, name] of FLAGS) if (emphasis[flag]) putChild(properties, { name: `w:${name}` });
    },
  };
}

function excelHandlers(gained: (font: string | undefined) => Emphasis): Visitor {
  return each(['x:font', 'x:rPr'], (font) => {
    const emphasis = gained(
      decodeExcelString((font.child('x:name') ?? font.child('x:rFont'))?.get('val') ?? ''),
    );
    for (const [flag, name] of FLAGS) {
      if (!emphasis[flag]) continue;
      font.child(`x:${name}`)?.remove();
      const bold = font.child('x:b');
      if (bold) bold.insertAfter({ name: `x:${name}` });
      else font.prepend({ name: `x:${name}` });
    }
  });
}

/** Bold words in a paragraph of a heavy font stood out, and no longer do once all of it is bold. */
class BoldContrast {
  private last: { paragraph: Element | undefined; font: string; wasBold: boolean } | undefined;
  private lostIn: string | undefined;

  add(run: Element, font: string, wasBold: boolean): void {
    if (!/\S/.test(run.text)) return;
    const { last } = this;
    if (last && last.paragraph === run.parent && last.font === font && last.wasBold !== wasBold) {
      this.lostIn = font;
    }
    this.last = { paragraph: run.parent, font, wasBold };
  }

  warn(part: Part, about?: () => About): void {
    if (this.lostIn === undefined) return;
    part.warn(finding('emphasis-lost/bold', { font: this.lostIn }), about?.());
  }
}
