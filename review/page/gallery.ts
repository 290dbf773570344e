// The page's sections on logos and other pictures, and on what a move to a template took away.
import { numeral } from '../../lib/wording/lists.js';
import type { PictureGroup } from '../../transforms/inspect/index.js';
import { namesIn } from '../changes.js';
import { MOST_THUMBNAILS, type RuleThumbnails, type Sighting } from '../thumbnails.js';
import { plural, slideList, splitPath } from '../words.js';
import { listedNames, section } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

const MOST_FILES = 30;

export function galleryOf(run: Run): Markup | false {
  const { pictures = [], thumbnails } = run;
  if (!thumbnails) return false;
  const recurring = pictures.filter((picture) => picture.recurring);
  const shown = recurring.slice(0, MOST_THUMBNAILS);
  const misses = thumbnails.nearMisses.shown;
  const sections = [
    cards(
      'Old and new',
      thumbnails.rules.map((rule) => ruleCard(rule, run)),
    ),
    cards(
      'Left as they are, though they resemble an old picture',
      misses.map(missCard),
      markup`If one should go too, tell whoever ran the conversion.${leftOut(thumbnails.nearMisses.size - misses.length)}`,
    ),
    cards(
      'On masters, layouts, covers and page headers, or used again and again',
      shown.map((group) => groupCard(group, thumbnails.found.get(group.name))),
      markup`Copies that look alike are shown once.${leftOut(recurring.length - shown.length)}`,
    ),
  ];
  return (
    sections.some(Boolean) &&
    markup`<section id="logos" aria-labelledby="pictures-title"><h2 id="pictures-title">Pictures</h2>${sections}</section>`
  );
}

export function removedOf(run: Run): Markup | false {
  const { shown = [], size = 0 } = run.thumbnails?.removed ?? {};
  const pictures = cards(
    'Pictures that are gone',
    shown.map(removedCard),
    markup`If one was content, copy it from the old file.${leftOut(size - shown.length)}`,
  );
  return section('removed', 'Removed', namesIn(run).removed.map(listedNames), pictures);
}

const leftOut = (count: number): string | false => count > 0 && ` ${numeral(count)} more are not shown.`;

const cards = (title: string, items: readonly Markup[], note?: Markup): Markup | false =>
  items.length > 0 &&
  markup`<h3 class="gallery-title">${title}</h3>${note && markup`<p class="note">${note}</p>`}<ul class="gallery">${items}</ul>`;

const image = (png: Buffer | undefined, alt: string, without = 'No preview'): Markup =>
  markup`<span class="ground">${png ? markup`<img alt="${alt}" src="data:image/png;base64,${png.toString('base64')}">` : without}</span>`;

function ruleCard({ label, old, now, removes }: RuleThumbnails, { details }: Run): Markup {
  const count = details.replacePictures?.[removes ? 'removed' : 'replaced']?.[label] ?? 0;
  const outcome =
    count === 0
      ? details.applyTemplate?.moved
        ? 'None left after the change of template'
        : 'Found nowhere'
      : `${removes ? 'Removed' : 'Replaced'} in ${plural(count, 'place')}`;
  return markup`<li class="pair"><div>${image(old, 'Old picture')}<span role="img" aria-label="becomes">→</span>
    ${image(now, 'New picture', removes ? 'Nothing' : undefined)}</div><b>${outcome}</b><bdi>${splitPath(label).name}</bdi></li>`;
}

const missCard = ({ image: png, file, files, places }: Sighting): Markup =>
  markup`<li>${image(png, 'Picture that was left')}<b>${plural(places, 'place')} in ${plural(files, 'file')}</b>
    <bdi>First in ${file}</bdi></li>`;

const removedCard = ({ image: png, file, files, places }: Sighting): Markup =>
  markup`<li>${image(png, 'Picture that was removed')}<b>${places > 0 ? `On ${plural(places, 'slide')}` : 'On no slide'}, in ${plural(files, 'file')}</b>
    <bdi>First in ${file}</bdi></li>`;

function groupCard(
  { name, width, height, count, copies, files }: PictureGroup,
  png: Buffer | undefined,
): Markup {
  const rows = files.slice(0, MOST_FILES).map(({ file, slides, places }) => {
    const where = [...places, ...(slides.length > 0 ? [slideList(slides, 8)] : [])];
    return markup`<li><bdi>${file}</bdi>: ${where.join(', ')}</li>`;
  });
  const facts = [width !== undefined && `${width} × ${height ?? ''}`, copies > 1 && `${copies} versions`];
  return markup`<li>${image(png, name)}<b>${name}</b><span>${facts.filter(Boolean).join(', ')}</span>
    <details><summary>${plural(count, 'place')} in ${plural(files.length, 'file')}</summary><ul>${rows}</ul>
    ${leftOut(files.length - rows.length)}</details></li>`;
}
