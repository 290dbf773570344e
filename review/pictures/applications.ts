// The three parts of LibreOffice, by the files that each draws.

export type Extension = 'pptx' | 'docx' | 'xlsx';

export interface Application {
  readonly name: string;
  /** What it draws, for messages. */
  readonly draws: string;
  readonly filter: string;
  /** An empty file of its own, to be opened before any other. It shows that it works, and may bring the fonts. */
  readonly firstDocument: { readonly name: string; readonly type: string; readonly content: string };
}

const long = (value: number): unknown => ({ type: 'long', value: String(value) });
/** JPEG keeps a page of photos small enough to mail. */
const jpeg = (application: string, more = {}): string =>
  `jpg:${application}_jpg_Export:${JSON.stringify({ ...more, Quality: long(82) })}`;

export const APPLICATIONS: Record<Extension, Application> = {
  pptx: {
    name: 'Impress',
    draws: 'slide',
    // The height follows the slide's shape.
    filter: jpeg('impress', { PixelWidth: long(960) }),
    firstDocument: { name: 'first.fodp', type: 'presentation', content: '<draw:page/>' },
  },
  docx: {
    name: 'Writer',
    draws: 'page',
    filter: jpeg('writer'),
    firstDocument: { name: 'first.fodt', type: 'text', content: '' },
  },
  xlsx: {
    name: 'Calc',
    draws: 'sheet',
    filter: jpeg('calc'),
    firstDocument: { name: 'first.fods', type: 'spreadsheet', content: '' },
  },
};
