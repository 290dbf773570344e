// Word's text, on its own shading, its paragraph's or its cell's, or else on the page. Automatic text turns white by itself.
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { checkedHex } from '../../../lib/office/color/hex.js';
import {
  linkedWordColor,
  OF_FILL,
  OF_LINE,
  OF_TEXT,
  type ColorAttributes,
} from '../../../lib/office/color/places/word.js';
import { relatedPart } from '../../../lib/office/word/parts.js';
import { isOn, paragraphOf, runText, WordStyles } from '../../../lib/office/word/styles.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { ColorRules } from '../rules.js';
import { afterRules, lossOf } from './verdict.js';

type Change = readonly [before: string, after: string];

const WHITE: Change = ['FFFFFF', 'FFFFFF'];

/** Its handlers must see an element before its colours are edited. */
export async function contrastInWord(file: OfficeFile, rules: ColorRules): Promise<(part: Part) => Visitor> {
  const styles = await WordStyles.read(file);
  const sheet = relatedPart(file, file.main, 'styles');
  const stylesChange = sheet !== undefined && file.isSelected(sheet);

  const background = await readBackground(file);

  return (part) => {
    const shadings = new WeakMap<Element, Change | undefined>();
    const told = new Set<string>();
    const page = changeOf(background, OF_LINE) ?? WHITE;

    function changeOf(element: Element | undefined, names: ColorAttributes): Change | undefined {
      if (!element) return undefined;
      const linked = element.get(names.theme) && linkedWordColor(element, names, part.inheritedAsRead.colors);
      const before = linked || checkedHex(element.get(names.hex));
      if (before === undefined) return undefined;
      const followed = linked && linkedWordColor(element, names, part.inherited.colors);
      if (followed && followed !== before) return [before, followed];
      const isReached = element.parent?.parent?.name === 'w:style' ? stylesChange : file.isSelected(part);
      const isRuled = isReached && (!linked || rules.ruleFor(before)?.from === before);
      return [before, isRuled ? afterRules(before, rules, part) : before];
    }

    /** A solid pattern covers the fill. */
    function shadingOf(shading: Element | undefined): Change | undefined {
      return changeOf(shading, shading?.get('w:val') === 'solid' ? OF_LINE : OF_FILL);
    }

    /** What lies behind a text box, or a cell that a table style may shade, is not known. */
    function groundAround({ parent }: Element): Change | undefined {
      if (!parent) return page;
      if (parent.name === 'w:txbxContent' || (parent.name === 'w:tbl' && shadings.has(parent))) {
        return shadings.get(parent);
      }
      return shadings.get(parent) ?? groundAround(parent);
    }

    function check(run: Element, paragraph: Element): void {
      const text = changeOf(
        styles.runProperty(run, paragraph, (properties) => properties.child('w:color')),
        OF_TEXT,
      );
      if (!text || !/\S/.test(runText(run)) || run.child('w:rPr', 'w:highlight')) return;
      const ground =
        shadingOf(styles.runProperty(run, paragraph, (properties) => properties.child('w:shd'))) ??
        shadingOf(styles.paragraphElements(paragraph, 'w:shd')[0]) ??
        groundAround(paragraph);
      const loss = lossOf([text[0], ground?.[0]], [text[1], ground?.[1]]);
      if (loss === undefined || told.has(loss)) return;
      told.add(loss);
      part.warn('low-contrast', loss, { text: firstWords(runText(run)) });
    }

    function noteShading(properties: Element): void {
      const shading = shadingOf(properties.child('w:shd'));
      const style = properties.child('w:tblStyle')?.get('w:val') ?? 'TableGrid';
      if (properties.parent && (shading ?? style !== 'TableGrid')) shadings.set(properties.parent, shading);
    }

    return {
      'w:tcPr': noteShading,
      'w:tblPr': noteShading,
      'w:p': () => undefined,
      'w:r'(run) {
        const paragraph = paragraphOf(run);
        if (paragraph) check(run, paragraph);
      },
    };
  };
}

/** Word shows a page's colour only if a setting says so. That also saves reading most documents twice. */
async function readBackground(file: OfficeFile): Promise<Element | undefined> {
  const found: { setting?: Element; background?: Element } = {};
  const settings = relatedPart(file, file.main, 'settings');
  if (settings) {
    await file.read(settings, () => ({ 'w:displayBackgroundShape': (setting) => (found.setting = setting) }));
  }
  if (file.main && found.setting && isOn(found.setting)) {
    await file.read(file.main, () => ({ 'w:background': (background) => (found.background = background) }));
  }
  return found.background;
}
