import { defineTransform, type XmlTransform } from '../lib/index.js';
import { slotColor } from '../lib/office/color/values.js';
import { internalOrigin } from './origin.js';

/** Changes nothing. For the review page, it tallies a file's slides, and its main theme as `role\told\tnew`. */
export function noteTheme(): XmlTransform {
  const origin = internalOrigin('noteTheme');
  return defineTransform({
    name: 'noteTheme',
    origin: origin && { ...origin, isCheap: true },
    parts: [],
    prepare(file) {
      const shown =
        file.parts.find(({ kind }) => kind === 'slides') ??
        file.parts.find(({ kind }) => kind === 'masters') ??
        file.main;
      if (!shown || file.isEmbedded) return;
      file.tally('count', 'slides', file.parts.filter(({ kind }) => kind === 'slides').length);
      file.edit(shown, (part) => {
        const { inheritedAsRead: old, inherited: now } = part;
        const note = (group: string, role: string, values: (string | undefined)[]): void => {
          if (values.every(Boolean)) part.tally(group, [role, ...values].join('\t'));
        };
        for (const role of ['heading', 'body'] as const) {
          note(
            'fonts',
            role,
            [old, now].map(({ theme }) => theme?.[role].latin),
          );
        }
        for (const slot of now.colors.theme.keys()) {
          note(
            'colors',
            slot,
            [old, now].map(({ colors }) => slotColor(slot, colors)),
          );
        }
        return undefined;
      });
    },
    visit: () => undefined,
  });
}
