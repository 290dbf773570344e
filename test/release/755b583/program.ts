// A program written against release 755b583. It must go on compiling and printing the same, unedited.
import { readFileSync } from 'node:fs';
import * as deckpipe from 'deckpipe';
import type {
  About,
  BatchInput,
  Colors,
  DescribeBox,
  Inspection,
  Note,
  Paint,
  Report,
  ReportOptions,
  TransformDefinition,
  Visitor,
} from 'deckpipe';
import * as transforms from 'deckpipe/transforms';
import type { ColorOptions, ColorRule, TextOptions, TextRule } from 'deckpipe/transforms';

const hasText: DescribeBox<boolean> = (element) => element.descendants('a:t').length > 0;

const LANGUAGES: Visitor = {
  'a:rPr': { byTag: (properties, part) => properties.set('lang', 'cy-GB') && part.count() },
};
const welsh: TransformDefinition = { name: 'welsh', parts: ['slides'], visit: () => LANGUAGES };

const survey: TransformDefinition = {
  name: 'survey',
  parts: ['slides'],
  prepare(file) {
    const main = file.main ?? file.parts[0]!;
    file.tally('file', `${file.isEmbedded} ${file.rewritesEmbedded} ${file.bytesOf(main) !== undefined}`);
    file.addPart({
      name: 'customXml/item9.xml',
      contentType: 'application/xml',
      xml: '<brand/>',
      from: main,
      relationshipType: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/customXml',
    });
  },
  visit(part) {
    if (part.slide !== 1) return undefined;
    const colors: Colors = part.inherited.colors;
    const background: Paint = colors.background();
    const languages = new Set<string | undefined>();
    part.readAhead({ 'a:rPr': (properties) => languages.add(properties.get('lang')) });
    const [first] = part.readBoxes(hasText).filter(({ data }) => data);
    const about: About = { shape: first?.name };
    part.warn('first-box', `${[...languages].join()} on ${JSON.stringify(background)}`, about);
    part.note(`accent1 is ${colors.theme.get('accent1')?.attributes?.val}`);
    return undefined;
  },
};

const textRules: TextRule[] = [...(await transforms.readReplaceMap('brand-text.csv')), { from: /Q(\d)\b/, to: 'quarter $1' }];
const textOptions: TextOptions = { ignoreCase: true, wholeWord: true, showMatches: true };
const colorRules: ColorRule[] = await transforms.readColorMap('brand-colors.csv');
const colorOptions: ColorOptions = { themeColors: { accent2: 'B8430F' }, tolerance: 2 };
const page: ReportOptions = { path: 'review.html', pictures: 0 };

const report: Report = await deckpipe.rewrite(
  'messy.pptx',
  'out.pptx',
  [
    transforms.replaceText(textRules, textOptions),
    transforms.rewriteFonts(await transforms.readFontMap('brand-fonts.json')),
    transforms.rewriteColors(colorRules, colorOptions),
    transforms.normalizeBullets({ add: true }),
    await deckpipe.loadPlugin('move-links.mjs', { from: 'https://old.example', to: 'https://new.example' }),
    welsh,
    survey,
    transforms.applyAutofit({ mode: 'keep', installedFonts: false }),
  ],
  { embedded: true, report: page },
);
const notes: Note[] = report.notes ?? [];
console.log(report.status, Object.keys(report.counts).join());
console.log(report.details.survey, Object.keys(report.details.rewriteColors?.replacedWith ?? {}).sort());
console.log(report.warnings.find(({ code }) => code === 'first-box')?.message);
console.log(notes.filter(({ slide }) => slide === 1).map(({ message }) => message));
console.log(readFileSync('review.html', 'utf8').startsWith('<!doctype html>'));

const inputs: BatchInput[] = [{ path: 'out.pptx' }];
const { counts, files } = await deckpipe.rewriteAll(inputs, [transforms.stripProofing()], { inPlace: true, report: page });
const inspection: Inspection = await deckpipe.inspect(inputs, { installedFonts: false });
console.log(Object.keys(counts), files.changed, inspection.colors.some(({ hex }) => hex === '006644'));
