// The command, its rules, and files as a whole.
import { describeRule, type RuleName } from '../../wording/rules.js';
import { technical, type Entries } from '../entry.js';

export const RUN = {
  'unmatched-rule': {
    meaning: 'a rule matched nothing',
    variants: {
      font: (rule: RuleName & { nearest?: string }) =>
        `${describeRule('font', rule)} matched nothing${rule.nearest === undefined ? '' : `; the nearest name found is "${rule.nearest}"`}`,
      color: (rule: RuleName) => `${describeRule('colour', rule)} matched nothing`,
      picture: ({ rule }: { rule: string }) => `the picture ${rule} matched nothing`,
      layout: ({ from }: { from: string }) => `no slide is on the layout "${from}"`,
    },
  },
  'not-applicable': {
    meaning: 'the format has no such property, or cannot hold fonts, pictures or a template',
    isSaidOnce: true,
    variants: {
      template: () => 'only a whole presentation, document or workbook can take a template',
      pictures: () => technical('bare XML holds no pictures'),
    },
  },
} satisfies Entries;
