// The three ways to see a file's package: as the input has it, as edited, and as edited and seen through transforms.
import type { Dialect } from '../package/dialect.js';
import type { PackageGraph } from '../package/package-graph.js';
import type { PartInfo } from '../package/part.js';
import type { Handlers } from '../xml/visitor.js';
import { PackageView } from './package-view.js';
import type { Surroundings } from './visited-part.js';

export type LookUp = (part: PartInfo, visitor: Handlers) => void;

/** Bare XML has no graph, and so none of them. */
export class Views {
  readonly asRead: PackageView | undefined;
  private current: { version: number; untransformed: PackageView; transformed: PackageView } | undefined;

  constructor(
    private readonly graph: PackageGraph | undefined,
    private readonly dialect: Dialect,
    private readonly lookUps: { readonly asRead: LookUp; readonly transformed: LookUp },
  ) {
    this.asRead = graph && new PackageView(graph.input, lookUps.asRead);
  }

  /** Through all the transforms that have prepared. */
  get transformed(): PackageView | undefined {
    return this.upToDate()?.transformed;
  }

  /** The edited package, with its templates read by `lookUp`. */
  through(lookUp: LookUp): PackageView | undefined {
    const slides = this.upToDate()?.untransformed.slides;
    return this.graph && new PackageView(this.graph, lookUp, slides);
  }

  /** Call it when what was looked up so far has not been through all the transforms. */
  forget(): void {
    this.current = undefined;
  }

  /** A new part has no past in the input, so it is taken as it was added. */
  asReadFor(part: PartInfo): PackageView | undefined {
    return this.graph?.isNew(part) ? this.upToDate()?.untransformed : this.asRead;
  }

  surroundingsOf(part: PartInfo, view: PackageView | undefined, asRead = this.asReadFor(part)): Surroundings {
    return {
      part,
      view,
      dialect: this.dialect,
      inherited: PackageView.inheritanceOf(part, view),
      inheritedAsRead: PackageView.inheritanceOf(part, asRead),
    };
  }

  private upToDate(): Views['current'] {
    const { graph } = this;
    if (!graph || this.current?.version === graph.version) return this.current;
    const untransformed = graph.version === 0 && this.asRead ? this.asRead : new PackageView(graph);
    const transformed = new PackageView(graph, this.lookUps.transformed, untransformed.slides);
    return (this.current = { version: graph.version, untransformed, transformed });
  }
}
