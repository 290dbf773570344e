// Sets one paragraph as it was read and as it is to be, and writes what it must state for itself.
import { isDeepStrictEqual } from 'node:util';
import type { Element } from '../../../lib/index.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { pitchOf, type LineSpacing, type ParagraphFormat } from '../../../lib/office/word/formats.js';
import { listed, type ListCounter } from '../../../lib/office/word/layout/list-counter.js';
import type { ParagraphContent } from '../../../lib/office/word/layout/paragraph-content.js';
import { isComplexScript, type Piece } from '../../../lib/office/word/layout/typeset.js';
import type { Versions } from '../versions.js';
import type { Document } from './document.js';
import type { KeptRun, KeptRuns } from './kept-runs.js';
import type { Mend } from './mend.js';
import { oldStated } from './paragraph-versions.js';
import { runEdits, writeLineSpacing, writeRun } from './write-formats.js';

export interface KeptPiece extends Piece {
  readonly run: KeptRun;
  /** A list's label has no element, and takes its look from the paragraph mark. */
  readonly holder: Element | undefined;
}

/** One way to set a paragraph's runs. */
export interface Setting {
  readonly pieces: readonly KeptPiece[];
  readonly mark: KeptRun;
}

/** A smaller error in the pitch of lines is not worth a paragraph's own spacing. */
const PITCH_TOLERANCE = 0.0075;

export class KeptParagraph {
  readonly formats: Versions<ParagraphFormat>;
  readonly old: Setting;
  /** Before any mend. */
  readonly plain: Setting;
  private readonly hasLabel: boolean;

  constructor(
    private readonly element: Element,
    readonly content: Versions<ParagraphContent>,
    private readonly runs: KeptRuns,
    document: Document,
    counters: Versions<ListCounter>,
  ) {
    const old = listed(content.old.stated, runs.old.paragraph, document.old.numbering, counters.old);
    const now = listed(content.now.stated, runs.now.paragraph, document.now.numbering, counters.now);
    this.formats = { old: old.format, now: now.format };
    this.hasLabel = now.level !== undefined;
    const [oldMark, newMark] = [content.old.mark.stated, content.now.mark.stated];
    const mark = runs.of(oldMark, newMark);
    const isBullet = now.level?.format === 'bullet';
    const labelRun = isBullet
      ? mark
      : runs.of({ ...oldMark, ...old.level?.run }, { ...newMark, ...now.level?.run });
    const label = (text: string): KeptPiece[] =>
      text !== ''
        ? [{ text, object: undefined, holder: undefined, run: labelRun, look: labelRun.look, isBullet }]
        : [];
    const pieces = content.now.runs.map(({ text, object, holder, stated }, index): KeptPiece => {
      const run = runs.of(oldStated(content, index), stated, isComplexScript(text));
      return { text: run.isHidden ? '' : text, object, holder, run, look: run.look };
    });
    this.plain = { pieces: [...label(now.label), ...pieces], mark };
    this.old = { pieces: [...label(old.label), ...this.oldPieces(pieces)].map(withOldLook), mark };
  }

  mended(mend: Mend): Setting {
    const { runs, plain } = this;
    const pieces = plain.pieces.map((piece) => {
      if (piece.text === '') return piece;
      const run = runs.reset(piece.run, mend(piece.run.format));
      return { ...piece, run, look: run.look };
    });
    return { pieces, mark: this.hasLabel ? runs.reset(plain.mark, mend(plain.mark.format)) : plain.mark };
  }

  /** `wanted`, unless the paragraph's own or inherited spacing is close enough for lines of that height. */
  spacingFor(wanted: LineSpacing, lineHeight: number): LineSpacing {
    const own = this.content.now.stated.lineSpacing;
    const shown = own ?? this.runs.shown.paragraph.lineSpacing;
    // A multiple under 1 cuts the top off all that is on the line, and only text has blank room there.
    if (this.content.now.hasTallContent) {
      const former = this.formats.now.lineSpacing;
      const cutsMore = (spacing: LineSpacing): boolean => shareShownBy(spacing) < shareShownBy(former);
      if (cutsMore(wanted)) return isDeepStrictEqual(shown, former) ? shown : former;
      if (cutsMore(shown)) return wanted;
    }
    const error = Math.abs(pitchOf(shown, lineHeight) / pitchOf(wanted, lineHeight) - 1);
    return error > (own ? 0 : PITCH_TOLERANCE) ? wanted : shown;
  }

  /** Returns whether anything changed. */
  write({ pieces, mark }: Setting, spacing: LineSpacing): boolean {
    const { element, content, runs } = this;
    const respaces = spacing !== (content.now.stated.lineSpacing ?? runs.shown.paragraph.lineSpacing);
    if (respaces) writeLineSpacing(element, spacing);
    const markEdits = runEdits(mark.shown, mark.format);
    if (markEdits) writeRun(ensureChild(element, 'w:pPr'), markEdits);
    let isChanged = respaces || markEdits !== undefined;
    for (const { holder, run } of pieces) {
      const edits = holder && runEdits(run.shown, run.format);
      if (edits) writeRun(holder, edits);
      isChanged ||= edits !== undefined;
    }
    return isChanged;
  }

  private oldPieces(pieces: readonly KeptPiece[]): readonly KeptPiece[] {
    const { old, now } = this.content;
    if (old === now) return pieces;
    return old.runs.map(({ text, object, stated }, index) => {
      const twin = old.runs.length === now.runs.length ? pieces[index]?.run : undefined;
      const run = twin ?? this.runs.of(stated, stated, isComplexScript(text));
      return { text: run.isHidden ? '' : text, object, holder: undefined, run, look: run.oldLook };
    });
  }
}

const shareShownBy = ({ rule, value }: LineSpacing): number => (rule === 'auto' ? Math.min(value, 1) : 1);

const withOldLook = (piece: KeptPiece): KeptPiece => ({ ...piece, look: piece.run.oldLook });
