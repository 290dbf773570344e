import { asMoved } from '../../lib/authoring/as-edited.js';
import { isCheckedLater } from '../../lib/authoring/checked-later.js';
import { combined } from '../../lib/authoring/handlers.js';
import { finding } from '../../lib/findings/finding.js';
import {
  defineTransform,
  type OfficeFile,
  type Part,
  type TransformDefinition,
  type Visitor,
  type XmlTransform,
} from '../../lib/index.js';
import type { ColorUses } from '../../lib/office/color/color-use.js';
import { colorPlaces, type FilePlaces } from '../../lib/office/color/places/index.js';
import { sheetFinderOf } from '../../lib/office/excel/sheet-finder.js';
import { pageSetupSurvey } from '../../lib/office/word/layout/page-setup.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { mapsOf, rulesOf } from '../../lib/user-input/rules.js';
import { builtIn } from '../origin.js';
import { tintCheck, warnOfIcons } from './colors-left.js';
import { ContrastFixer } from './contrast/fixer.js';
import { contrastInCells } from './contrast/in-cells.js';
import { ChartContrast } from './contrast/in-charts.js';
import { checkExcelTables } from './contrast/in-excel-tables.js';
import { ShapeContrast } from './contrast/in-shapes.js';
import { contrastInWord } from './contrast/in-word.js';
import { Recoloring } from './recoloring.js';
import { ColorRules, parseKeptColors, parseThemeColors, type ColorRule } from './rules.js';
import { surveyColors } from './snap/survey.js';
import { applyChanges, changesOf } from './theme-changes.js';

export interface ColorOptions {
  /** New colours for the theme: `{ accent1: '0055AA' }`. */
  themeColors?: Readonly<Record<string, string>>;
  /** Also replace colours that are within this CIEDE2000 distance of an old one. */
  tolerance?: number;
  /** After the rules, link each typed colour that is left to the nearest colour of the theme. */
  snapColors?: boolean;
  /** As hex: colours that `snapColors` leaves alone. */
  keepColors?: readonly string[];
  /** Give another colour to text that the new colours have made hard to read. */
  fixContrast?: boolean;
}

const WITH_SHAPES = ['slides', 'layouts', 'masters', 'diagrams', 'drawings'];
const PASS_COLORS_ON = ['themes', 'masters', 'layouts', 'table-styles', 'styles'];
/** The colours that Office gives a chart's new series, and SmartArt's shapes when it draws them again. */
const COLOR_SETS = /chartcolorstyle|diagramColors/i;

const SNAPPING = new WeakSet<TransformDefinition>();

/** Replaces colours wherever they are stated: `rewriteColors({ '3366AA': '006644', C00000: 'accent2' })`. */
export function rewriteColors(
  rules: Readonly<Record<string, string>> | readonly ColorRule[],
  options: ColorOptions = {},
): XmlTransform {
  const compiled = new ColorRules(rulesOf(rules), options.tolerance ?? 0);
  const themeColors = parseThemeColors(options.themeColors ?? {});
  const kept = new Set([...parseKeptColors(options.keepColors ?? []), ...compiled.all.map(({ to }) => to)]);
  const uses = new Recoloring(compiled);
  const placesIn = colorPlaces(uses);
  const transform = defineTransform({
    name: 'rewriteColors',
    follows: ['applyTemplate'],
    movesText: false,
    origin: builtIn('rewriteColors', compiled.all, options),
    ruleFiles: () => mapsOf(rulesOf(rules)),
    surveys: [pageSetupSurvey],
    async prepare(file) {
      const { snapColors = false, fixContrast = false } = options;
      await warnOfThemes(file, compiled, themeColors, snapColors);
      const recoloring = snapColors
        ? new Recoloring(compiled, { groups: await surveyColors(asMoved(file)), kept, fixContrast })
        : uses;
      const places = await (snapColors ? colorPlaces(recoloring) : placesIn)(file);
      editColorSets(file, places);
      warnOfIcons(file, compiled);
      const isRunSnapping = snapColors || file.transforms.some((each) => SNAPPING.has(each));
      const fixer = new ContrastFixer(recoloring, fixContrast, isRunSnapping);
      const checksFor = await prepareChecks(file, fixer, places);
      checkOutOfScope(file, checksFor);
      return { places, checksFor };
    },
    visit(part, { places, checksFor }) {
      const handlers = places.handlersFor(part);
      if (part.kind !== 'themes') return handlers && combined(part, [checksFor(part), handlers]);
      return {
        ...handlers,
        'a:clrScheme': (scheme) => applyChanges(changesOf(scheme, part, uses, themeColors), part),
      };
    },
    review: ({ matchedRules = {} }) =>
      compiled.all
        .filter(({ from }) => !Object.hasOwn(matchedRules, from))
        .map(({ from, to, source }) => finding('unmatched-rule/color', { from, to, source })),
  });
  if (options.snapColors) SNAPPING.add(transform);
  return transform;
}

