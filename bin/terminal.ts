import { printable } from '../review/words.js';

const USUAL_COLUMNS = 80;
const COLORS = { red: 31, yellow: 33, bold: 1 };

/** JSON escapes the first control codes itself, and the same spelling serves for the others. */
export function jsonLine(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`;
}

export function paint(color: keyof typeof COLORS, text: string, stream: NodeJS.WriteStream): string {
  return takesColor(stream) ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}

/** Two columns of a colour, or of nothing. */
export function swatch(hex: string, stream: NodeJS.WriteStream): string {
  return takesColor(stream) ? `\x1b[48;2;${Buffer.from(hex, 'hex').join(';')}m  \x1b[0m` : '  ';
}

function takesColor({ isTTY = false }: { isTTY?: boolean }): boolean {
  const { NO_COLOR, TERM } = process.env;
  return isTTY && !NO_COLOR && TERM !== 'dumb';
}

/** Output that goes to a file or a pager is laid out for the usual width. */
export function columnsOf(stream: { columns?: number }): number {
  return stream.columns || Number(process.env.COLUMNS) || USUAL_COLUMNS;
}
