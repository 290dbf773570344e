import { allRelatedOfKind } from '../../lib/authoring/related.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { Inheritance, OfficeFile, Part, PartInfo, PartKind } from '../../lib/index.js';
import type { FontUse } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import type { ShownFont } from '../../lib/office/fonts/shown-fonts.js';
import { familyKey, plainName, styleOf } from '../../lib/typography/fonts/names.js';
import type { Renamer } from './renamer.js';
import type { CompiledRule } from './rules.js';
import { shownFontReader } from './survey.js';

const WITH_TEXT: PartKind[] = ['slides', 'document', 'headers', 'footers', 'sheets', 'strings'];

const partsOf = ({ parts }: OfficeFile, kinds: readonly PartKind[]): PartInfo[] =>
  parts.filter(({ kind }) => kind && kinds.includes(kind));

/** A rule for Calibri leaves Calibri Light, which its author would hardly expect. */
export class Variants {
  /** By `familyKey`. */
  private readonly exactRules: Map<string, CompiledRule>;
  /** The families that need no further warning in a visit, by what its part inherits. */
  private readonly visits = new WeakMap<
    Inheritance,
    { inFile?: ReadonlySet<string>; inPart?: Set<string> }
  >();

  constructor(private readonly renamer: Renamer) {
    const rules = renamer.rules.all.filter(({ isPattern, slot = 'latin' }) => !isPattern && slot === 'latin');
    this.exactRules = new Map(rules.map((rule) => [familyKey(rule.key), rule]));
  }

  /** Warns of text that inherits a variant, and returns those. `listed` are the fonts that the file says it uses. */
  async checkInherited(file: OfficeFile, listed: readonly string[]): Promise<Set<string>> {
    const told = new Set<string>();
    const suspects = new Set(this.exactRules.size > 0 ? await this.suspectsIn(file, listed) : []);
    if (suspects.size === 0) return told;
    const onShown = ({ name, slot }: ShownFont): void => {
      if (slot !== 'latin' || !this.ruleNear(name) || !suspects.delete(familyKey(name))) return;
      told.add(familyKey(name));
      file.warn(this.findingFor(name));
    };
    const reader = await shownFontReader(file, onShown, (name) => this.ruleNear(name));
    for (const part of partsOf(file, WITH_TEXT)) {
      if (suspects.size > 0 && file.isSelected(part)) await file.read(part, reader);
    }
    return told;
  }

  /** Call it before `checkRun`, with what `checkInherited` gave. */
  startVisit(part: Part, told: ReadonlySet<string>): void {
    if (told.size > 0) this.visits.set(part.inherited, { inFile: told });
  }

  /** For variants that no list of the file gave away. It warns once in each visit of a part. */
  checkRun({ name, slot, isOfRun }: FontUse, part: Part): void {
    if (!isOfRun || slot !== 'latin' || !this.ruleNear(name)) return;
    // Asking what the part inherits also keeps this tag's decision from being repeated in another part.
    const visit = this.visits.get(part.inherited) ?? {};
    this.visits.set(part.inherited, visit);
    if (visit.inFile?.has(familyKey(name)) || visit.inPart?.has(name)) return;
    (visit.inPart ??= new Set()).add(name);
    part.warn(this.findingFor(name));
  }

  /** The variants that text may inherit, by `familyKey`. Only if there are any is the text worth reading. */
  private async suspectsIn(file: OfficeFile, listed: readonly string[]): Promise<string[]> {
    // Their themes are in the list of fonts too, and no slide shows them.
    const ofNotes = partsOf(file, ['notes-masters', 'handouts']).flatMap((part) =>
      allRelatedOfKind(file, part, 'themes'),
    );
    const templates = partsOf(file, listed.length > 0 ? ['themes'] : ['themes', 'masters', 'styles']);
    const named = await this.variantsIn(
      file,
      templates.filter((part) => !ofNotes.includes(part)),
    );
    const others = listed.filter((name) => this.ruleNear(name) && !named.some((use) => use.name === name));
    const inNotes = others.length > 0 ? await this.variantsIn(file, ofNotes) : [];
    return [
      ...named
        .filter(({ themeRole = '' }) => !this.renamer.themeFonts.has(themeRole))
        .map(({ name }) => name),
      ...others.filter((name) => !inNotes.some((use) => use.name === name)),
    ].map(familyKey);
  }

  private async variantsIn(file: OfficeFile, parts: readonly PartInfo[]): Promise<FontUse[]> {
    const variants: FontUse[] = [];
    const places = fontPlaces((use) => {
      if (this.ruleNear(use.name)) variants.push(use);
      return undefined;
    });
    // The fonts that a theme lists by script are most of its names, and no Latin text inherits them.
    for (const info of parts) await file.read(info, (part) => ({ ...places(part), 'a:font': undefined }));
    return variants;
  }

  private ruleNear(name: string): CompiledRule | undefined {
    const { rules } = this.renamer;
    const rule = this.exactRules.get(styleOf(name).family);
    if (!rule || rules.judge({ name, slot: 'latin' }) || rules.isKept(name)) return undefined;
    return rules.all.some(({ to }) => familyKey(to) === familyKey(name)) ? undefined : rule;
  }

  private findingFor(font: string): Finding {
    const { from = '', to = '' } = this.ruleNear(font) ?? {};
    return finding('font-left/style', { font, from, to, family: plainName(from) });
  }
}
