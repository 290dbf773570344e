// Draws flagged slides, before and after. Nothing that goes wrong here fails the run: it becomes a reason on the page.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../lib/errors.js';
import { rewrite, type Frame, type RewriteOptions } from '../../lib/index.js';
import { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import type { ReportSettings } from '../options.js';
import { convertAll, findLibreOffice, NOT_FOUND } from './libreoffice.js';
import { locatorFor } from './locate.js';
import { onlySlide } from './slide-copy.js';
import type { FlaggedSlide, Versions } from './worst-slides.js';

export interface Picture {
  readonly side: 'before' | 'after';
  /** A JPEG file, or else why there is none. */
  path?: string;
  problem?: string;
  /** Of the slide, in points. */
  size?: { readonly width: number; readonly height: number };
  /** For each of the slide's findings, where its shapes are. */
  outlines?: readonly (readonly Frame[])[];
}

export interface Pictures {
  /** By `pictureKey`. */
  readonly bySlide: ReadonlyMap<string, readonly Picture[]>;
  /** Why there are none at all, though slides were flagged. */
  readonly problem: string | undefined;
}

type DrawOptions = ReportSettings & Pick<RewriteOptions, 'limits' | 'signal'>;

/** The share of the time that making the copies takes. */
const COPYING = 0.1;

export const pictureKey = (file: number, slide: number): string => `${file}-${slide}`;

export const noPictures = (problem?: string): Pictures => ({ bySlide: new Map(), problem });

export async function drawPictures(
  slides: readonly FlaggedSlide[],
  scratchFolder: () => Promise<string>,
  options: DrawOptions,
): Promise<Pictures> {
  const program = findLibreOffice();
  if (program === undefined) return noPictures(NOT_FOUND);
  try {
    const folder = await scratchFolder();
    const copier = new Copier(folder, options);
    options.onProgress?.(0);
    for (const file of new Set(slides.map((slide) => slide.file))) {
      await copier.copy(slides.filter((slide) => slide.file === file));
      options.onProgress?.((COPYING * copier.bySlide.size) / slides.length);
    }
    const { copies, bySlide } = copier;
    const outcomes = await convertAll(program, folder, [...copies.keys()], {
      ...options,
      onProgress: (done) => options.onProgress?.(COPYING + (1 - COPYING) * done),
    });
    for (const [name, picture] of copies) Object.assign(picture, outcomes.get(name));
    const all = [...bySlide.values()].flat();
    return all.some(({ path }) => path) ? { bySlide, problem: undefined } : noPictures(all.at(-1)?.problem);
  } catch (error) {
    options.signal?.throwIfAborted();
    return noPictures(messageOf(error));
  }
}

/** Makes a file of one slide for each picture. */
class Copier {
  readonly bySlide = new Map<string, Picture[]>();
  /** By the name of the file. */
  readonly copies = new Map<string, Picture>();
  private readonly fonts: FontLibrary;

  constructor(
    private readonly folder: string,
    private readonly options: DrawOptions,
  ) {
    this.fonts = new FontLibrary(options.fontDirs, true);
  }

  /** The slides are those of one file. */
  async copy(slides: readonly FlaggedSlide[]): Promise<void> {
    const { before, after } = slides[0]?.versions as Versions;
    const remade = join(this.folder, 'remade');
    let remaking: Promise<unknown> | undefined;
    const afterPath = (write: (path: string) => Promise<unknown>): Promise<string> =>
      (remaking ??= write(remade)).then(() => remade);
    for (const slide of slides) {
      const pictures = [await this.copyOf(slide, 'before', before)];
      if (after) {
        pictures.push(
          await this.copyOf(slide, 'after', typeof after === 'string' ? after : afterPath(after)),
        );
      }
      this.bySlide.set(pictureKey(slide.file, slide.slide), pictures);
    }
    await rm(remade, { force: true });
  }

  private async copyOf(
    { file, slide, findings }: FlaggedSlide,
    side: Picture['side'],
    source: Promise<string> | string | undefined,
  ): Promise<Picture> {
    if (source === undefined) return { side, problem: 'the old file could not be kept' };
    const { limits, signal } = this.options;
    const picture: Picture = { side };
    const name = `${pictureKey(file, slide)}-${side}.pptx`;
    const transform = onlySlide(slide, this.fonts, (part) => {
      picture.size = part.inherited.slideSize;
      const locate = locatorFor(part, this.fonts);
      picture.outlines = findings.map(({ warnings }) => warnings.flatMap((warning) => locate(warning) ?? []));
    });
    try {
      await rewrite(await source, join(this.folder, name), [transform], {
        limits,
        signal,
        dropSignature: true,
        level: 1,
      });
      this.copies.set(name, picture);
    } catch (error) {
      signal?.throwIfAborted();
      picture.problem = messageOf(error);
    }
    return picture;
  }
}
