// The review page: one file, with its style, script and pictures inside it.
import { createHash } from 'node:crypto';
import { sum } from '../../lib/sum.js';
import { numeral } from '../../lib/wording/lists.js';
import { labelOf } from '../explain.js';
import type { Pictures } from '../pictures/draw.js';
import type { ResultStore } from '../result-store.js';
import { plural } from '../words.js';
import { answerOf, headlineOf } from './answer.js';
import { colorsOf } from './colors.js';
import { groupOf } from './figure.js';
import { fileRow } from './file-row.js';
import { fontsOf } from './fonts.js';
import { galleryOf, removedOf } from './gallery.js';
import { markup, Markup } from './markup.js';
import { offBrandOf } from './off-brand.js';
import { layoutsOf, wordsOf } from './replacements.js';
import type { Run } from './run.js';
import { showcaseOf } from './showcase.js';
import { technicalOf } from './technical.js';

/** scripts/build.js fills these in from `browser/`. */
declare const PAGE_SCRIPT: string;
declare const PAGE_STYLE: string;

/** These show at once, and without scripts, as in a mail program's preview. The rest waits as text. */
const FIRST_ROWS = 50;
const CHUNK_LENGTH = 64 * 1024;

const TITLES = { rewrite: 'Review', 'dry-run': 'Dry run', inspection: 'Inspection' };

export function* pageOf(run: Run, results: ResultStore, pictures: Pictures): Generator<Buffer> {
  let chunk = '';
  for (const piece of piecesOf(run, results, pictures)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield Buffer.from(chunk);
    chunk = '';
  }
  yield Buffer.from(chunk);
}

function* piecesOf(run: Run, results: ResultStore, pictures: Pictures): Generator<string> {
  const total = sum(Object.values(results.triage.files));
  const brand = [
    offBrandOf(run),
    layoutsOf(run),
    removedOf(run),
    galleryOf(run),
    fontsOf(run, results),
    colorsOf(run),
    wordsOf(run),
  ];
  const technical = technicalOf(run, results, pictures);
  const links = [
    brand.some(Boolean) &&
      markup`<a href="#brand">${run.kind === 'inspection' ? 'What is in them' : 'What changed'}</a>`,
    markup`<a href="#files">Files</a>`,
    technical && markup`<a href="#technical">Technical notes</a>`,
  ];
  yield head(run, results, markup`<nav>${links}</nav>`).source;
  yield markup`<main>${answerOf(run, results)}${showcaseOf(pictures, results)}<div id="brand">${brand}</div><section id="files" aria-labelledby="files-title">
    <h2 id="files-title">Files, worst first</h2>${filter(results)}<p id="filtered" class="note warning" hidden></p><div id="rows">`
    .source;
  let count = 0;
  const endOfRows = markup`</div>
    <p class="more"><span id="count" role="status">${plural(Math.min(total, FIRST_ROWS), 'file')} of ${numeral(total)}</span>
    <button id="more" type="button" hidden>Show more</button></p>
    ${total > FIRST_ROWS && markup`<noscript><p class="note">Open this page in a browser to see the rest.</p></noscript>`}
    </section>${technical}</main>${footer(pictures)}
    <dialog id="enlarged" aria-label="Enlarged picture"><button type="button">Close</button><div></div></dialog><script type="text/plain" id="rest">`
    .source;
  for (const result of results.worstFirst()) {
    if (count++ === FIRST_ROWS) yield endOfRows;
    // A row cannot end the script element that it waits in, as every "<" in it is one of our own tags.
    yield `${fileRow(result, run.kind, pictures).source}\n`;
  }
  if (count <= FIRST_ROWS) yield endOfRows;
  yield `</script><script>${PAGE_SCRIPT}</script></body></html>\n`;
}

function head(run: Run, results: ResultStore, links: Markup): Markup {
  const hash = createHash('sha256').update(PAGE_SCRIPT).digest('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  return markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,"><title>${headlineOf(run, results.triage)} · deckpipe</title>
    <style>${new Markup(PAGE_STYLE)}</style></head><body>
    <header class="masthead"><span><b>deckpipe</b> ${TITLES[run.kind]}, ${date}</span>${links}</header>`;
}

function filter({ triage: { files, kinds, filesWithOldFaults } }: ResultStore): Markup {
  const choices: [group: string, label: string, files: number][] = [
    ['look', 'Needs a look', files.toLookAt],
    ...[...kinds]
      .sort(([, one], [, other]) => other - one)
      .map(([code, count]): [string, string, number] => [groupOf(code), labelOf(code), count]),
    ['failed', 'Failed', files.failed],
    ['left-out', 'In an old format', files.leftOut],
    ['done', 'No fault found', files.done],
    ['old', 'Had faults before', filesWithOldFaults],
    ['skipped', 'Skipped', files.skipped],
  ];
  const options = choices.map(
    ([group, label, count]) =>
      count > 0 && markup`<option value="${group}">${label} (${numeral(count)})</option>`,
  );
  return markup`<form id="filter" role="search" autocomplete="off" hidden>
    <label>File name<input id="name" type="search" autocomplete="off" spellcheck="false"></label>
    <label>Show<select id="group"><option value="">All files</option>${options}</select></label></form>`;
}

function footer({ byPlace }: Pictures): Markup {
  const drawnBy =
    ' LibreOffice drew the pictures. It sets text a little differently from Office, and uses a stand-in for a font that it does not have.';
  return markup`<footer>deckpipe finds faults by measuring text.${byPlace.size > 0 && drawnBy}</footer>`;
}
