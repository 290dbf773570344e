// Counts all that a move removes, for the summary and the review page.
import { digestOf, picturesOf, relatedById } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { OfficeFile, PartInfo } from '../../../lib/index.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { RemovedKind } from '../../removed-content.js';
import type { Template } from '../template/read-template.js';
import type { OldLayout } from './old-layouts.js';
import type { SlidePlan } from './slide-plan.js';

export class Removals {
  /** By their digests. */
  private readonly pictures = new Map<string, { part: PartInfo; slides: number }>();
  private readonly shapes = new Set<string>();

  constructor(
    private readonly file: OfficeFile,
    private readonly template: Template,
  ) {}

  count(kind: RemovedKind, amount = 1): void {
    if (amount > 0) this.file.tally('removed', kind, amount);
  }

  /** `lostIds` are the relationships of the pictures that go from the slide itself. */
  noteSlide(slide: PartInfo, old: OldLayout, lostIds: readonly string[]): void {
    const own = lostIds.flatMap((id) => relatedById(this.file, slide, id) ?? []);
    this.notePictures([...own, ...old.pictures.filter((picture) => this.isLost(picture))], 1);
    if (!old.twin) for (const shape of old.shapes) this.shapes.add(shape);
  }

  /** For words of the old master, such as a legal line. */
  noteWords({ words }: OldLayout, plan: SlidePlan): void {
    for (const text of new Set(words.filter((each) => !plan.layout.words.includes(each)).map(firstWords))) {
      this.file.tally('removedWords', text);
      plan.warnings.push(finding('words-dropped/master', { words: text }));
    }
    for (const placement of plan.placements.values()) {
      if (placement.as === 'footer' && placement.words) {
        this.file.tally('removedWords', firstWords(placement.words.old));
      }
    }
  }

  /** For the pictures of old masters and layouts, whether or not a slide showed them. */
  noteArtwork(pictures: readonly PartInfo[]): void {
    this.count(
      'layout-picture',
      this.notePictures(
        pictures.filter((each) => this.isLost(each)),
        0,
      ),
    );
  }

  /** Call it last, with the masters and layouts that go, while they are still in the package. */
  finish(oldParts: readonly PartInfo[]): void {
    const { file } = this;
    this.count('layout', oldParts.filter(({ kind }) => kind === 'layouts').length);
    this.noteArtwork(oldParts.flatMap((part) => picturesOf(file, part)));
    this.count('layout-shape', this.shapes.size);
    for (const [digest, { part, slides }] of this.pictures) {
      file.tally('removedPictures', { digest, part: part.name }, slides);
    }
  }

  private isLost(picture: PartInfo): boolean {
    return !this.template.pictures.has(digestOf(this.file, picture));
  }

  /** Returns how many different ones they are. */
  private notePictures(parts: readonly PartInfo[], slides: number): number {
    const different = new Map(parts.map((part) => [digestOf(this.file, part), part]));
    for (const [digest, part] of different) {
      const known = this.pictures.get(digest) ?? { part, slides: 0 };
      this.pictures.set(digest, { ...known, slides: known.slides + slides });
    }
    return different.size;
  }
}
