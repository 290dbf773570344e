// A picture of a slide, a sheet or a page. A slide's shapes are outlined and numbered.
import { readFileSync } from 'node:fs';
import { clamp } from '../../lib/clamp.js';
import type { Frame } from '../../lib/index.js';
import { rectangleOn } from '../../lib/office/drawing/geometry.js';
import type { Picture } from '../pictures/draw.js';
import { capitalized, sentence } from '../words.js';
import { markup, type Markup } from './markup.js';

/** As shares of the slide's width. */
const MARGIN = 0.003;
const BADGE = 0.017;

type Size = NonNullable<Picture['size']>;

const within = (value: number, most: number, inset: number): number => clamp(value, inset, most - inset);
const round = (value: number): number => Math.round(value * 10) / 10;

/** A plugin's code may hold anything, and a class no space. */
export const groupOf = (code: string): string =>
  `is-${code.replace(/[^a-z-]/g, (other) => `_${other.charCodeAt(0)}_`)}`;

/** Before beside after. The script enlarges them on a click. */
export const figures = (pictures: readonly Picture[], title: string): Markup =>
  markup`<div class="pictures">${pictures.map((picture) => figure(picture, title, pictures.length > 1))}</div>`;

function figure(
  { side, path, problem, size, outlines = [] }: Picture,
  title: string,
  isOfPair: boolean,
): Markup {
  const caption = isOfPair && markup`<figcaption>${capitalized(side)}</figcaption>`;
  if (path === undefined) {
    return markup`<figure>${caption}<p class="missing">${sentence(`no picture: ${problem ?? ''}`)}</p></figure>`;
  }
  const numbers = size && outlines.length > 1 ? badges(outlines, size) : [];
  const marks =
    size &&
    markup`<svg viewBox="0 0 ${size.width} ${size.height}" preserveAspectRatio="none" aria-hidden="true">
      ${outlines.map(({ code, frames }, index) => markup`<g data-kinds="${groupOf(code)}">${frames.map((frame) => outline(frame, size))}${numbers[index]}</g>`)}</svg>`;
  return markup`<figure class="${isOfPair ? side : 'only'}">${caption}<button type="button" title="Enlarge">
    <img alt="${title}${isOfPair && `, ${side}`}" src="data:image/jpeg;base64,${readFileSync(path, 'base64')}">${marks}</button></figure>`;
}

function outline({ x, y, width, height, rotation }: Frame, slide: Size): Markup {
  const margin = slide.width * MARGIN;
  // What passes the edge is outlined along it. A turned frame's sides are not those of the slide.
  const shown = (value: number, most: number): number =>
    rotation === 0 ? within(value, most, margin) : value;
  const [left, right] = [shown(x - margin, slide.width), shown(x + width + margin, slide.width)];
  const [top, bottom] = [shown(y - margin, slide.height), shown(y + height + margin, slide.height)];
  const turn =
    rotation !== 0 &&
    markup` transform="rotate(${round(rotation)} ${round(x + width / 2)} ${round(y + height / 2)})"`;
  return markup`<rect x="${round(left)}" y="${round(top)}" width="${round(right - left)}" height="${round(bottom - top)}"${turn}/>`;
}

/** Each finding's number, at the corner of its first shape. Those of one shape stand in a row. */
function badges(outlines: NonNullable<Picture['outlines']>, slide: Size): (Markup | false)[] {
  const radius = slide.width * BADGE;
  const taken: { x: number; y: number }[] = [];
  return outlines.map(({ frames: [frame] }, index) => {
    if (!frame) return false;
    const { left, top } = rectangleOn(frame);
    const at = {
      x: within(left - radius / 2, slide.width, radius),
      y: within(top - radius / 2, slide.height, radius),
    };
    while (taken.some(({ x, y }) => Math.hypot(x - at.x, y - at.y) < radius * 1.5)) at.x += radius * 2;
    taken.push(at);
    const [x, y] = [round(at.x), round(at.y)];
    return markup`<circle cx="${x}" cy="${y}" r="${round(radius)}"/><text x="${x}" y="${y}" font-size="${round(radius * 1.3)}">${index + 1}</text>`;
  });
}
