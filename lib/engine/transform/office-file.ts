// What a transform's `prepare` is given. Its members are plain functions, so that a plugin can destructure them.
import type { Finding } from '../../findings/finding.js';
import { dialectOf, type Dialect } from '../package/dialect.js';
import { Importer } from '../package/importer.js';
import type { PackageGraph } from '../package/package-graph.js';
import type { Package } from '../package/package.js';
import { ROOT_PART, type PartInfo } from '../package/part.js';
import type { NewPart, OfficeFile, PackageReader, Visit } from './definition.js';
import type { OtherPackages } from './other-packages.js';
import { PackageView } from './package-view.js';
import type { ReportBuilder } from './report-builder.js';
import { warningOf } from './report.js';
import { DEEPEST_NESTING, type Settings } from './settings.js';
import { addVisit, type Step } from './step.js';

/** What the chain lends to one transform. */
export interface FileHost {
  readonly step: Step;
  readonly settings: Settings;
  readonly dialect: Dialect;
  /** Undefined for bare XML, like `asRead`. */
  readonly graph: PackageGraph | undefined;
  readonly asRead: PackageView | undefined;
  readonly otherPackages: OtherPackages;
  readonly report: ReportBuilder;
  readonly templateParts: Set<string>;
  readonly movedParts: Set<string>;
  mayEdit(): boolean;
  isSelected(part: PartInfo): boolean;
  /** Without `from`, the part is one of the edited graph. */
  read(part: PartInfo, visit: Visit, from: PackageView | undefined): Promise<void>;
  readAhead(part: PartInfo, visit: Visit): Promise<void>;
}

export function officeFile(host: FileHost): OfficeFile {
  const { step, settings, dialect, graph, asRead, report } = host;
  const { name } = step.transform;
  const importers = new Map<PackageReader, Importer>();

  function editable(): PackageGraph {
    if (!graph) throw new Error('bare XML has no package to edit');
    if (!host.mayEdit()) throw new Error('the package can be edited only in prepare()');
    return graph;
  }

  const own: Omit<OfficeFile, keyof PackageReader> = {
    isEmbedded: settings.nesting > 0,
    rewritesEmbedded: settings.embedded && settings.nesting < DEEPEST_NESTING,
    limits: settings.limits,
    asRead: readerOf(host, asRead?.contents, dialect, asRead),
    readAhead: (part, visit) => host.readAhead(part, visit),
    readInPassing(parts, visit, finish) {
      for (const part of parts) addVisit(step.readers, part, visit);
      step.finishers.push(finish);
    },
    transforms: settings.transforms,
    madeFrom: settings.madeFrom,
    templateParts: host.templateParts,
    movedParts: host.movedParts,
    tryOut: (transforms) =>
      settings.tryOut?.(transforms) ?? Promise.reject(new Error('a stream cannot be read a second time')),
    isSelected: (part) => host.isSelected(part),
    referrers: (part) => graph?.referrers(part) ?? [],
    edit: (part, visit) => addVisit(step.edits, part, visit),
    freeName: (wanted) => graph?.freeName(wanted) ?? wanted,
    addPart: (part) => addPart(editable(), part, settings.level),
    replacePart: (part, bytes) => graph && editable().replace(part, bytes),
    removePart: (part) => graph && editable().remove(part),
    setContentType: (part, contentType) => editable().setContentType(part, contentType),
    relate: (source, target, type) => editable().relate(source, target, type),
    retarget: (source, id, target) => editable().retarget(source, id, target),
    unrelate: (source, id) => editable().unrelate(source, id),
    async openPackage(input) {
      const other = await host.otherPackages.open(input);
      const reader = readerOf(host, other, dialectOf(other), new PackageView(other));
      if (graph) importers.set(reader, new Importer(graph, other));
      return reader;
    },
    importPart(from, part) {
      editable();
      const importer = importers.get(from);
      if (!importer) throw new Error("importPart takes a package from this file's openPackage");
      return importer.import(part);
    },
    tally: (group, key, amount = 1) => report.tally(name, group, key, amount),
    warn: (found: Finding | string, message?: string) =>
      report.warn(
        warningOf(typeof found === 'string' ? { code: found, message: message ?? '' } : found, {
          transform: name,
        }),
      ),
  };
  return Object.assign(readerOf(host, graph, dialect, undefined), own);
}

function readerOf(
  host: FileHost,
  contents: Package | undefined,
  dialect: Dialect,
  view: PackageView | undefined,
): PackageReader {
  return {
    ...dialect,
    get parts() {
      return contents?.parts ?? [];
    },
    get main() {
      return contents?.main;
    },
    root: ROOT_PART,
    bytesOf: (part) => contents?.bytesOf(part),
    entryOf: (part) => contents?.contentOf(part)?.entry,
    relationships: (part) => contents?.relationships(part.name) ?? [],
    links: (part) => contents?.links(part.name) ?? [],
    read: (part, visit) => host.read(part, visit, view),
  };
}

function addPart(
  graph: PackageGraph,
  { name, contentType, xml, bytes, isShared, from, relationshipType }: NewPart,
  level: number,
): PartInfo {
  const content = xml === undefined ? bytes : Buffer.from(xml);
  if (!content || (bytes && xml !== undefined)) throw new Error(`give ${name} either xml or bytes`);
  if ((from === undefined) !== (relationshipType === undefined)) {
    throw new Error(`give ${name} both from and relationshipType, or neither`);
  }
  const part = graph.add(name, contentType, content, isShared ? level : undefined);
  if (from && relationshipType) graph.relate(from, part, relationshipType);
  return part;
}
