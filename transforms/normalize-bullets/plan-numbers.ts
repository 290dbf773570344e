// Converting a typed list, or changing a scheme, can join or split the lists around it.
// A plan is therefore counted through, and taken only if every reader's number stays.
import type { ElementData } from '../../lib/index.js';
import { Counter } from '../../lib/office/drawing/numbering.js';
import type { HouseStyle } from './house-style.js';
import { schemeIn, type Item } from './read-items.js';

export interface PlannedItem extends Item {
  readonly level: number;
  /** Its `a:buAutoNum`, if it ends up numbered. */
  readonly numbering?: ElementData | undefined;
}

interface Ambition {
  readonly typedBullets: boolean;
  readonly typedNumbers: boolean;
  readonly schemes: boolean;
}

/** The last changes no list, so it always holds. */
const AMBITIONS: Ambition[] = [
  { typedBullets: true, typedNumbers: true, schemes: true },
  { typedBullets: true, typedNumbers: false, schemes: true },
  { typedBullets: true, typedNumbers: true, schemes: false },
  { typedBullets: true, typedNumbers: false, schemes: false },
  { typedBullets: false, typedNumbers: false, schemes: false },
];

const BULLET: ElementData = { name: 'a:buChar' };

/** `markers` are those that the items show in the input. */
export function planNumbers(
  items: readonly Item[],
  markers: readonly ElementData[],
  house: HouseStyle,
): { planned: PlannedItem[]; complete: boolean } {
  if (items.every(({ typed, style }) => !typed && schemeIn(style.bullet.marker) === undefined)) {
    return { planned: items.map((item) => ({ ...item, level: item.style.level })), complete: true };
  }
  const counter = new Counter();
  const shown = items.map(({ style, text }, index) =>
    counter.next({ level: style.level, marker: markers[index] ?? BULLET, empty: text === '' }),
  );
  for (const ambition of AMBITIONS) {
    const result = attempt(items, markers, shown, house, ambition);
    if (result) return { planned: result, complete: ambition === AMBITIONS[0] };
  }
  return { planned: [], complete: false };
}

function attempt(
  items: readonly Item[],
  markers: readonly ElementData[],
  shown: (number | undefined)[],
  house: HouseStyle,
  ambition: Ambition,
): PlannedItem[] | undefined {
  const counter = new Counter();
  const result: PlannedItem[] = [];
  for (const [index, item] of items.entries()) {
    const marker = markers[index] ?? BULLET;
    const real = shown[index];
    const wanted = item.typed && (item.typed.numbered ? ambition.typedNumbers : ambition.typedBullets);
    const typed = wanted ? item.typed : undefined;
    // A typed number beside another, real one is a second number and not a double.
    if (real !== undefined && typed && typed.numbered?.number !== real) return undefined;

    const level = real === undefined ? (typed?.level ?? item.style.level) : item.style.level;
    const ownScheme = schemeIn(marker) ?? typed?.numbered?.scheme;
    const scheme = ownScheme && ((ambition.schemes ? house.scheme(level) : undefined) ?? ownScheme);
    const number = real ?? typed?.numbered?.number;
    let numbering: ElementData | undefined;
    if (scheme !== undefined && schemeIn(marker) !== undefined) {
      numbering = { name: marker.name, attributes: { ...marker.attributes, type: scheme } };
    } else if (scheme !== undefined && number !== undefined) {
      const running = counter.running(level, scheme);
      if (running && running.number + 1 !== number) return undefined;
      const startAt = running?.startAt ?? number;
      numbering = {
        name: 'a:buAutoNum',
        attributes: { type: scheme, startAt: startAt === 1 ? undefined : startAt },
      };
    }
    if (counter.next({ level, marker: numbering ?? BULLET, empty: item.text === '' }) !== number) {
      return undefined;
    }
    result.push({ ...item, typed, level, numbering });
  }
  return result;
}
