// The command, its rules, and files as a whole.
import { describeRule, type RuleName } from '../../wording/rules.js';
import { technical, type Entries } from '../entry.js';

const ACCESS_CAUSES = {
  group: 'its group could not be kept',
  'file-system': 'the file system did not take the old one',
  'access-list': 'access lists cannot be read on this system',
};

/** The modes are in octal. */
export interface AccessChange {
  from: string;
  to: string;
  cause: keyof typeof ACCESS_CAUSES;
}

export const RUN = {
  'unmatched-rule': {
    meaning: 'a rule matched nothing',
    variants: {
      text: (rule: RuleName & { isInOtherCase: boolean }) =>
        `${describeRule('text', rule)} matched nothing${rule.isInOtherCase ? ' in this letter case. Add --ignore-case' : ''}`,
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
      'fonts-in-workbook': () => 'a workbook cannot hold fonts',
      'fonts-in-part': () => 'only a whole deck or document can hold fonts',
      cells: () =>
        technical(
          'in a workbook, --set and --clear reach charts and drawings, but only run.size reaches cells',
        ),
      property: ({ property }: { property: string }) => `${property} does not exist in this kind of file`,
    },
  },
  'nothing-selected': {
    meaning: 'the file has none of the slides or parts asked for',
    isSaidOnce: true,
    variants: { scope: () => 'the file has none of the slides or parts asked for' },
  },
  'signature-dropped': {
    meaning: 'the signature was removed',
    label: 'Signature removed',
    severity: 2,
    action: 'Have the file signed again.',
    variants: { removed: () => 'the digital signature was removed' },
  },
  signed: {
    meaning: '`inspect` found a digital signature, for which a run refuses the file',
    label: 'Signed',
    severity: 4,
    action: 'Say whether the signature may go.',
    variants: {
      refused: () => ({
        problem: 'the file is digitally signed, so a run will refuse it',
        byCommand: 'Pass --drop-signature to remove the signature',
      }),
    },
  },
  'result-unread': {
    meaning: 'a result that `--skip-existing` left could not be checked',
    label: 'Not checked',
    severity: 5,
    action: 'Delete the result, and have the file converted again.',
    summary: 'The result of an earlier run could not be checked.',
    variants: {
      existing: ({ cause }: { cause: string }) =>
        technical(`the result that exists could not be checked: ${cause}`),
    },
  },
  'embedded-skipped': {
    meaning: '`--embedded` could not read a file',
    label: 'Embedded file left',
    action: 'Open the object, and change it there.',
    summary: 'An embedded file could not be read, and is as it was.',
    variants: {
      'too-deep': ({ most }: { most: number }) => `left as it is: it lies more than ${most} files deep`,
      /** `error` is the error's code, and `cause` its message. */
      unreadable: ({ cause }: { error: string; cause: string }) => technical(`left as it is: ${cause}`),
    },
  },
  'preview-stale': {
    meaning: '`--embedded` changed a file that is shown as a picture',
    label: 'Old preview',
    action: 'Double-click the object once, to have it drawn again.',
    variants: { object: () => 'its picture in the file stays as it was, until someone opens the object' },
  },
  'vml-skipped': {
    meaning: 'VML that may name a font is not well-formed',
    label: 'Old drawing left',
    action: 'Check the fonts of comments and controls.',
    summary: 'A damaged drawing from an old version of Office is as it was.',
    variants: { malformed: () => technical('left as it is, because this VML is not well-formed XML') },
  },
  'access-changed': {
    meaning: 'the file could not keep its [access rights](batches.md#access-rights)',
    action: 'Check who may open the file.',
    summary: 'The file could not keep all its access rights.',
    variants: {
      mode: ({ from, to, cause }: AccessChange) =>
        technical(`its mode went from ${from} to ${to}, as ${ACCESS_CAUSES[cause]}`),
    },
  },
  'no-files': {
    meaning: 'a folder holds no Office files',
    variants: { folder: ({ path }: { path: string }) => `${path} holds no Office files` },
  },
  'other-formats': {
    meaning: 'a folder holds files in an old binary or OpenDocument format, which were left out',
    variants: {
      'left-out': ({ count, first }: { count: number; first: string }) =>
        `left out ${count} in an old binary or OpenDocument format, such as ${first}`,
    },
  },
  'link-skipped': {
    meaning: 'a link to a folder was not followed',
    variants: {
      folder: ({ path }: { path: string }) => `${path} is a link to a folder; name it to have it included`,
    },
  },
  'more-warnings': {
    meaning: 'a file had more than 20,000',
    action: 'Look through the whole file.',
    variants: { unlisted: ({ count }: { count: number }) => `${count} more warnings are not listed` },
  },
} satisfies Entries;
