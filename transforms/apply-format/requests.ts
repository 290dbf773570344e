import { usageError } from '../../lib/errors.js';
import { parsePercent, within } from '../../lib/user-input/values.js';
import { didYouMean } from '../../lib/wording/nearest.js';
import { PROPERTIES } from './properties.js';
import { TARGETS, type Property, type Target } from './property.js';

export interface FormatOptions {
  /** By `target.property`: `{ 'paragraph.space-after': '6pt' }`. */
  set?: Readonly<Record<string, string | number | boolean>>;
  /** `target.property`, or `target.*`. */
  clear?: readonly string[];
}

export interface Requests {
  readonly set: Map<Property, unknown>;
  readonly clear: Set<Property>;
  /** For `run.size` as a percentage. */
  sizeFactor?: number;
}

/** `space-after`, `spaceAfter` and `spcAft` are one property. */
const folded = (name: string): string =>
  name
    .replace(/[-_]/g, '')
    .toLowerCase()
    .replace('colour', 'color')
    .replace(/^alignment$/, 'align');

function split(path: string): [Target, string] {
  const [head = '', ...rest] = path.trim().split('.');
  const target = TARGETS.find((known) => known === head.toLowerCase());
  if (target) return [target, rest.join('.')];
  throw usageError(
    `"${path}" does not start with a target: ${TARGETS.join(', ')}.${didYouMean(head, TARGETS)}`,
  );
}

/** An XML name that several properties share, such as Word's `ind`, gives them all. */
function find(target: Target, name: string): Property[] {
  const all = PROPERTIES[target];
  const own = all.filter((property) => folded(property.name) === folded(name));
  const byXml = all.filter(({ drawing, word }) =>
    [drawing, word].some((place) => place && folded(place.xmlName) === folded(name)),
  );
  if (own.length + byXml.length > 0) return own.length > 0 ? own : byXml;
  const names = all.map((property) => property.name);
  throw usageError(
    `${target} has no property "${name}".${didYouMean(name, names)} It has: ${names.join(', ')}.`,
  );
}

export function readRequests({ set = {}, clear = [] }: FormatOptions): Record<Target, Requests> {
  const requests = Object.fromEntries(
    TARGETS.map((target) => [target, { set: new Map(), clear: new Set() }]),
  ) as Record<Target, Requests>;
  for (const [target, name] of clear.map(split)) {
    const properties =
      name === '*' ? PROPERTIES[target].filter(({ byNameOnly }) => !byNameOnly) : find(target, name);
    for (const property of properties) requests[target].clear.add(property);
  }
  for (const [path, text] of Object.entries(set)) {
    const [target, name] = split(path);
    const [property, ...others] = find(target, name);
    if (!property?.type) throw usageError(`${path} can only be cleared.`);
    if (others.length > 0) {
      throw usageError(
        `${path} stands for several properties. Set one of: ${[property, ...others].map((each) => each.name).join(', ')}.`,
      );
    }
    const factor = property.name === 'size' ? within(parsePercent(String(text)), 0.1, 10) : undefined;
    if (factor !== undefined) {
      requests[target].sizeFactor = factor;
      continue;
    }
    const value = property.type.parse(String(text).trim());
    if (value === undefined) {
      throw usageError(
        `"${String(text)}" is no value for ${path}. It takes ${property.type.help}. Lengths take pt, cm, mm or in.`,
      );
    }
    requests[target].set.set(property, value);
  }
  return requests;
}
