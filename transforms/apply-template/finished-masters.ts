// Tells whether a deck is on the template already. Its masters must look as this very run would leave the template's,
// since the run's other rules may have given those a font, a colour or a name.
import { reader } from '../../lib/authoring/reader.js';
import { allRelatedOfKind } from '../../lib/authoring/related.js';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  rewrite,
  type OfficeFile,
  type PackageReader,
  type PartInfo,
  type PartKind,
  type TransformDefinition,
} from '../../lib/index.js';
import { appearanceOf } from './template/appearance.js';
import type { Template } from './template/read-template.js';

const TEMPLATE_KINDS: readonly PartKind[] = ['masters', 'layouts', 'themes'];

interface Trial {
  readonly transforms: readonly TransformDefinition[];
  readonly scope: string;
  readonly appearances: ReadonlySet<string>;
}

const mastersOf = ({ parts }: PackageReader): PartInfo[] => parts.filter(({ kind }) => kind === 'masters');

export class FinishedMasters {
  /** One serves all the files of a run. */
  private trial: Trial | undefined;

  /** `move` moves any deck to the template, without asking whether it is there. */
  constructor(
    private readonly template: Template,
    private readonly move: (file: OfficeFile, main: PartInfo) => Promise<unknown>,
  ) {}

  async include(file: OfficeFile, masters: readonly PartInfo[]): Promise<boolean> {
    const { layouts } = this.template;
    const counts = this.template.masters.map(
      (name) => layouts.filter(({ master }) => master === name).length,
    );
    // Most old decks are ruled out unread.
    if (
      masters.length === 0 ||
      masters.some((master) => !counts.includes(allRelatedOfKind(file, master, 'layouts').length))
    ) {
      return false;
    }
    const { appearances } = await this.trialFor(file);
    for (const master of masters) if (!appearances.has(await appearanceOf(file, master))) return false;
    return true;
  }

  private async trialFor(file: OfficeFile): Promise<Trial> {
    const { transforms } = file;
    const kinds = TEMPLATE_KINDS.filter((kind) =>
      file.parts.some((part) => part.kind === kind && file.isSelected(part)),
    );
    const known = this.trial;
    const isKnown =
      known?.scope === kinds.join() &&
      known.transforms.length === transforms.length &&
      known.transforms.every((transform, index) => transform === transforms[index]);
    if (isKnown) return known;
    return (this.trial = { transforms, scope: kinds.join(), appearances: await this.tryOut(file, kinds) });
  }

  /** Runs all the transforms on the template itself, without its slides. */
  private async tryOut(file: OfficeFile, kinds: readonly PartKind[]): Promise<Set<string>> {
    const prepare = (empty: OfficeFile): Promise<unknown> => {
      for (const slide of empty.parts.filter(({ kind }) => kind === 'slides')) empty.removePart(slide);
      return this.move(empty, empty.main as PartInfo);
    };
    const transforms = file.transforms
      .filter(({ isObserver }) => !isObserver)
      .map((transform) =>
        transform.name === 'applyTemplate'
          ? { name: transform.name, prepare, visit: () => undefined }
          : transform,
      );
    const options = { limits: file.limits, dropSignature: true, jobs: 1, level: 0 };
    const output = new PassThrough();
    const [bytes] = await Promise.all([
      buffer(output),
      rewrite(this.template.bytes, output, transforms, { ...options, parts: ['presentation', ...kinds] }),
    ]);
    const appearances = new Set<string>();
    async function read(result: OfficeFile): Promise<void> {
      for (const master of mastersOf(result)) appearances.add(await appearanceOf(result, master));
    }
    await rewrite(bytes, null, [reader('readMasters', read)], options);
    return appearances;
  }
}
