// What a warning says of its shape, so that a person can find it: names such as "TextBox 12" tell nobody much.
import type { About, Element } from '../../lib/index.js';

const MOST_CHARACTERS = 40;

export function firstWords(text: string): string {
  const characters = Array.from(
    text
      .trim()
      .slice(0, 10 * MOST_CHARACTERS)
      .replace(/\s+/g, ' '),
  );
  if (characters.length <= MOST_CHARACTERS) return characters.join('');
  const space = characters.lastIndexOf(' ', MOST_CHARACTERS);
  return `${characters.slice(0, space > MOST_CHARACTERS / 2 ? space : MOST_CHARACTERS).join('')}…`;
}

/** With a space for each break and each paragraph's end. */
export function textOf(holder: Element): string {
  const pieceOf = (child: Element): string =>
    child.name === 'a:br' ? ' ' : child.text.replace(/^\s*\n\s*|\s*\n\s*$/g, '');
  return holder
    .descendants('a:p')
    .map((paragraph) => paragraph.children().map(pieceOf).join(''))
    .join(' ');
}

/** The name and id of a shape, picture or graphic frame on a slide. */
export function identityOf(shape: Element): Pick<About, 'shape' | 'shapeId'> {
  const identity = shape.children()[0]?.child('p:cNvPr');
  const id = Number(identity?.get('id'));
  return { shape: identity?.get('name'), shapeId: Number.isInteger(id) ? id : undefined };
}

export function aboutShape(shape: Element): About {
  return { ...identityOf(shape), text: firstWords(textOf(shape)) };
}
