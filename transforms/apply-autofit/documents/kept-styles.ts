// Puts the new sizes and line spacing where an author would: in the defaults and the styles.
import { isDeepStrictEqual } from 'node:util';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { Cascade, withLayers, type Formats } from '../../../lib/office/word/cascade.js';
import type { LineSpacing, RunFormat, Stated } from '../../../lib/office/word/formats.js';
import type { Layer, Style } from '../../../lib/office/word/style-sheet.js';
import type { Versions } from '../versions.js';
import type { Document, Tables } from './document.js';
import type { Sizer } from './sizer.js';
import { runEdits, writeLineSpacing, writeRun } from './write-formats.js';

interface Edits {
  readonly run: Stated<RunFormat> | undefined;
  readonly lineSpacing: LineSpacing | undefined;
}

export class KeptStyles {
  /** As the styles are once they are written. */
  readonly cascade: Cascade;
  private readonly ofDefaults: Edits;
  /** By style id; for a region of a table style, with a line break and its name. */
  private readonly edits = new Map<string, Edits>();
  /** By type and key. A style is asked about again for each that is based on it. */
  private readonly wantedOf = memoized((type) =>
    memoized((key) => this.wanted((tables) => formatsOf(tables, key, type))),
  );

  constructor(
    private readonly document: Document,
    private readonly sizer: Sizer,
  ) {
    const { sheet, settings, defaults } = document.now.cascade;
    this.ofDefaults = editsBetween(defaults, this.wantedDefaults());
    const keptDefaults = edited(sheet.defaults, this.ofDefaults);
    const base = withLayers(defaults, [keptDefaults]);
    const styles = new Map([...sheet.styles].map(([id, style]) => [id, this.keptStyle(id, style, base)]));
    this.cascade = new Cascade({ ...sheet, defaults: keptDefaults, styles }, settings);
  }

  handlers(part: Part): Visitor {
    function write(edits: Edits | undefined, runHolder: () => Element, paragraphHolder = runHolder): void {
      if (edits?.run) writeRun(runHolder(), edits.run);
      if (edits?.lineSpacing) writeLineSpacing(paragraphHolder(), edits.lineSpacing);
      if (edits?.run ?? edits?.lineSpacing) part.count();
    }
    return {
      'w:docDefaults': (defaults) =>
        write(
          this.ofDefaults,
          () => ensureChild(defaults, 'w:rPrDefault'),
          () => ensureChild(defaults, 'w:pPrDefault'),
        ),
      'w:style': (style) => {
        const id = style.get('w:styleId') ?? '';
        write(this.edits.get(id), () => style);
        for (const region of style.children('w:tblStylePr')) {
          write(this.edits.get(`${id}\n${region.get('w:type') ?? ''}`), () => region);
        }
      },
    };
  }

  /** What Normal leaves to the defaults stays there, as anything that Normal states wins over a table's style. */
  private wantedDefaults(): Formats {
    const { cascade } = this.document.now;
    const normal = this.wanted((tables) => tables.cascade.ofParagraph());
    const own = this.wanted((tables) => tables.cascade.defaults);
    const layers = cascade.layersOf(cascade.sheet.normal);
    const ofRun = (key: keyof RunFormat): RunFormat =>
      (layers.some(({ run }) => key in run) ? own : normal).run;
    return {
      run: {
        ...own.run,
        size: ofRun('size').size,
        complexSize: ofRun('complexSize').complexSize,
        letterSpacing: ofRun('letterSpacing').letterSpacing,
      },
      paragraph: (layers.some(({ paragraph }) => paragraph.lineSpacing) ? own : normal).paragraph,
    };
  }

  /** Each style ends up as it is wanted, so what it inherits is what its parent wants. */
  private keptStyle(id: string, style: Style, defaults: Formats): Style {
    const isRoot = style.type === 'paragraph' && !this.document.now.cascade.sheet.styles.has(style.basedOn);
    const inherited = isRoot ? defaults : this.wantedOf(style.type)(style.basedOn);
    const wanted = this.wantedOf(style.type)(id);
    const regions = [...style.regions].map(([name, region]): [string, Layer] => {
      const key = `${id}\n${name}`;
      return [name, this.settle(key, region, wanted, this.wantedOf('table')(key))];
    });
    const hasLines = style.type === 'paragraph' || style.type === 'table';
    const own = hasLines ? wanted : { ...inherited, run: wanted.run };
    const layer = this.settle(id, style.layer, inherited, own);
    return { ...style, layer, regions: new Map(regions) };
  }

  private settle(key: string, layer: Layer, inherited: Formats, wanted: Formats): Layer {
    const edits = editsBetween(withLayers(inherited, [layer]), wanted);
    this.edits.set(key, edits);
    return edited(layer, edits);
  }

  private wanted(formatsIn: (tables: Tables) => Formats): Formats {
    const { sizer, document } = this;
    const now = formatsIn(document.now);
    const runs: Versions<RunFormat> = { old: formatsIn(document.old).run, now: now.run };
    const run = sizer.kept(runs);
    const looks = sizer.looksOf(runs);
    const heights = {
      old: sizer.lineHeight(looks.old, now.run.size),
      now: sizer.lineHeight(looks.now, run.size),
    };
    return {
      run,
      paragraph: { ...now.paragraph, lineSpacing: sizer.keptSpacing(now.paragraph.lineSpacing, heights) },
    };
  }
}

/** A style of any other type is taken on top of Normal, where it is mostly used. */
function formatsOf({ cascade }: Tables, id: string, type: string): Formats {
  if (type === 'paragraph') return cascade.ofParagraph(id);
  if (type === 'table') return formatsOfTable(cascade, id);
  return withLayers(cascade.ofParagraph(), cascade.layersOf(id));
}

/** In Normal's font, but with the table's own sizes and spacing, even where Normal's hide those. */
function formatsOfTable(cascade: Cascade, id: string): Formats {
  const { run, paragraph } = withLayers(cascade.defaults, cascade.tableLayersOf(id));
  const { size, complexSize, letterSpacing } = run;
  return { run: { ...cascade.ofParagraph('', id).run, size, complexSize, letterSpacing }, paragraph };
}

function editsBetween(shown: Formats, wanted: Formats): Edits {
  const { lineSpacing } = wanted.paragraph;
  const isSame = isDeepStrictEqual(shown.paragraph.lineSpacing, lineSpacing);
  return { run: runEdits(shown.run, wanted.run), lineSpacing: isSame ? undefined : lineSpacing };
}

const edited = (layer: Layer, { run, lineSpacing }: Edits): Layer =>
  layer.with(run, lineSpacing && { lineSpacing });
