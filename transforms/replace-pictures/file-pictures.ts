import { posix } from 'node:path';
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { contentTypeOf, isRaster, isRasterType } from '../../lib/pictures/formats.js';
import { keyOfPart, Picture } from '../../lib/pictures/picture.js';
import type { Matcher, Verdict } from './matcher.js';

/** The picture parts of one file: what each is, and where the new ones are stored. */
export class FilePictures {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly partsByHash = new Map<string, PartInfo>();

  constructor(
    private readonly file: OfficeFile,
    private readonly matcher: Matcher,
  ) {}

  async judge(part: PartInfo, shown: Bounds, svg?: PartInfo): Promise<Verdict> {
    const key = `${part.name} ${svg?.name ?? ''} ${keyOfPart(shown)}`;
    const verdict = this.verdicts.get(key) ?? (await this.judgeAnew(part, shown, svg));
    this.verdicts.set(key, verdict);
    return verdict;
  }

  /** For a picture that is no part, but lies in one. */
  judgeBytes(bytes: Buffer, shown: Bounds): Promise<Verdict> {
    return this.matcher.judge(new Picture(bytes, this.file.limits.picturePixels), shown);
  }

  /** The part that has those bytes, which is added if the file has none. */
  partFor({ hash, bytes, format = 'png' }: Picture): PartInfo {
    const { file } = this;
    const name = `${posix.dirname(file.main?.name ?? '')}/media/image1.${format}`;
    const part =
      this.partsByHash.get(hash) ??
      file.addPart({ name: file.freeName(name), contentType: contentTypeOf(format), bytes, isShared: true });
    this.partsByHash.set(hash, part);
    return part;
  }

  private async judgeAnew(part: PartInfo, shown: Bounds, svg: PartInfo | undefined): Promise<Verdict> {
    const picture = this.read(part);
    if (!picture) return { kind: 'unread', reason: 'it is damaged, or over the lookupBytes limit' };
    const verdict = await this.matcher.judge(picture, shown, svg && this.read(svg)?.hash);
    if (verdict.kind !== 'other' || isRaster(picture.format)) return verdict;
    return !picture.format && isRasterType(part.contentType)
      ? { kind: 'unread', reason: 'it is damaged' }
      : { kind: 'vector' };
  }

  private read(part: PartInfo): Picture | undefined {
    const bytes = this.file.bytesOf(part);
    const picture = bytes && new Picture(bytes, this.file.limits.picturePixels);
    if (picture && !this.partsByHash.has(picture.hash)) this.partsByHash.set(picture.hash, part);
    return picture;
  }
}
