// The top of the page: what is done, what needs a look, and what failed.
import { changesOf, notesOnChanges } from '../changes.js';
import type { ResultStore, StoredResult } from '../result-store.js';
import { newWarningsOf, slidesIn, type Triage } from '../triage.js';
import { formatNote, uncheckedNote } from '../unchecked.js';
import { numeral, plural, sentence, slideList } from '../words.js';
import { splitPath } from './file-row.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

const MOST_LISTED = 5;
const MOST_RANGES = 4;

export function headlineOf(run: Run, { files, slides }: Triage): string {
  const { kind } = run;
  const need = (count: number): string =>
    kind === 'dry-run' ? 'would need' : count === 1 ? 'needs' : 'need';
  if (slides > 0) return `${plural(slides, 'slide')} ${need(slides)} a look`;
  if (files.toLookAt > 0) return `${plural(files.toLookAt, 'file')} ${need(files.toLookAt)} a look`;
  if (files.failed > 0) return `${plural(files.failed, 'file')} failed`;
  if (files.done === 0) return 'No file was read';
  return uncheckedNote(run) === undefined
    ? `Nothing ${need(1)} a look`
    : 'No fault found, but not all was checked';
}

export function answerOf(run: Run, results: ResultStore): Markup {
  const { triage } = results;
  const { done, toLookAt, failed } = triage.files;
  const [failures, flagged] = worstOf(results);
  const doneAs = {
    rewrite: 'done, no look needed',
    'dry-run': 'would need no look',
    inspection: 'without a fault',
  }[run.kind];
  const isAllChecked = uncheckedNote(run) === undefined;
  const slidesOf = (result: StoredResult): string => {
    const slides = slidesIn(newWarningsOf(result));
    return slides.length > 0 ? slideList(slides, MOST_RANGES) : '';
  };
  const share = (group: string, count: number): Markup | false =>
    count > 0 && markup`<i class="${group}" style="flex:${count}"></i>`;
  return markup`<section class="answer"><h1>${headlineOf(run, triage)}</h1>
    <div class="meter" aria-hidden="true">${share('done', done)}${share('look', toLookAt)}${share('failed', failed)}</div>
    <div class="tiles">
      ${tile('done', done, isAllChecked ? doneAs : 'with no fault found', factsOf(run, triage))}
      ${tile('look', toLookAt, 'to open', linksTo(flagged, toLookAt, 'look', slidesOf))}
      ${tile(
        'failed',
        failed,
        'failed',
        linksTo(failures, failed, 'failed', () => ''),
      )}
    </div>${notesOf(run, triage)}</section>`;
}

function worstOf(results: ResultStore): [failures: StoredResult[], flagged: StoredResult[]] {
  const failures: StoredResult[] = [];
  const flagged: StoredResult[] = [];
  for (const result of results.worstFirst()) {
    const list = result.status === 'failed' ? failures : flagged;
    if (list === flagged && (flagged.length === MOST_LISTED || newWarningsOf(result).length === 0)) break;
    if (list.length < MOST_LISTED) list.push(result);
  }
  return [failures, flagged];
}

function tile(group: string, count: number, label: string, items: Markup[]): Markup {
  return markup`<div class="tile ${count > 0 ? group : 'none'}">
    <p><strong>${numeral(count)}</strong> ${count === 1 ? 'file' : 'files'} ${label}</p>
    ${items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`}</div>`;
}

function factsOf(run: Run, { files, oldFaults }: Triage): Markup[] {
  const changes = changesOf(run).join(', ');
  return [
    run.kind === 'dry-run' && 'Nothing was written.',
    changes !== '' &&
      `${run.kind === 'dry-run' ? 'The whole run would give' : 'In the whole run'}: ${changes}.`,
    oldFaults > 0 &&
      `${plural(oldFaults, 'fault was', 'faults were')} there before, and ${oldFaults === 1 ? 'is' : 'are'} not counted.`,
    files.skipped > 0 && `${plural(files.skipped, 'file was', 'files were')} skipped.`,
  ].flatMap((fact) => (fact ? markup`${fact}` : []));
}

function linksTo(
  files: readonly StoredResult[],
  total: number,
  group: string,
  detailOf: (file: StoredResult) => string,
): Markup[] {
  const links = files.map(
    (file) =>
      markup`<a href="#file-${file.id}" data-name="${splitPath(file.input).name}"><bdi>${splitPath(file.input).name}</bdi></a> <span>${detailOf(file)}</span>`,
  );
  const rest = total - files.length;
  return rest > 0
    ? [...links, markup`<a href="#files" data-group="${group}">and ${numeral(rest)} more</a>`]
    : links;
}

function notesOf(run: Run, triage: Triage): Markup[] {
  const warnings = [...triage.runWarnings, ...run.warnings].map(
    ({ message }) => markup`<p class="note warning">${message}</p>`,
  );
  const notes = [uncheckedNote(run) ?? formatNote(run) ?? [], notesOnChanges(run)].flat();
  return [...warnings, ...notes.map((note) => markup`<p class="note">${sentence(note)}</p>`)];
}
