// Draws flagged slides, sheets and pages, before and after. Nothing that goes wrong here fails the run: it becomes a reason on the page.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { placeName } from '../../lib/engine/transform/report.js';
import { messageOf } from '../../lib/errors.js';
import { groupBy } from '../../lib/group-by.js';
import { rewrite, type Frame, type RewriteOptions, type TransformDefinition } from '../../lib/index.js';
import { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import type { ReportSettings } from '../options.js';
import type { Extension } from './applications.js';
import { convertAll, findLibreOffice, NOT_FOUND } from './libreoffice.js';
import { locatorFor } from './locate.js';
import { onlyPage } from './page-copy.js';
import type { PlaceToDraw } from './places-to-draw.js';
import { onlySheet } from './sheet-copy.js';
import { onlySlide } from './slide-copy.js';

export interface Picture {
  readonly side: 'before' | 'after';
  /** A JPEG file, or else why there is none. */
  path?: string;
  problem?: string;
  /** Of the slide, in points. */
  size?: { readonly width: number; readonly height: number };
  /** For each of the slide's findings, where its shapes are. */
  outlines?: readonly { readonly code: string; readonly frames: readonly Frame[] }[];
}

export interface Pictures {
  /** By `pictureKey`. */
  readonly byPlace: ReadonlyMap<string, readonly Picture[]>;
  /** Those that were drawn, the worst first. */
  readonly places: readonly PlaceToDraw[];
  /** Why there are none at all, though places were flagged. */
  readonly problem: string | undefined;
}

type DrawOptions = ReportSettings & Pick<RewriteOptions, 'limits' | 'signal'>;

/** The share of the time that making the copies takes. */
const COPYING = 0.1;

export const pictureKey = (file: number, place: string): string => `${file} ${place}`;

export const noPictures = (problem?: string): Pictures => ({ byPlace: new Map(), places: [], problem });

export async function drawPictures(
  places: readonly PlaceToDraw[],
  scratchFolder: () => Promise<string>,
  options: DrawOptions,
): Promise<Pictures> {
  const program = findLibreOffice();
  if (program === undefined) return noPictures(NOT_FOUND);
  try {
    const folder = await scratchFolder();
    const copier = new Copier(folder, options);
    options.onProgress?.(0);
    for (const ofFile of groupBy(places, ({ file }) => file).values()) {
      await copier.copy(ofFile);
      options.onProgress?.((COPYING * copier.byPlace.size) / places.length);
    }
    const { copies, byPlace } = copier;
    const outcomes = await convertAll(program, folder, [...copies.keys()], {
      ...options,
      onProgress: (done) => options.onProgress?.(COPYING + (1 - COPYING) * done),
    });
    for (const [name, picture] of copies) Object.assign(picture, outcomes.get(name));
    const all = [...byPlace.values()].flat();
    return all.some(({ path }) => path)
      ? { byPlace, places, problem: undefined }
      : noPictures(all.at(-1)?.problem);
  } catch (error) {
    options.signal?.throwIfAborted();
    return noPictures(messageOf(error));
  }
}

/** Makes a small file for each picture. */
class Copier {
  readonly byPlace = new Map<string, Picture[]>();
  /** By the name of the file. */
  readonly copies = new Map<string, Picture>();
  private readonly fonts: FontLibrary;

  constructor(
    private readonly folder: string,
    private readonly options: DrawOptions,
  ) {
    this.fonts = new FontLibrary(options.fontDirs, true);
  }

  /** The places are those of one file. */
  async copy(places: [PlaceToDraw, ...PlaceToDraw[]]): Promise<void> {
    const { before, after } = places[0].versions;
    const remade = join(this.folder, 'remade');
    let result: Promise<string> | string | undefined;
    for (const place of places) {
      const pictures = [await this.copyOf(place, 'before', before)];
      result ??= typeof after === 'function' ? after(remade).then(() => remade) : after;
      if (result) pictures.push(await this.copyOf(place, 'after', result));
      this.byPlace.set(pictureKey(place.file, place.name), pictures);
    }
    await rm(remade, { force: true });
  }

  private async copyOf(
    place: PlaceToDraw,
    side: Picture['side'],
    source: Promise<string> | string | undefined,
  ): Promise<Picture> {
    if (source === undefined) return { side, problem: 'the old file could not be kept' };
    const { limits, signal } = this.options;
    const picture: Picture = { side };
    const { extension, transform } = this.cutterFor(place, picture);
    const name = `${place.file}-${this.labelOf(place)}-${side}.${extension}`;
    try {
      const options = { limits, signal, dropSignature: true, level: 1 };
      await rewrite(await source, join(this.folder, name), [transform], options);
      this.copies.set(name, picture);
    } catch (error) {
      signal?.throwIfAborted();
      picture.problem = messageOf(error);
    }
    return picture;
  }

  /** A slide may be drawn a second time, for what recurs from there on. */
  private labelOf({ name, toDraw: { slide } }: PlaceToDraw): string {
    return slide !== undefined && name === placeName({ slide }) ? `${slide}` : `place${this.byPlace.size}`;
  }

  private cutterFor(
    { toDraw, findings, versions }: PlaceToDraw,
    picture: Picture,
  ): { extension: Extension; transform: TransformDefinition } {
    if (toDraw.sheet !== undefined) {
      return { extension: 'xlsx', transform: onlySheet(toDraw.sheet, toDraw.cell) };
    }
    if (toDraw.slide === undefined) {
      return { extension: 'docx', transform: onlyPage(toDraw.part, toDraw.paragraph ?? 1) };
    }
    const transform = onlySlide(toDraw.slide, this.fonts, (part) => {
      picture.size = part.inherited.slideSize;
      const locate = locatorFor(part, { isAsChecked: picture.side === 'after' || !versions.after });
      picture.outlines = findings.map(({ code, warnings }) => ({
        code,
        frames: warnings.filter(({ slide }) => slide === toDraw.slide).flatMap(locate),
      }));
    });
    return { extension: 'pptx', transform };
  }
}
