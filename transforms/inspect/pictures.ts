// The pictures that an inspection lists, and the best copies of those that may be a brand's.
import { reader } from '../../lib/authoring/reader.js';
import type { TransformDefinition } from '../../lib/index.js';
import { toPng } from '../../lib/pictures/codecs.js';
import { isWhole, savedNameOf } from '../../lib/pictures/picture.js';
import { sum } from '../../lib/sum.js';
import { warnOfDamage } from './damaged-pictures.js';
import { PictureCatalog, type Group } from './picture-catalog.js';

export interface PictureGroup {
  /** The file that `savePictures` writes its best copy to, such as `3f9a1c.png`. */
  name: string;
  /** Of that copy, in pixels. Absent for a vector drawing, and for a picture that could not be decoded. */
  width?: number;
  height?: number;
  /** How many different files of it there are. */
  copies: number;
  /** Times that it is placed. A master's picture counts once. */
  count: number;
  /** Whether it is on a master, a layout, a page header or a footer. */
  template: boolean;
  /** Where logos are: on a template or a cover, or in several files; for one file, on several slides. Only these are saved. */
  recurring: boolean;
  /** `places` are those that are no slide, such as `master` or `headers`. */
  files: { file: string; count: number; slides: number[]; places: string[] }[];
}

export type OnPicture = (name: string, bytes: Buffer) => Promise<unknown>;

const LARGEST_CROP = 4096;

/** Finds the pictures with one transform, and fetches their best copies with another. */
export class PictureSurvey {
  readonly catalog = new PictureCatalog();
  private ranking: [Group, PictureGroup][] | undefined;

  /** Its warnings are of damaged and missing pictures. */
  readonly finder: TransformDefinition = reader('readPictures', async (file) =>
    warnOfDamage(file, await this.catalog.add(file)),
  );

  /** Call it once all files have been seen. */
  groups(): PictureGroup[] {
    return this.ranked().map(([, listed]) => listed);
  }

  /** The files that hold a best copy of one of the first `most` recurring groups, each with its transform. */
  fetchers(
    most: number,
    onCopy: (group: PictureGroup, bytes: Buffer) => Promise<unknown>,
  ): [file: string, fetcher: TransformDefinition][] {
    const wanted = this.ranked()
      .filter(([, { recurring }]) => recurring)
      .slice(0, most);
    return [...new Set(wanted.map(([{ best }]) => best.file))].map((index) => [
      this.catalog.files[index] ?? '',
      reader('readPictures', async (file) => {
        for (const [{ best }, listed] of wanted.filter(([group]) => group.best.file === index)) {
          const part = file.parts.find((each) => each.name === best.part);
          const bytes = part && file.bytesOf(part);
          if (!bytes) continue;
          await onCopy(
            listed,
            isWhole(best.crop) ? bytes : await toPng(bytes, LARGEST_CROP, Infinity, best.crop),
          );
        }
      }),
    ]);
  }

  private ranked(): [Group, PictureGroup][] {
    const names = new Set<string>();
    const rank = ({ recurring, template }: PictureGroup): number => Number(recurring) + Number(template);
    return (this.ranking ??= [...this.catalog.groups.values()]
      .map((group): [Group, PictureGroup] => [group, this.listed(group, names)])
      .sort(
        ([, one], [, other]) =>
          rank(other) - rank(one) || other.files.length - one.files.length || other.count - one.count,
      ));
  }

  private listed(
    { best, copies, isOnTemplate, isOnCover, sightings }: Group,
    takenNames: Set<string>,
  ): PictureGroup {
    const { files: paths } = this.catalog;
    const short = savedNameOf(best.hash, best.format);
    const name = takenNames.has(short) ? savedNameOf(best.hash, best.format, Infinity) : short;
    takenNames.add(short);
    const files = [...sightings].map(([index, { count, slides, places }]) => ({
      file: paths[index] ?? '',
      count,
      slides: [...slides].sort((one, other) => one - other),
      places: [...places].sort(),
    }));
    const isSpread = paths.length > 1 ? files.length > 1 : (files[0]?.slides.length ?? 0) > 1;
    return {
      name,
      ...best.size,
      copies,
      count: sum(files.map(({ count }) => count)),
      template: isOnTemplate,
      recurring: isOnTemplate || isOnCover || isSpread,
      files,
    };
  }
}