async function warnOfThemes(
  file: OfficeFile,
  rules: ColorRules,
  given: ReadonlyMap<string, string>,
  snaps: boolean,
): Promise<void> {
  if (snaps && !file.main) file.warn(finding('no-theme/bare-part'));
  const themes = file.parts.filter(({ kind }) => kind === 'themes');
  if (file.main && !file.isEmbedded && themes.length === 0 && (rules.hasLinks || given.size > 0 || snaps)) {
    file.warn(finding('no-theme/colors'));
  }
  const quiet: ColorUses = { hasLinks: rules.hasLinks, typed: (hex) => rules.ruleFor(hex)?.to };
  const slots = new Set<string>();
  for (const theme of themes.filter((part) => !file.isSelected(part))) {
    await file.read(theme, (part) => ({
      'a:clrScheme': (scheme) =>
        scheme.parent?.name === 'a:themeElements' &&
        changesOf(scheme, part, quiet, given).forEach(({ slot }) => slots.add(slot)),
    }));
  }
  if (slots.size === 0) return;
  file.warn(finding('color-left/theme', { slots: [...slots] }));
}

/** These parts hold no text, and so have no kind. They go with their chart or their slide. */
function editColorSets(file: OfficeFile, { handlersFor }: FilePlaces): void {
  const sets = new Set(file.parts.filter(({ contentType }) => COLOR_SETS.test(contentType)));
  for (const owner of file.parts) {
    if (sets.size === 0) return;
    if (owner.kind === undefined || !file.isSelected(owner)) continue;
    for (const { target } of file.relationships(owner)) {
      if (sets.delete(target)) file.edit(target, handlersFor);
    }
  }
}

async function prepareChecks(
  file: OfficeFile,
  fixer: ContrastFixer,
  { cellStyles }: FilePlaces,
): Promise<(part: Part) => Visitor> {
  const { recoloring } = fixer;
  const inWord = file.format === 'word' ? await contrastInWord(file, fixer) : undefined;
  const sheetOf = await sheetFinderOf(file);
  const inCells =
    file.format === 'excel' && contrastInCells(file, fixer, cellStyles, (sheet) => sheetOf(sheet)?.name);
  if (inCells) checkExcelTables(file, fixer);
  return (part) => {
    const isSelected = file.isSelected(part);
    const ofPart = isSelected ? fixer : new ContrastFixer(recoloring, false);
    if (WITH_SHAPES.includes(part.kind ?? '')) {
      return {
        ...new ShapeContrast(
          part,
          ofPart,
          isSelected && file.format === 'powerpoint' && isCheckedLater(file),
        ).handlers(),
        ...(isSelected && tintCheck(part, recoloring.rules)),
      };
    }
    if (part.kind === 'charts') return new ChartContrast(part, ofPart, sheetOf(part)).handlers();
    const isStyles = part.kind === 'styles' && isSelected;
    if (inWord && (isStyles || WORD_STORIES.includes(part.kind))) return inWord(part);
    return inCells && (isStyles || part.kind === 'sheets') ? inCells(part) : {};
  };
}

/** Text that is out of scope still shows the new colours of its theme, its template and its styles. */
function checkOutOfScope(file: OfficeFile, checksFor: (part: Part) => Visitor): void {
  if (!file.parts.some((part) => PASS_COLORS_ON.includes(part.kind ?? '') && file.isSelected(part))) return;
  for (const part of file.parts) {
    if (part.kind !== undefined && !file.isSelected(part)) file.edit(part, checksFor);
  }
}
