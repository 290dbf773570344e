// A program written against release 1044294. It must go on compiling and printing the same, unedited.
import { readFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as deckpipe from 'deckpipe';
import type {
  BatchOptions,
  BatchReport,
  Element,
  FileResult,
  Frame,
  Inspection,
  OfficeFile,
  Part,
  Report,
  TransformDefinition,
  Visitor,
  Warning,
  XmlTransform,
} from 'deckpipe';
import * as transforms from 'deckpipe/transforms';
import type { AutofitOptions, FontRule } from 'deckpipe/transforms';

const sizes: TransformDefinition<{ parts: number }> = {
  name: 'sizes',
  parts: ['slides'],
  prepare: (file: OfficeFile) => ({ parts: file.parts.filter((part) => file.isSelected(part)).length }),
  visit: (part: Part, { parts }): Visitor => ({
    'p:sp'(shape: Element) {
      const style = part.inherited.shape(shape);
      const frame: Frame | undefined = style.box.frame;
      const [paragraph] = style.textBody?.children('a:p') ?? [];
      if (!frame || !paragraph || style.placeholder?.type !== 'title') return;
      const { size, latin } = style.run(style.paragraph(paragraph), undefined);
      part.tally('titles', `${part.inheritedAsRead.font(latin)} ${size}`);
      if (shape.child('p:nvSpPr', 'p:cNvPr')?.set('descr', `one of ${parts} parts`)) part.count();
    },
  }),
  review: ({ titles }): Pick<Warning, 'code' | 'message'>[] => [
    { code: 'titles', message: Object.keys(titles ?? {}).join() },
  ],
};

const rules: FontRule[] = await transforms.readFontMap('brand-fonts.csv');
const fit: AutofitOptions = { mode: 'shrink', minFontSize: 8, fontDirs: [], installedFonts: false };
const all: XmlTransform[] = [
  transforms.rewriteFonts(rules, { keep: ['Lato'], themeFonts: { heading: 'Georgia' } }),
  transforms.stripProofing(),
  transforms.setLanguage('en-GB'),
  transforms.setSpellcheck(true),
  transforms.applyFormat({ set: { 'run.bold': true }, clear: ['paragraph.align'] }),
  transforms.normalizeBullets({
    chars: ['•'],
    font: 'Arial',
    size: '90%',
    color: 'accent1',
    indent: '18pt',
    numbering: ['1.'],
  }),
  transforms.mergeRuns(),
  await deckpipe.loadPlugin('replace-text.mjs', { replacements: { Quaypass: 'FerryGo' } }),
  deckpipe.defineTransform(sizes),
  transforms.applyAutofit(fit),
];

const report: Report = await deckpipe.rewrite(readFileSync('messy.pptx'), 'out.pptx', all, {
  slides: '1-',
  level: 1,
  limits: { depth: 99 },
});
console.log(
  report.status,
  Object.keys(report.counts).join(),
  report.warnings.find(({ code }) => code === 'titles')?.message,
);

const options: BatchOptions = {
  outDir: 'out',
  jobs: 2,
  onResult: ({ input, status }: FileResult) => console.log(input, status),
};
const batch: BatchReport = await deckpipe.rewriteAll(
  ['m*.pptx', 'none.pptx'],
  [transforms.stripProofing()],
  options,
);
const inspection: Inspection = await deckpipe.inspect(['messy.pptx'], { installedFonts: false });
console.log(batch.failures[0]?.error?.code, inspection.files, inspection.fonts[0]?.name);

const xml =
  '<a:p xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><a:endParaRPr dirty="0"/></a:p>';
const stages = Readable.from([Buffer.from(xml)])
  .pipe(deckpipe.createTokenizer())
  .pipe(transforms.stripProofing())
  .pipe(deckpipe.createSerializer());
const whole = Readable.from([Buffer.from(xml)]).pipe(
  deckpipe.createRewriteStream([transforms.stripProofing()]),
);
console.log(
  (await text(stages)) === (await text(whole)),
  whole.report?.counts,
  deckpipe.lengthOf('1in'),
  deckpipe.fractionOf('50%'),
);

await deckpipe.rewrite(Buffer.alloc(0), new PassThrough(), []).catch((error: unknown) => {
  console.log(error instanceof deckpipe.DeckpipeError && error.code);
});
