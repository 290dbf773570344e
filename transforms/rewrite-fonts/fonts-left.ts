// Warns where visible text keeps a font that the user meant to be rid of.
import type { OfficeFile, Part, PartInfo } from '../../lib/index.js';
import { isEastAsianFont, isLatinTextFont } from '../shared/font-classes.js';
import { familyKey, styleOf } from '../shared/font-names.js';
import { isScriptFont, type FontUse } from './font-use.js';
import { idleKey, type Renamer } from './renamer.js';
import type { CompiledRule } from './rules.js';
import { surveyNames, surveyText, type Mention, type Survey } from './survey.js';

const SCRIPTS = [
  ['ea', 'East Asian text'],
  ['cs', 'text in complex scripts, such as Arabic, Hebrew or Thai,'],
] as const;

const quoted = (names: Iterable<string>): string => `"${[...names].join('", "')}"`;

/** `*` spares the `ea` and `cs` slots. This tells the renamer which fonts only idle there, and warns of the others. */
export async function checkOtherScripts(file: OfficeFile, renamer: Renamer, survey: Survey): Promise<void> {
  const { mentions, partsWithOtherScripts } = survey;
  const isSpared = (use: FontUse): boolean => renamer.rules.judge(use) === 'other-script';
  // In a workbook, the font alone makes a cell East Asian.
  const hasCells = file.format === 'excel' && mentions.some(({ use }) => !use.themeRole && isSpared(use));
  const parts = hasCells ? file.parts.filter(({ kind }) => kind !== undefined) : partsWithOtherScripts;
  const needed = new Set<string>();
  const shown = new Map<string, FontUse & { hasLetters: boolean }>();
  await surveyText(file, parts, (font, part) => {
    if (font.slot !== 'ea' && font.slot !== 'cs') return;
    if (font.hasLetters) needed.add(idleKey(font));
    if (file.isSelected(part) && !shown.get(idleKey(font))?.hasLetters) shown.set(idleKey(font), font);
  });

  const latin = new Set(mentions.flatMap(({ use }) => (use.slot === 'latin' ? familyKey(use.name) : [])));
  for (const { use } of mentions) {
    const isLatin =
      !isEastAsianFont(use.name) && (latin.has(familyKey(use.name)) || isLatinTextFont(use.name));
    if (isLatin && isSpared(use) && !needed.has(idleKey(use))) renamer.idle.add(idleKey(use));
  }

  const target = renamer.rules.all.find(({ key }) => key === '*')?.to ?? '';
  const staying = [...shown.values()].filter(
    (font) => renamer.judge(font) === 'other-script' && familyKey(font.name) !== familyKey(target),
  );
  // Those of the theme's per-script list are not tallied where they are named.
  for (const { name } of staying) {
    file.tally('spared', name, 0);
    file.tally('sparedAs', `${name}=other-script`, 0);
  }
  for (const [slot, what] of SCRIPTS) {
    const names = staying.filter((font) => font.slot === slot && font.hasLetters).map(({ name }) => name);
    if (names.length === 0) continue;
    file.warn(
      'font-left',
      `${what} keeps ${quoted(names)}, as * is for Latin text. Add the rule ${slot}:*=NAME with a font that has its letters, or --keep-font`,
    );
  }
}

/** A rule for Calibri leaves Calibri Light, which its author would hardly expect. */
export class Variants {
  /** By `familyKey`. */
  private readonly exactRules: Map<string, CompiledRule>;
  private readonly told = new Set<string>();

  constructor(private readonly renamer: Renamer) {
    const rules = renamer.rules.all.filter(({ isPattern, slot = 'latin' }) => !isPattern && slot === 'latin');
    this.exactRules = new Map(rules.map((rule) => [familyKey(rule.key), rule]));
  }

  /** Looks for text that inherits a variant, if a theme names one, or the file's list of fonts, or else a master or style. */
  async checkInherited(file: OfficeFile, listed: readonly string[]): Promise<void> {
    if (this.exactRules.size === 0) return;
    const ofKinds = (kinds: string[]): PartInfo[] =>
      file.parts.filter(({ kind = '' }) => kinds.includes(kind));
    const ofNotes = new Set(
      ofKinds(['notes-masters', 'handouts']).flatMap((part) =>
        file.relationships(part).map(({ target }) => target),
      ),
    );
    const isOfNotes = (part: PartInfo): boolean => ofNotes.has(part);
    const templates = ofKinds(listed.length > 0 ? ['themes'] : ['themes', 'masters', 'styles']);
    // A mention goes by the first part that has it, so the themes of notes, which no slide shows, come last.
    const { mentions } = await surveyNames(
      file,
      [...templates.filter((part) => !isOfNotes(part)), ...templates.filter(isOfNotes)],
      false,
    );
    const isShown = ({ use, part }: Mention): boolean =>
      !isScriptFont(use) &&
      !this.renamer.themeFonts.has(use.themeRole ?? '') &&
      ![...ofNotes].some(({ name }) => name === part.name);
    const inThemes = new Set(mentions.map(({ use }) => use.name));
    const names = [
      ...mentions.filter(isShown).map(({ use }) => use.name),
      ...listed.filter((name) => !inThemes.has(name)),
    ];
    const suspects = new Set(names.filter((name) => this.ruleNear(name)).map(familyKey));
    if (suspects.size === 0) return;
    const parts = ofKinds(['slides', 'document', 'headers', 'footers', 'sheets', 'strings']).filter((part) =>
      file.isSelected(part),
    );
    await surveyText(
      file,
      parts,
      ({ name, slot }) => {
        if (slot !== 'latin' || !suspects.delete(familyKey(name))) return;
        this.told.add(familyKey(name));
        file.warn('font-left', this.messageFor(name));
      },
      () => suspects.size === 0,
    );
  }

  /** Gives the check of the runs of one part, for variants that no list of the file gave away. */
  checkerFor(part: Part): (use: FontUse) => void {
    const told = new Set<string>();
    return ({ name, slot, isOfRun }) => {
      if (!isOfRun || slot !== 'latin' || told.has(name) || !this.ruleNear(name)) return;
      told.add(name);
      if (!this.told.has(familyKey(name))) part.warn('font-left', this.messageFor(name));
    };
  }

  private ruleNear(name: string): CompiledRule | undefined {
    const { rules } = this.renamer;
    const rule = this.exactRules.get(styleOf(name).family);
    if (!rule || rules.judge({ name, slot: 'latin' }) || rules.isKept(name)) return undefined;
    return rules.all.some(({ to }) => familyKey(to) === familyKey(name)) ? undefined : rule;
  }

  private messageFor(name: string): string {
    const { from = '', to = '' } = this.ruleNear(name) ?? {};
    return `text keeps "${name}", which the rule for ${from} does not reach. Use ${from}*=${to}, or --keep-font`;
  }
}
