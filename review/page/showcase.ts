// The pictures at the top of the page: the worst places, and some slides that came out well.
import { labelOf, placeTitle } from '../explain.js';
import { pictureKey, type Pictures } from '../pictures/draw.js';
import type { PlaceToDraw } from '../pictures/places-to-draw.js';
import type { ResultStore } from '../result-store.js';
import { titleOf } from '../triage.js';
import { linkTo } from './answer.js';
import { titled } from './chips.js';
import { figures } from './figure.js';
import { markup, type Markup } from './markup.js';

const MOST_SHOWN = 3;

export function showcaseOf({ places, byPlace }: Pictures, results: ResultStore): Markup {
  const picturesOf = ({ file, name }: PlaceToDraw) => byPlace.get(pictureKey(file, name)) ?? [];
  function card(place: PlaceToDraw): Markup {
    const [finding] = place.findings;
    const title = finding ? titleOf(finding) : placeTitle(place.toDraw);
    const labels = [...new Set(place.findings.map(({ code }) => labelOf(code)))];
    return markup`<li>${figures(picturesOf(place), title)}<p>${labels.map((label) => markup`<b class="label">${label}</b> `)}${title} of ${linkTo(place.file, place.path, results)}</p></li>`;
  }
  function strip(id: string, title: string, isFlagged: boolean): Markup | false {
    const shown = places.filter(
      (place) => place.findings.length > 0 === isFlagged && picturesOf(place).every(({ path }) => path),
    );
    const cards = shown.slice(0, MOST_SHOWN).map(card);
    return cards.length > 0 && titled(id, title, markup`<ul class="showcase">${cards}</ul>`);
  }
  return markup`${strip('worst', 'Look at these first', true)}${strip('typical', 'Typical slides that need no look', false)}`;
}
