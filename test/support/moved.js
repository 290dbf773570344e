// Moves a made-up deck to a made-up template, and reads the result with xmldom.
import { posix } from 'node:path';
import { applyTemplate } from 'deckpipe/transforms';
import { coverTitle, brandTemplate, oldDeck } from './template.js';
import { all, parse, zip } from './package.js';
import { applyStable } from './run.js';

export const BRAND = await zip(brandTemplate());
export const COVER = coverTitle('Winter review');

function frameOf(shape) {
  const [offset] = all(shape, 'off');
  const extent = offset?.nextSibling;
  const lengths = offset && [
    offset.getAttribute('x'),
    offset.getAttribute('y'),
    extent.getAttribute('cx'),
    extent.getAttribute('cy'),
  ];
  return lengths?.map((length) => length / 12700);
}

/** `{ layout, shapes }`. A shape is `{ name, text, role, frame, sizes, xml }`, and has no frame if it inherits its place. */
export function slideIn(files, number) {
  const link = all(parse(files[`ppt/slides/_rels/slide${number}.xml.rels`]), 'Relationship').find((each) =>
    each.getAttribute('Type').endsWith('/slideLayout'),
  );
  const layout = posix.resolve('/ppt/slides', link.getAttribute('Target')).slice(1);
  const [tree] = all(parse(files[`ppt/slides/slide${number}.xml`]), 'spTree');
  const shapes = Array.from(tree.childNodes)
    .slice(2)
    .map((shape) => ({
      name: all(shape, 'cNvPr')[0].getAttribute('name'),
      text: all(shape, 'p')
        .map(({ textContent }) => textContent)
        .join('\n'),
      role: all(shape, 'ph').map(
        (mark) => mark.getAttribute('type') ?? `body ${mark.getAttribute('idx')}`,
      )[0],
      frame: frameOf(shape),
      sizes: all(shape, 'rPr').flatMap((run) => (run.hasAttribute('sz') ? run.getAttribute('sz') / 100 : [])),
      xml: shape.toString(),
    }));
  return { layout: all(parse(files[layout]), 'cSld')[0].getAttribute('name'), shapes };
}

/** The slides come after a cover, which `slides` leaves out. */
export async function move(t, slides, { template = BRAND, layoutMap, minFontSize, ...deck } = {}) {
  const result = await applyStable(
    t,
    oldDeck([COVER, ...slides], deck),
    applyTemplate(template, { layoutMap, minFontSize }),
  );
  const warnings = result.report.warnings.map(({ code, slide }) => `${code} ${slide}`);
  return { ...result, warnings, slides: slides.map((_, index) => slideIn(result.files, index + 2)) };
}
