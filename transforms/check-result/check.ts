// What the checks of one file share.
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { OfficeFile, PackageReader, Part, Visitor } from '../../lib/index.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { firstWords } from '../../lib/wording/first-words.js';

/** What the check asks of slides, beyond what any viewer would. */
export interface Demands {
  /** In points. Text that falls below it gets a warning. */
  readonly minFontSize: number;
  /** Whether text, but for a title, must also stay inside a box that does not show. */
  readonly invisibleBoxes: boolean;
}

export interface Check extends Demands {
  /** Its parts come to the handlers as the run leaves them. */
  readonly file: OfficeFile;
  /**
   * The file as it was, in which the parts have the same names. It is `file.asRead`, unless `file` is the result of an
   * earlier run. Undefined if nothing has changed the file: then all its faults are old ones.
   */
  readonly before: PackageReader | undefined;
  readonly fonts: FontLibrary;
  /** False if a transform that fits text has told of the fonts: of their estimates, and of the letters that they lack. */
  readonly notesFonts: boolean;
  /** For the old words that a text still shows. Undefined if the run replaces none. */
  readonly oldWordsIn: ((text: string) => Finding[]) | undefined;
}

/** Gives the handlers that check one part. */
export type PartCheck = (part: Part) => Visitor | undefined;

export async function checkOf(file: OfficeFile, fonts: FontLibrary, demands: Demands): Promise<Check> {
  const changers = file.transforms.filter(({ isObserver }) => !isObserver);
  const { madeFrom } = file;
  const searches = (madeFrom?.transforms ?? file.transforms).flatMap((each) => each.oldWordSearch?.() ?? []);
  // In a run, the transform that replaces says itself why a match in the rule's own spelling stays.
  const oldWordsIn = (text: string): Finding[] =>
    searches
      .flatMap((search) => search(text))
      .filter(({ isInOtherCase }) => isInOtherCase || madeFrom)
      .map((words) =>
        finding(words.isInOtherCase ? 'text-left/other-case' : 'text-left/shown', {
          text: firstWords(words.text),
        }),
      );
  const asRead = changers.length > 0 ? file.asRead : undefined;
  return {
    ...demands,
    file,
    before: madeFrom?.input && file.main ? await file.openPackage(madeFrom.input) : asRead,
    fonts,
    notesFonts: !changers.some(({ check }) => check),
    oldWordsIn: searches.length > 0 ? oldWordsIn : undefined,
  };
}
