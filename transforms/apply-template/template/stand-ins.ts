// Where the template's font is missing, a viewer draws another, which may be much wider. Text is fitted for that.
import { styleIndex } from '../../../lib/typography/metrics/face.js';
import type { Faces, FoundFace } from '../../../lib/typography/metrics/font-library.js';
import type { Layout } from './layout.js';

/** As wide as DejaVu Sans, the widest of the usual stand-ins. */
const STAND_IN = 'Verdana';

const fontsOf = ({ inherited, slots }: Layout): string[] =>
  ['+mj-lt', '+mn-lt', ...slots.map(({ style }) => style.run.latin)].map((name) => inherited.font(name));

export function withStandIns(fonts: Faces, layouts: readonly Layout[]): Faces {
  const faces = new Map(layouts.flatMap(fontsOf).map((name): [string, FoundFace[]] => [name, []]));
  return {
    face(name, style) {
      const [face, styles] = [fonts.face(name, style), faces.get(name)];
      if (!styles || !face.estimated) return face;
      return (styles[styleIndex(style)] ??= {
        ...face,
        ...fonts.face(STAND_IN, style),
        name,
        estimated: true,
        lacks: () => false,
      });
    },
  };
}

/** The fonts of that layout's title and text that had to be measured by a stand-in. */
export function missingFontsOf({ title, texts, inherited }: Layout, fonts: Faces): string[] {
  const runs = [...(title ? [title] : []), ...texts].map(({ style }) => style.run);
  return [...new Set(runs.map(({ latin }) => inherited.font(latin)))].filter(
    (name) => name !== '' && fonts.face(name, { bold: false, italic: false }).estimated,
  );
}
