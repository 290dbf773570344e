import { PartInheritance } from '../../office/drawing/styles/inheritance.js';
import { Templates } from '../../office/drawing/styles/templates.js';
import type { Package } from '../package/package.js';
import type { PartInfo } from '../package/part.js';
import { SlideIndex } from '../package/slide-index.js';
import type { Handlers } from '../xml/visitor.js';

/** A package, with the tables that are read from it on demand. It holds only while the package is not edited. */
export class PackageView {
  readonly slides: SlideIndex;
  private readonly templates: Templates;

  /** `lookUp` reads the layouts, masters and themes, and may show them through transforms. */
  constructor(
    readonly contents: Package,
    lookUp = (part: PartInfo, visitor: Handlers): void => contents.lookUp(part, visitor),
    slides = new SlideIndex(contents),
  ) {
    this.slides = slides;
    this.templates = new Templates(contents, slides, lookUp);
  }

  /** Bare XML has no view, and inherits Office's defaults. */
  static inheritanceOf(part: PartInfo, view: PackageView | undefined): PartInheritance {
    return new PartInheritance(view?.templates, part);
  }
}
