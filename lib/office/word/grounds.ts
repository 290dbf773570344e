// Word's text lies on its own shading, its paragraph's or its cell's, or else on the page.
import type { OfficeFile, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { memoized } from '../../memoize.js';
import { OF_FILL, OF_LINE, type ColorAttributes } from '../color/places/word.js';
import type { Cascade } from './cascade.js';
import { paragraphOf, runText, styleIdOf } from './elements.js';
import type { Containers } from './layout/containers.js';
import { pageSetupOf } from './layout/page-setup.js';
import { settingsOf } from './settings.js';

/** A solid pattern covers the fill. */
export const shadingNames = (shading: Element | undefined): ColorAttributes =>
  shading?.get('w:val') === 'solid' ? OF_LINE : OF_FILL;

/** Follows one story. `colorOf` says what a `w:shd` shows, in whatever form the caller needs. */
export class Grounds<Color> {
  /** By cell or table. */
  private readonly shadings = new WeakMap<Element, Color>();
  /** By cell style, paragraph style and name. */
  private readonly inherited = memoized(() => memoized(() => new Map<string, Element | undefined>()));

  constructor(
    private readonly cascade: Cascade,
    private readonly containers: Containers,
    private readonly page: () => Color,
    private readonly colorOf: (shading: Element | undefined) => Color | undefined,
  ) {}

  handlers(): Visitor {
    const noteShading = (properties: Element): void => {
      const shading = this.colorOf(properties.child('w:shd'));
      if (properties.parent && shading) this.shadings.set(properties.parent, shading);
    };
    return { 'w:tcPr': noteShading, 'w:tblPr': noteShading };
  }

  /** The `w:color` that a run has or inherits. Undefined if the run is blank or highlighted. */
  textColorOf(run: Element): Element | undefined {
    const color = this.propertyOf(run, 'w:color');
    const isPlainText =
      color && paragraphOf(run) && /\S/.test(runText(run)) && !run.child('w:rPr', 'w:highlight');
    return isPlainText ? color : undefined;
  }

  /** Undefined where that is not known. */
  behind(run: Element): Color | undefined {
    const { cascade, colorOf } = this;
    const paragraph = paragraphOf(run);
    const { cellStyle } = this.containers.innermost;
    return (
      colorOf(this.propertyOf(run, 'w:shd')) ??
      colorOf(cascade.paragraphProperty(paragraph, 'w:shd', cellStyle)) ??
      this.around(paragraph ?? run, colorOf(cascade.cellProperty(cellStyle, 'w:shd')))
    );
  }

  private propertyOf(run: Element, name: string): Element | undefined {
    const own = run.child('w:rPr');
    const paragraph = paragraphOf(run);
    const { cellStyle } = this.containers.innermost;
    const lookUp = (from: Element | undefined): Element | undefined =>
      this.cascade.runProperty(from, paragraph, (properties) => properties.child(name), cellStyle);
    if (own?.child('w:rStyle')) return lookUp(run);
    // What a run inherits from its paragraph's style is the same for thousands.
    const known = this.inherited(cellStyle)(styleIdOf(paragraph));
    if (!known.has(name)) known.set(name, lookUp(undefined));
    return own?.child(name) ?? known.get(name);
  }

  /** What lies behind a text box is not known. `ofTableStyle` is the shading that the nearest cell gets from its table's style. */
  private around({ parent }: Element, ofTableStyle: Color | undefined): Color | undefined {
    if (!parent) return this.page();
    if (parent.name === 'w:txbxContent') return undefined;
    return (
      this.shadings.get(parent) ??
      (parent.name === 'w:tc' ? ofTableStyle : undefined) ??
      this.around(parent, ofTableStyle)
    );
  }
}

/** Word shows a page's colour only if a setting says so. That also saves reading most documents twice. */
export async function readBackground(file: OfficeFile): Promise<Element | undefined> {
  if (!(await settingsOf(file)).showsBackground) return undefined;
  return (await pageSetupOf(file)).background;
}
