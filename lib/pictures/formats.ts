// Files often give a picture the wrong extension or content type, so its first bytes decide.

export const RASTER_FORMATS = ['png', 'jpeg', 'gif', 'tiff', 'bmp', 'webp'] as const;

export type PictureFormat = (typeof RASTER_FORMATS)[number] | 'svg' | 'emf' | 'wmf';

const SIGNATURES: [PictureFormat, RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['bmp', /^BM.{4}\0\0\0\0/s],
  ['webp', /^RIFF.{4}WEBP/s],
  ['emf', /^.{40} EMF/s],

  ['wmf', /^(\xd7\xcd\xc6\x9a|[\x01\x02]\0\t\0)/],
  ['svg', /^(\xef\xbb\xbf)?\s*(?=<)[^]*<(\w+:)?svg[\s>]/],
];
/** Enough for the comments and the document type that drawing programs put before an SVG's root. */
const SIGNATURE_BYTES = 4096;

export function formatOf(bytes: Buffer): PictureFormat | undefined {
  const start = bytes.toString('latin1', 0, SIGNATURE_BYTES);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

export const isRaster = (format: PictureFormat | undefined): boolean =>
  RASTER_FORMATS.some((raster) => raster === format);

export const isMetafile = (format: PictureFormat): format is 'emf' | 'wmf' =>
  format === 'emf' || format === 'wmf';

export const contentTypeOf = (format: PictureFormat): string =>
  format === 'svg' ? 'image/svg+xml' : `image/${isMetafile(format) ? 'x-' : ''}${format}`;

export const isRasterType = (contentType: string): boolean =>
  /^image\/(png|jpe?g|gif|tiff?|bmp)/i.test(contentType);
