// What each story needs to know of one version of its document.
import { asEdited } from '../../../lib/authoring/as-edited.js';
import type { Element, OfficeFile, PackageReader, PartInfo } from '../../../lib/index.js';
import { cascadeOf, readCascade, type Cascade } from '../../../lib/office/word/cascade.js';
import { pageSetupOf, type PageSetup } from '../../../lib/office/word/layout/page-setup.js';
import { sectionOf, type Section } from '../../../lib/office/word/layout/sections.js';
import { numberingOf, readNumbering, type Numbering } from '../../../lib/office/word/numbering.js';

export interface Document {
  readonly cascade: Cascade;
  readonly numbering: Numbering;
  readonly setup: PageSetup;
  /** The `w:background` that its pages show. */
  background: Element | undefined;
  /** By the name of their part: the headers and footers that some page shows, each with a section that does. */
  readonly shownHeaders: ReadonlyMap<string, Section>;
}

/** No transform changes the setup of the pages, but for their colour. */
export async function readResult(file: OfficeFile): Promise<Document> {
  const edited = asEdited(file);
  const document = documentOf(
    file,
    await readCascade(edited),
    await readNumbering(edited),
    await pageSetupOf(file),
  );
  if (document.background && file.main) {
    const reader = { 'w:background': (background: Element) => (document.background = background) };
    file.readInPassing(
      [file.main],
      () => reader,
      () => undefined,
    );
  }
  return document;
}

/** `source` is a package that no transform changes. */
export async function readStored(file: OfficeFile, source: PackageReader): Promise<Document> {
  return documentOf(
    source,
    await cascadeOf(source),
    await numberingOf(source),
    await pageSetupOf(file, source),
  );
}

function documentOf(
  source: PackageReader,
  cascade: Cascade,
  numbering: Numbering,
  setup: PageSetup,
): Document {
  const isShown = (type: string): boolean =>
    type === 'first' ? setup.hasTitlePage : type !== 'even' || cascade.settings.hasEvenHeaders;
  const shownHeaders = new Map<string, Section>();
  for (const { id, target } of source.main ? source.relationships(source.main) : []) {
    const header = setup.headers.get(id);
    if (header && isShown(header.type)) shownHeaders.set(target.name, header.section);
  }
  const background = cascade.settings.showsBackground ? setup.background : undefined;
  return { cascade, numbering, setup, background, shownHeaders };
}

/** The one with that index, for the body and the notes. */
export function sectionFor(part: PartInfo, index: number, { setup, shownHeaders }: Document): Section {
  return (
    shownHeaders.get(part.name) ?? setup.sections[index] ?? setup.sections.at(-1) ?? sectionOf(undefined)
  );
}
