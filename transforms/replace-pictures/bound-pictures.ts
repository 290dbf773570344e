// Word fills a bound picture control from custom XML, which holds the picture in base64. Unless that changes too, the
// old logo comes back when the document is opened.
import { each } from '../../lib/authoring/handlers.js';
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, Part, PartInfo } from '../../lib/index.js';
import type { PictureUse } from '../../lib/office/pictures/uses.js';
import { holderOfValue, isRichText, Stores, type Source } from '../../lib/office/word/stores.js';
import type { FilePictures } from './file-pictures.js';
import type { LoadedRule } from './load-rules.js';
import { outcomeOf, type Match } from './matcher.js';

interface Edit {
  readonly store: PartInfo;
  readonly source: Source;
  readonly rule: LoadedRule;
}

export class BoundPictures {
  private stores: Stores | undefined;
  /** Many controls may show one value, which is read once for each picture that they have. */
  private readonly followed = new Set<string>();
  private readonly edits = new Map<string, Edit>();

  constructor(
    private readonly file: OfficeFile,
    private readonly pictures: FilePictures,
  ) {}

  /** `match` is that of the picture which the controls show now. Their values are judged on their own. */
  async follow(part: Part, use: PictureUse, match: Match | undefined): Promise<void> {
    for (const { isForPicture, source } of use.controls) {
      const key = `${source?.key ?? ''} ${part.name} ${use.key}`;
      if (!source || !(isForPicture || match) || this.followed.has(key)) continue;
      this.followed.add(key);
      const stored = await this.valueOf(source);
      const bytes = isForPicture && stored ? Buffer.from(stored.value, 'base64') : undefined;
      const verdict = bytes && (await this.pictures.judgeBytes(bytes, use.shown));
      if (stored && verdict?.kind === 'copy') {
        const { rule } = verdict;
        this.edits.set(source.key, { store: stored.store, source, rule });
        if (!match) part.tally(outcomeOf(verdict), rule.label);
      }
      const mayKeepOld = stored
        ? isRichText(stored.value) || verdict?.kind === 'near-miss' || verdict?.kind === 'unread'
        : !source.isUnderstood;
      // A picture control goes with its picture.
      if (match && mayKeepOld && (match.rule.replacement ?? !isForPicture)) {
        part.warn(finding('picture-left/bound-control', { rule: match.rule.label }));
      }
    }
  }

  editStores(): void {
    for (const { store, source, rule } of this.edits.values()) {
      const value = rule.replacement?.stored.bytes.toString('base64') ?? '';
      this.file.edit(store, (part) =>
        each(source.roots, (root) => {
          const holder = holderOfValue(root, source);
          if (!holder) return;
          if (source.attribute === undefined) holder.text = value;
          else holder.set(source.attribute, value);
          part.count();
        }),
      );
    }
  }

  private async valueOf(source: Source): Promise<{ store: PartInfo; value: string } | undefined> {
    this.stores ??= await Stores.read(this.file);
    for (const store of this.stores.partsOf(source)) {
      let value = undefined as string | undefined;
      await this.file.read(store, () =>
        each(source.roots, (root) => {
          const holder = holderOfValue(root, source);
          value = source.attribute === undefined ? holder?.text : holder?.get(source.attribute);
        }),
      );
      if (value !== undefined) return { store, value };
    }
    return undefined;
  }
}
