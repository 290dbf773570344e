const MOST_CHARACTERS = 40;

export function firstWords(text: string): string {
  const characters = Array.from(
    text
      .trim()
      .slice(0, 10 * MOST_CHARACTERS)
      .replace(/\s+/g, ' ')
      // A character takes at most two units.
      .slice(0, 2 * (MOST_CHARACTERS + 1)),
  );
  if (characters.length <= MOST_CHARACTERS) return characters.join('');
  const space = characters.lastIndexOf(' ', MOST_CHARACTERS);
  return `${characters.slice(0, space > MOST_CHARACTERS / 2 ? space : MOST_CHARACTERS).join('')}…`;
}
