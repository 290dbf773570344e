// The settings of a document that decide how it shows.
import { oncePerFile, readShared } from '../../authoring/surveys.js';
import type { Element } from '../../engine/xml/element.js';
import { noteWordMap } from '../color/color-maps.js';
import { isOn, twipsIn } from './elements.js';
import { wordPart } from './parts.js';

export interface WordSettings {
  /** How far apart the default tab stops are, in points. */
  tabSize: number;
  /** Whether a Normal style of a usual size gives way to a table's style, as it did in Word 2007. */
  normalYields: boolean;
  /** Whether the page's colour shows. */
  showsBackground: boolean;
  /** Whether Word loads the styles of the attached template each time that it opens the document. */
  linksStyles: boolean;
  /** Whether even pages have a header and a footer of their own. */
  hasEvenHeaders: boolean;
}

const USUAL_TAB_SIZE = 36;
const NORMAL_OVERRIDES_TABLES = 'overrideTableStyleFontSizeAndJustification';

export const settingsOf = oncePerFile(async (file): Promise<Readonly<WordSettings>> => {
  const settings = {
    tabSize: USUAL_TAB_SIZE,
    normalYields: true,
    showsBackground: false,
    linksStyles: false,
    hasEvenHeaders: false,
  };
  const part = wordPart(file, 'settings');
  let colorMapping: Element | undefined;
  await readShared(file, part, () => ({
    'w:clrSchemeMapping': (mapping) => (colorMapping = mapping),
    'w:defaultTabStop': (stop) => (settings.tabSize = twipsIn(stop, 'w:val') || USUAL_TAB_SIZE),
    'w:displayBackgroundShape': (flag) => (settings.showsBackground = isOn(flag)),
    'w:linkStyles': (flag) => (settings.linksStyles = isOn(flag)),
    'w:evenAndOddHeaders': (flag) => (settings.hasEvenHeaders = isOn(flag)),
    'w:compatSetting'(setting) {
      if (setting.get('w:name') === NORMAL_OVERRIDES_TABLES) settings.normalYields = !isOn(setting);
    },
  }));
  if (part) noteWordMap(part, colorMapping);
  return settings;
});
