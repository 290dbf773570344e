// What a document's body says of its pages. Each section is described at its end, so this is read ahead.
import { Survey, type Reading } from '../../../authoring/surveys.js';
import type { OfficeFile, PackageReader } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { isOn } from '../elements.js';
import { sectionOf, type Section } from './sections.js';

export interface PageSetup {
  readonly sections: Section[];
  /** By the id of its relationship: each header and footer, with its `w:type` and the first section that names it. */
  readonly headers: Map<string, { readonly type: string; readonly section: Section }>;
  /** Whether some section gives its first page a header and a footer of its own. */
  hasTitlePage: boolean;
  hasContents: boolean;
  /** The colour of the pages, which shows only if a setting says so. */
  background?: Element;
}

/** Later ones are taken to be like the last of these. */
const MOST_SECTIONS = 100_000;
const HEADER_REFERENCES = ['w:headerReference', 'w:footerReference'];

const emptySetup = (): PageSetup => ({
  sections: [],
  headers: new Map(),
  hasTitlePage: false,
  hasContents: false,
});

export const pageSetupSurvey = new Survey(
  ({ format, main }) => (format === 'word' && main ? [main] : []),
  () => readSetup,
);

/** As the input has it, or as another package does. */
export async function pageSetupOf(file: OfficeFile, source: PackageReader = file): Promise<PageSetup> {
  return (source.main && (await pageSetupSurvey.readFrom(source, source.main, file))) ?? emptySetup();
}

function readSetup(): Reading<PageSetup> {
  const result = emptySetup();
  function addSection(properties: Element): void {
    if (properties.parent?.name === 'w:sectPrChange' || result.sections.length >= MOST_SECTIONS) return;
    const section = sectionOf(properties);
    result.sections.push(section);
    for (const child of properties.children()) {
      if (child.name === 'w:titlePg') result.hasTitlePage ||= isOn(child);
      const id = HEADER_REFERENCES.includes(child.name) ? child.get('r:id') : undefined;
      if (id === undefined || result.headers.has(id)) continue;
      result.headers.set(id, { type: child.get('w:type') ?? 'default', section });
    }
  }
  return {
    result,
    visitor: {
      'w:background': (background) => (result.background ??= background),
      'w:instrText': ({ text }) => (result.hasContents ||= /^\s*TOC\b/.test(text)),
      'w:sectPr': addSection,
    },
  };
}
