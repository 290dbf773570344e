// What an inspection has found in each file. A file's pictures are read in a later pass, and may add to it.
import { entryOf, finding } from '../../lib/findings/finding.js';
import type { FileResult, FindingCode, Warning } from '../../lib/index.js';
import { AUDIT, auditOf, isOffBrand, totalOf, type FileAudit } from './audit/score.js';
import type { Findings } from './inspection.js';

/** Its warnings are its faults. */
export interface InspectedFile extends FileResult {
  /** Only with a brand, and for a file that was read. */
  audit?: FileAudit | undefined;
}

/** These tell of this computer's fonts, and not of a file. */
const OF_RUN: readonly string[] = ['font-not-found', 'font-unreadable'] satisfies FindingCode[];

const FINDERS = ['checkResult', 'readPictures', AUDIT];

export const isOfRun = ({ code }: Warning): boolean => OF_RUN.includes(code);

const wasRead = ({ status }: FileResult): boolean => status === 'changed' || status === 'unchanged';

export class InspectedFiles {
  readonly all: InspectedFile[] = [];

  constructor(
    private readonly isAudit: boolean,
    private readonly allowsSignatures: boolean,
  ) {}

  get readable(): InspectedFile[] {
    return this.all.filter(wasRead);
  }

  /** Its tallies are not kept. */
  add(result: FileResult): void {
    const audit = this.isAudit && wasRead(result) ? auditOf(result) : undefined;
    const warnings = result.warnings.flatMap((warning) => this.asFault(warning) ?? []);
    this.all.push({ ...result, details: {}, records: {}, warnings, audit });
  }

  findings({ namesFiles }: { namesFiles: boolean }): Findings {
    const ofFiles = <Item>(itemsOf: (file: InspectedFile) => readonly Item[]) =>
      this.all.flatMap((file) =>
        itemsOf(file).map((item) => ({ ...(namesFiles && { file: file.input }), ...item })),
      );
    const faults = ofFiles(({ warnings }) => warnings).sort((one, other) => other.severity - one.severity);
    if (!this.isAudit) return { faults };
    const scores = ofFiles(({ audit }) =>
      audit ? [{ score: audit.score, pages: audit.pages, onBrand: audit.onBrand }] : [],
    );
    return {
      faults,
      score: totalOf(scores).score,
      scores,
      offBrand: ofFiles(({ audit }) => audit?.offBrand ?? []),
    };
  }

  private asFault(warning: Warning): Warning | undefined {
    if (warning.code === 'signature-dropped') return this.allowsSignatures ? undefined : signed();
    if (!FINDERS.includes(warning.transform ?? '') || isOfRun(warning) || isOffBrand(warning)) {
      return undefined;
    }
    // Here every fault is an old one, so none is marked as such.
    const fault = { ...warning };
    delete fault.preexisting;
    return fault;
  }
}

function signed(): Warning {
  const found = finding('signed/refused');
  return { ...found, reason: found.message, data: {}, severity: entryOf(found.code)?.severity ?? 1 };
}
