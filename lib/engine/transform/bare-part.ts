import { DeckpipeError } from '../../errors.js';
import { dialect } from '../package/dialect.js';
import { formatOfRoot, kindOfRoot } from '../package/part-kinds.js';
import type { StartTag } from '../xml/events.js';
import { Scope } from '../xml/namespaces.js';
import { Rewriter } from '../xml/rewriter.js';
import { TransformChain } from './chain.js';
import type { Report } from './report.js';
import type { Settings } from './settings.js';

/** Whole documents in one XML file, by their root elements. As one part, they would pass for having nothing to change. */
const SINGLE_FILE_FORMATS = new Map([
  ['{http://schemas.microsoft.com/office/2006/xmlPackage}package', 'a Flat OPC file'],
  ['{http://schemas.microsoft.com/office/word/2003/wordml}wordDocument', 'a Word 2003 XML document'],
  ['{urn:schemas-microsoft-com:office:spreadsheet}Workbook', 'an Excel 2003 XML spreadsheet'],
]);

/** Runs transforms over XML that comes without its package. The root element tells what it is. */
export class BarePart {
  private constructor(
    private readonly chain: TransformChain,
    readonly rewriter: Rewriter,
  ) {}

  /** Call it once all of the part has passed the rewriter. */
  async finish(): Promise<void> {
    await this.chain.report.catchUp();
  }

  report(): Report {
    return this.chain.finalReport(this.rewriter.edited);
  }

  static async open(root: StartTag, settings: Settings): Promise<BarePart> {
    const scope = Scope.root.enter(root);
    const name = scope.usualName(root.name);
    const format = SINGLE_FILE_FORMATS.get(name);
    if (format) throw new DeckpipeError('UNSUPPORTED', `${format}. Save it as .pptx, .docx or .xlsx.`);
    if (!/schemas\.(openxmlformats\.org|microsoft\.com)|purl\.oclc\.org\/ooxml/.test(root.source)) {
      throw new DeckpipeError(
        'NOT_OFFICE',
        `XML, but <${root.name}> is no part of an Office file. Give the file itself, or one of its parts.`,
      );
    }
    const chain = new TransformChain(settings, dialect(formatOfRoot(name, root.source), scope.strict));
    await chain.prepare().finally(() => chain.otherPackages.close());
    const visitors = chain.rewritersOf({ name: '', contentType: '', kind: kindOfRoot(name) }, chain.report);
    return new BarePart(chain, new Rewriter(visitors, settings.limits));
  }
}
