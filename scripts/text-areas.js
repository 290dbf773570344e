// Writes text-areas.json: how far inside each preset shape its text area lies.
// Usage: node scripts/text-areas.js presetShapeDefinitions.xml    (from ECMA-376, part 1)
import { readFileSync, writeFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';

const TURN = 21_600_000;
const radians = (angle) => (angle / TURN) * 2 * Math.PI;
const OPERATORS = {
  val: (x) => x,
  '*/': (x, y, z) => (x * y) / z || 0,
  '+-': (x, y, z) => x + y - z,
  '+/': (x, y, z) => (x + y) / z,
  '?:': (x, y, z) => (x > 0 ? y : z),
  pin: (x, y, z) => Math.min(Math.max(x, y), z),
  abs: Math.abs,
  max: Math.max,
  min: Math.min,
  sqrt: Math.sqrt,
  mod: Math.hypot,
  at2: (x, y) => (Math.atan2(y, x) / (2 * Math.PI)) * TURN,
  cat2: (x, y, z) => x * Math.cos(Math.atan2(z, y)),
  sat2: (x, y, z) => x * Math.sin(Math.atan2(z, y)),
  cos: (x, y) => x * Math.cos(radians(y)),
  sin: (x, y) => x * Math.sin(radians(y)),
  tan: (x, y) => x * Math.tan(radians(y)),
};
/** How far a handle is moved, to see what it does. */
const NUDGE = -1000;
/** Larger handles are angles, which act in no straight line. */
const LARGEST_HANDLE = 200_000;

const guidesOf = (shape, list) =>
  Array.from(shape.getElementsByTagName(list)[0]?.getElementsByTagName('gd') ?? [], (guide) => [
    guide.getAttribute('name'),
    ...guide.getAttribute('fmla').trim().split(/\s+/),
  ]);

/** Left, top, right and bottom, for a shape of that size. */
function insetsOf(shape, w, h, handles) {
  const known = {
    l: 0,
    t: 0,
    r: w,
    b: h,
    w,
    h,
    hc: w / 2,
    vc: h / 2,
    ss: Math.min(w, h),
    ls: Math.max(w, h),
    c: TURN,
    ...handles,
  };
  const valueOf = (name) => {
    const [, times, whole, parts] = /^(\d*)(w|h|ss|c)d(\d+)$/.exec(name) ?? [];
    return known[name] ?? (whole ? ((times || 1) * known[whole]) / parts : Number(name));
  };
  for (const [name, operator, ...operands] of guidesOf(shape, 'gdLst')) {
    known[name] = OPERATORS[operator](...operands.map(valueOf));
  }
  const [left, top, right, bottom] = [...'ltrb'].map((side) =>
    valueOf(shape.getElementsByTagName('rect')[0]?.getAttribute(side) ?? side),
  );
  return [left, top, w - right, h - bottom];
}

/** Three figures for each side, as text-area.ts explains them. */
function figuresOf(shape, handles) {
  return [0, 1, 2, 3].flatMap((side) => {
    const insetAt = (length, across) =>
      insetsOf(shape, ...(side % 2 ? [across, length] : [length, across]), handles)[side];
    const whenLong = (insetAt(3, 1) - insetAt(1.5, 1)) / 1.5;
    const ofShortSide = insetAt(1.5, 1) - 1.5 * whenLong;
    const ofSlope = 2 * (whenLong + ofShortSide - insetAt(1, 2));
    return [whenLong - ofSlope, ofShortSide, ofSlope];
  });
}

const thousandths = (figures) => figures.map((figure) => Math.round(figure * 1000) + 0);
const definitions = new DOMParser().parseFromString(readFileSync(process.argv[2], 'utf8').trim(), 'text/xml');
const table = {};
for (const shape of Array.from(definitions.documentElement.childNodes).filter(({ tagName }) => tagName)) {
  const handles = Object.fromEntries(
    guidesOf(shape, 'avLst').map(([name, , value]) => [name, Number(value)]),
  );
  const figures = figuresOf(shape, handles);
  const [left, top, right, bottom] = insetsOf(shape, 1, 1, handles);
  // A few definitions have a misprint, and give no area at all.
  if (!(left + right < 1 && top + bottom < 1) || thousandths(figures).every((figure) => figure === 0)) {
    continue;
  }
  const effects = Object.entries(handles).flatMap(([name, value]) => {
    const moved = figuresOf(shape, { ...handles, [name]: value + NUDGE });
    const slopes = thousandths(moved.map((figure, index) => ((figure - figures[index]) * 100_000) / NUDGE));
    return Math.abs(value) <= LARGEST_HANDLE && slopes.some(Boolean) ? [{ name, value, slopes }] : [];
  });
  table[shape.tagName] = { figures: thousandths(figures), handles: effects };
}
const rows = Object.entries(table).map(([name, entry]) => `  "${name}": ${JSON.stringify(entry)}`);
writeFileSync('lib/office/drawing/layout/text-areas.json', `{\n${rows.join(',\n')}\n}\n`);
