// One file on the page, with each slide that needs a look.
import { pictureKey, type Picture, type Pictures } from '../pictures/draw.js';
import type { StoredResult } from '../result-store.js';
import { byPlace, labelOf, newWarningsOf, slidesIn, subjectOf, type Place } from '../triage.js';
import { capitalized, plural, sentence } from '../words.js';
import { figure } from './figure.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), process.platform === 'win32' ? path.lastIndexOf('\\') : -1) + 1;
  return { folder: path.slice(0, cut), name: path === '-' ? 'The input' : path.slice(cut) };
}

/** A plugin's code may hold anything, and a class no space. */
export const groupOf = (code: string): string =>
  `is-${code.replace(/[^a-z-]/g, (other) => `_${other.charCodeAt(0)}_`)}`;

/** The choices of the filter that list this file. */
function groupsOf(result: StoredResult): string[] {
  const { status, warnings } = result;
  const fresh = newWarningsOf(result);
  return [
    status === 'failed' || status === 'skipped' ? status : fresh.length > 0 ? 'look' : 'done',
    ...new Set(fresh.map(({ code }) => groupOf(code))),
    ...(warnings.some(({ preexisting }) => preexisting) ? ['old'] : []),
  ];
}

/** On one line. `browser/filter.ts` reads its classes and its heading. */
export function fileRow(result: StoredResult, kind: Run['kind'], pictures: Pictures): Markup {
  const { id, input, error, warnings } = result;
  const { folder, name } = splitPath(input);
  const old = warnings.filter(({ preexisting }) => preexisting);
  const places = byPlace(newWarningsOf(result)).map((place) =>
    placeRow(place, pictures.byPlace.get(pictureKey(id, place.name))),
  );
  return markup`<article class="${groupsOf(result).join(' ')}" id="file-${id}">
    <header><h3><bdi><span>${folder}</span>${name}</bdi></h3><p>${stateOf(result, kind)}</p></header>
    ${error && markup`<p class="error">${capitalized(error.message)} <code>${error.code}</code></p>`}
    ${places}
    ${old.length > 0 && markup`<details><summary>${plural(old.length, 'fault was', 'faults were')} there before</summary>${byPlace(old).map((place) => placeRow(place))}</details>`}
    </article>`;
}

function stateOf(result: StoredResult, kind: Run['kind']): string {
  const { status } = result;
  const fresh = newWarningsOf(result);
  const slides = slidesIn(fresh).length;
  if (fresh.length > 0) return slides > 0 ? plural(slides, 'slide') : plural(fresh.length, 'warning');
  if (status === 'changed') return kind === 'dry-run' ? 'Would change' : 'Done';
  return status === 'unchanged' && kind === 'inspection' ? 'Fine' : capitalized(status);
}

function placeRow({ name, findings }: Place, pictures?: readonly Picture[]): Markup {
  const title = /^(slide|notes|sheet|under) /.test(name) ? capitalized(name) : name;
  const reasons = findings.map((finding, index) => {
    const isNumbered =
      findings.length > 1 && pictures?.some(({ path, outlines }) => path && outlines?.[index]?.length);
    const subject = subjectOf(finding);
    return markup`<li>${isNumbered && markup`<i>${index + 1}</i>`}<b>${labelOf(finding.code)}</b>
      <span>${subject !== '' && markup`<bdi>${subject}</bdi> `}${sentence(finding.reason)}</span></li>`;
  });
  const figures = pictures?.map((picture) => figure(picture, title, pictures.length > 1));
  return markup`<section><h4>${title || 'File'}</h4><ul>${reasons}</ul>${figures && markup`<div class="pictures">${figures}</div>`}</section>`;
}
