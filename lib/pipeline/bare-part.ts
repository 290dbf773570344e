import { DeckpipeError } from '../errors.js';
import { dialect } from '../package/dialect.js';
import { formatOfRoot, kindOfRoot } from '../package/part-kinds.js';
import type { XmlEvent } from '../xml/events.js';
import { Scope } from '../xml/namespaces.js';
import { Rewriter } from '../xml/rewriter.js';
import type { Settings } from './options.js';
import type { Report } from './report.js';
import { FilePass } from './file-pass.js';

/** Runs transforms over XML that comes without its package. The root element tells what it is. */
export class BarePart {
  private running: { pass: FilePass; rewriter: Rewriter } | undefined;

  constructor(private readonly settings: Settings) {}

  async write(events: readonly XmlEvent[]): Promise<readonly XmlEvent[]> {
    this.running ??= await this.start(events);
    return this.running?.rewriter.write(events) ?? events;
  }

  report(): Report | undefined {
    return this.running?.pass.ledger.report(this.running.rewriter.edited);
  }

  private async start(events: readonly XmlEvent[]): Promise<BarePart['running']> {
    const root = events.find((event) => event.type === 'start');
    if (!root) return undefined;
    const scope = Scope.root.enter(root);
    const name = scope.usualName(root.name);
    if (!/schemas\.(openxmlformats\.org|microsoft\.com)|purl\.oclc\.org\/ooxml/.test(root.source)) {
      throw new DeckpipeError(
        'NOT_OFFICE',
        `XML, but <${root.name}> is no part of an Office file. Give the file itself, or one of its parts.`,
      );
    }
    const pass = new FilePass(this.settings, dialect(formatOfRoot(name), scope.strict));
    await pass.prepare();
    const visitors = pass.visitorsFor({ name: '', contentType: '', kind: kindOfRoot(name) }, pass.ledger);
    return { pass, rewriter: new Rewriter(visitors, this.settings.limits) };
  }
}
