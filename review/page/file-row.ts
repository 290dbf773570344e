// One file on the page, with each slide that needs a look.
import { explain, explainFailure, labelOf } from '../explain.js';
import { isOfAudit } from '../off-brand.js';
import { pictureKey, type Picture, type Pictures } from '../pictures/draw.js';
import type { StoredResult } from '../result-store.js';
import { byPlace, newWarningsOf, slidesIn, subjectOf, type WarningGroup, type Place } from '../triage.js';
import { capitalized, plural, splitPath } from '../words.js';
import { withSwatch } from './chips.js';
import { figures, groupOf } from './figure.js';
import { markup, type Markup } from './markup.js';
import { offBrandRow } from './off-brand.js';
import type { Run } from './run.js';

const OLD_FORMAT =
  'This format cannot be read. Open the file in Office, save it as .pptx, .docx or .xlsx, and have that copy converted.';

/** The choices of the filter that list this file. */
function groupsOf(result: StoredResult): string[] {
  const { status, warnings } = result;
  const fresh = newWarningsOf(result);
  return [
    fresh.length > 0 ? 'look' : status === 'changed' || status === 'unchanged' ? 'done' : status,
    ...new Set(fresh.map(({ code }) => groupOf(code))),
    ...(warnings.some(({ preexisting }) => preexisting) ? ['old'] : []),
  ];
}

/** On one line. `browser/filter.ts` reads its classes and its heading. */
export function fileRow(result: StoredResult, kind: Run['kind'], pictures: Pictures): Markup {
  const { id, path, status, error, warnings } = result;
  const { folder, name } = splitPath(path);
  const old = warnings.filter(({ preexisting }) => preexisting);
  const faults = newWarningsOf(result).filter((warning) => !isOfAudit(warning));
  const places = byPlace(faults).map((place) =>
    placeRow(place, pictures.byPlace.get(pictureKey(id, place.name))),
  );
  return markup`<article class="${groupsOf(result).join(' ')}" id="file-${id}">
    <header><h3><bdi><span>${folder}</span>${name}</bdi></h3><p>${stateOf(result, kind)}</p></header>
    ${error && markup`<p class="error">${explainFailure(error)}</p>`}${status === 'left-out' && markup`<p>${OLD_FORMAT}</p>`}
    ${offBrandRow(warnings.filter(isOfAudit))}${places}
    ${old.length > 0 && markup`<details data-kinds=""><summary>${plural(old.length, 'fault was', 'faults were')} there before</summary><div>${byPlace(old).map((place) => placeRow(place))}</div></details>`}
    </article>`;
}

function stateOf(result: StoredResult, kind: Run['kind']): string {
  const { status, score } = result;
  if (score !== undefined) return `${score}% on brand`;
  const fresh = newWarningsOf(result);
  const slides = slidesIn(fresh).length;
  if (fresh.length > 0) return slides > 0 ? plural(slides, 'slide') : plural(fresh.length, 'warning');
  if (status === 'changed') return kind === 'dry-run' ? 'Would change' : 'Done';
  if (status === 'left-out') return 'Left out';
  return status === 'unchanged' && kind === 'inspection' ? 'Fine' : capitalized(status);
}

function placeRow({ title, findings }: Place, pictures?: readonly Picture[]): Markup {
  const reasons = findings.map((finding, index) => {
    const isNumbered =
      findings.length > 1 && pictures?.some(({ path, outlines }) => path && outlines?.[index]?.frames.length);
    return markup`<li data-kinds="${groupOf(finding.code)}">${isNumbered && markup`<i>${index + 1}</i>`}<b class="label">${labelOf(finding.code)}</b>${wordsOf(finding)}</li>`;
  });
  const kinds = [...new Set(findings.map(({ code }) => groupOf(code)))].join(' ');
  return markup`<section data-kinds="${kinds}"><h4>${title}</h4><ul>${reasons}</ul>${pictures && figures(pictures, title)}</section>`;
}

function wordsOf(finding: WarningGroup): Markup {
  const { problem, action } = explain(finding.warnings[0]);
  const subject = capitalized(subjectOf(finding));
  const { text, ground } = finding.warnings[0].colors ?? {};
  const sample =
    text &&
    ground &&
    markup` <samp style="color:#${text};background:#${ground}" aria-hidden="true">Text</samp> <small>${withSwatch(text)} on ${withSwatch(ground)}</small>`;
  const words =
    finding.code === 'color-left'
      ? problem.split(/\b([\dA-F]{6})\b/).map((piece) => withSwatch(piece))
      : problem;
  return markup`<span>${subject !== '' && markup`<bdi>${subject}</bdi> `}${words}${sample} <em>${action}</em></span>`;
}
