// The top of the page: what is done, what needs a look, and what failed.
import { numeral } from '../../lib/wording/lists.js';
import { totalOf } from '../../transforms/inspect/index.js';
import { themeOnlyNote } from '../changes.js';
import { shareOnBrand } from '../off-brand.js';
import type { ResultStore } from '../result-store.js';
import { newWarningsOf, slidesIn, type Triage } from '../triage.js';
import { plural, sentence, slideList, splitPath } from '../words.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';
import { runWarningsOf } from './technical.js';

const MOST_LISTED = 4;
const MOST_RANGES = 4;

export function headlineOf(run: Run, { files, slides, earlierResults }: Triage): string {
  const { kind } = run;
  const need = (count: number): string =>
    kind === 'dry-run' ? 'would need' : count === 1 ? 'needs' : 'need';
  if (run.scores?.length) return `${totalOf(run.scores).score}% on brand`;
  if (slides > 0) return `${plural(slides, 'slide')} ${need(slides)} a look`;
  if (files.toLookAt > 0) return `${plural(files.toLookAt, 'file')} ${need(files.toLookAt)} a look`;
  if (files.failed > 0) return `${plural(files.failed, 'file')} failed`;
  if (files.leftOut > 0) return `${plural(files.leftOut, 'file is', 'files are')} in an old format`;
  if (files.done + earlierResults === 0) return 'No file was read';
  return `Nothing ${need(1)} a look`;
}

export function answerOf(run: Run, results: ResultStore): Markup {
  const { triage } = results;
  const { done, toLookAt, failed, leftOut } = triage.files;
  const doneAs = {
    rewrite: 'done, no look needed',
    'dry-run': 'would need no look',
    inspection: run.scores ? 'on brand, and without a fault' : 'without a fault',
  }[run.kind];
  const links = linksOf(results);
  const share = (group: string, count: number): Markup | false =>
    count > 0 && markup`<i class="${group}" style="flex:${count}"></i>`;
  const listing = (group: Listed, count: number, label: string): Markup => {
    const rest = count - links[group].length;
    const more = markup`<a href="#files" data-group="${group}">and ${numeral(rest)} more</a>`;
    return tile(group, count, label, [...links[group], ...(rest > 0 ? [more] : [])]);
  };
  return markup`<section class="answer"><h1>${headlineOf(run, triage)}</h1>${run.scores && markup`<p class="lead">${sentence(shareOnBrand(run.scores))}</p>`}
    <div class="meter" aria-hidden="true">${share('done', done)}${share('look', toLookAt)}${share('failed', failed)}${share('left-out', leftOut)}</div>
    <div class="tiles">
      ${tile('done', done, doneAs, factsOf(run, triage))}
      ${listing('look', toLookAt, 'to open')}${listing('failed', failed, 'failed')}
      ${leftOut > 0 && listing('left-out', leftOut, 'left out, in an old format')}
    </div>${notesOf(run, triage)}</section>`;
}

type Listed = 'look' | 'failed' | 'left-out';

/** To the first few files of each group. */
function linksOf(results: ResultStore): Record<Listed, Markup[]> {
  const links: Record<Listed, Markup[]> = { look: [], failed: [], 'left-out': [] };
  for (const result of results.worstFirst()) {
    const { id, path, status, score } = result;
    const warnings = newWarningsOf(result);
    const list = links[status === 'failed' || status === 'left-out' ? status : 'look'];
    if (list === links.look && warnings.length === 0) break;
    const slides = slidesIn(warnings);
    if (list.length < MOST_LISTED) {
      const where = slides.length > 0 && slideList(slides, MOST_RANGES);
      list.push(
        markup`${linkTo(id, path, results)} <span>${score === undefined ? where : `${score}% on brand`}</span>`,
      );
    }
  }
  return links;
}

export const linkTo = (id: number, path: string, results: ResultStore): Markup =>
  markup`<a href="#file-${id}" data-name="${path}"><bdi>${path === '-' ? splitPath(path).name : results.shortPath(path)}</bdi></a>`;

function tile(group: string, count: number, label: string, items: Markup[]): Markup {
  return markup`<div class="tile ${count > 0 ? group : 'none'}">
    <p><strong>${numeral(count)}</strong> ${count === 1 ? 'file' : 'files'} ${label}</p>
    ${items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`}</div>`;
}

function factsOf(run: Run, { files, oldFaults, earlierResults }: Triage): Markup[] {
  const themeOnly = themeOnlyNote(run);
  return [
    run.kind === 'dry-run' && 'Nothing was written.',
    themeOnly && sentence(themeOnly),
    oldFaults > 0 &&
      `${plural(oldFaults, 'fault was', 'faults were')} there before, and ${oldFaults === 1 ? 'is' : 'are'} not counted.`,
    files.skipped > 0 && `${plural(files.skipped, 'file was', 'files were')} skipped.`,
    earlierResults > 0 &&
      `${plural(earlierResults, 'result of an earlier run was', 'results of an earlier run were')} checked.`,
  ].flatMap((fact) => (fact ? markup`${fact}` : []));
}

function notesOf(run: Run, triage: Triage): Markup {
  const count = runWarningsOf(run, triage).length;
  return markup`${
    count > 0 &&
    markup`<p class="note warning">Whoever ran the conversion should read <a href="#technical">${plural(count, 'warning')} about its settings</a>.</p>`
  }`;
}
