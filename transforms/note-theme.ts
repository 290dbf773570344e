import { defineTransform, type Inheritance, type XmlTransform } from '../lib/index.js';
import { slotColor } from '../lib/office/color/values.js';
import { internalOrigin } from './origin.js';

/** Changes nothing. For the review page, it tallies a file's slides, and the fonts and colours of its main theme. */
export function noteTheme(): XmlTransform {
  const origin = internalOrigin('noteTheme');
  return defineTransform({
    name: 'noteTheme',
    origin: origin && { ...origin, isCheap: true },
    isObserver: true,
    keepsLook: true,
    parts: [],
    prepare(file) {
      const shown =
        file.parts.find(({ kind }) => kind === 'slides') ??
        file.parts.find(({ kind }) => kind === 'masters') ??
        file.main;
      if (!shown || file.isEmbedded) return;
      file.tally('count', 'slides', file.parts.filter(({ kind }) => kind === 'slides').length);
      file.edit(shown, (part) => {
        const { inheritedAsRead: before, inherited: after } = part;
        const note = (
          group: string,
          role: string,
          valueIn: (inherited: Inheritance) => string | undefined,
        ): void => {
          const [old, now] = [valueIn(before), valueIn(after)];
          if (old && now) part.tally(group, { role, old, now });
        };
        for (const role of ['heading', 'body'] as const) {
          note('fonts', role, ({ theme }) => theme?.[role].latin);
        }
        for (const slot of after.colors.theme.keys()) {
          note('colors', slot, ({ colors }) => slotColor(slot, colors));
        }
        return undefined;
      });
    },
    visit: () => undefined,
  });
}
