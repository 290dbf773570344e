// The last section, and the only one that speaks of flags, rules and the parts of a file.
import { entryOf } from '../../lib/findings/finding.js';
import type { Warning } from '../../lib/index.js';
import { numeral } from '../../lib/wording/lists.js';
import { changesOf, namesIn, notesOnChanges } from '../changes.js';
import { labelOf } from '../explain.js';
import type { Pictures } from '../pictures/draw.js';
import type { ResultStore } from '../result-store.js';
import type { Triage } from '../triage.js';
import { formatNote } from '../unchecked.js';
import { plural, sentence } from '../words.js';
import { chips, listed, listedNames, titled, withSwatch } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

/** Files in an old format have rows of their own. */
export const runWarningsOf = (run: Run, triage: Triage): Warning[] =>
  [...triage.runWarnings, ...run.warnings].filter(({ code }) => code !== 'other-formats');

export function technicalOf(run: Run, results: ResultStore, pictures: Pictures): Markup | false {
  const { triage, technical } = results;
  const changes = changesOf(run).join(', ');
  const notes = [
    changes !== '' &&
      `${run.kind === 'dry-run' ? 'the whole run would give' : 'in the whole run'}: ${changes}`,
    formatNote(run),
    ...notesOnChanges(run),
    pictureNote(results, pictures),
    ...[...triage.kinds.keys()].map(remedyNote),
    run.pictures?.some(({ recurring }) => recurring) &&
      'to replace a picture, write it to a file with --save-pictures, and name that in --picture',
    run.thumbnails?.nearMisses.size &&
      'to replace a picture that was left, save it from this page and give it a --picture rule',
  ].flatMap((note) => (note ? markup`<p class="note">${sentence(note)}</p>` : []));
  const { keptFonts, keptColors, lostWeights, others } = namesIn(run);
  const lists = [
    ...keptFonts.map(({ outcome, names }) => listed(`fonts kept ${outcome}`, chips(names))),
    ...keptColors.map(({ outcome, names }) =>
      listed(`colours kept ${outcome}`, chips(names.map((name) => withSwatch(name)))),
    ),
    ...[...lostWeights, ...others].map(listedNames),
  ];
  const messages = technical
    .list()
    .map(
      ({ code, message, first, files }) =>
        markup`<li><code>${code}</code> <bdi>${first}</bdi>${files > 1 && ` and ${numeral(files - 1)} more`}: <bdi>${message}</bdi></li>`,
    );
  const warnings = runWarningsOf(run, triage).map(
    ({ message }) => markup`<p class="note warning">${message}</p>`,
  );
  if ([notes, lists, messages, warnings].every(({ length }) => length === 0)) return false;
  const exactWords = markup`<details><summary>The exact words of ${plural(messages.length, 'message')}</summary><ul class="messages">${messages}</ul>
    ${technical.leftOut > 0 && markup`<p class="note">${numeral(technical.leftOut)} more are not listed. --json has them all.</p>`}</details>`;
  const content = markup`${warnings}${notes}${lists.length > 0 && markup`<div class="card">${lists}</div>`}${messages.length > 0 && exactWords}`;
  return titled('technical', 'For whoever ran the command', content);
}

function remedyNote(code: string): string | undefined {
  const remedy = entryOf(code)?.remedy;
  return remedy && `${labelOf(code)}: ${remedy}`;
}

function pictureNote({ flaggedPlaces, triage }: ResultStore, { places, problem }: Pictures): string | false {
  if (problem !== undefined) return `there are no pictures: ${problem}`;
  const drawn = places.filter(({ findings }) => findings.length > 0).length;
  return (
    drawn < flaggedPlaces &&
    `the worst ${numeral(drawn)} of ${plural(flaggedPlaces, flaggedPlaces <= triage.slides ? 'slide' : 'place')} have pictures. --report-pictures raises that number`
  );
}
