// The faults of a package that make Office offer a repair, and that the Open XML validator lets pass.
import { posix } from 'node:path';
import { all, parse } from './package.js';

const keyOf = (name) => {
  try {
    return decodeURIComponent(name).replace(/^\//, '').toLowerCase();
  } catch {
    return name.toLowerCase();
  }
};
const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);
const idsNamedBy = (element) =>
  Array.from(element.attributes).flatMap(({ namespaceURI, value }) =>
    namespaceURI?.endsWith('/relationships') && value ? value : [],
  );

class Package {
  #links = new Map();

  constructor(files) {
    this.names = Object.keys(files).filter((name) => !name.endsWith('/'));
    this.bytes = new Map(this.names.map((name) => [keyOf(name), files[name]]));
    this.reached = new Set(['']);
    for (const name of this.reached) for (const target of this.targets(name)) this.reached.add(target);
    this.reached.delete('');
  }

  elements(name, localName = '*') {
    const bytes = this.bytes.get(name);
    return bytes?.length > 0 ? all(parse(bytes), localName) : [];
  }

  links(name) {
    const read = () =>
      this.elements(name.replace(/[^/]*$/, '_rels/$&.rels'), 'Relationship').map((link) => ({
        id: link.getAttribute('Id'),
        type: posix.basename(link.getAttribute('Type')),
        target:
          link.getAttribute('TargetMode') === 'External'
            ? undefined
            : keyOf(
                link
                  .getAttribute('Target')
                  .replace(/^(?!\/).*/, (path) => posix.join('/', posix.dirname(name), path)),
              ),
      }));
    if (!this.#links.has(name)) this.#links.set(name, read());
    return this.#links.get(name);
  }

  targets(name, wanted) {
    return this.links(name).flatMap(({ type, target }) =>
      this.bytes.has(target) && type === (wanted ?? type) ? target : [],
    );
  }
}

function* faultsOfAnyPackage(pack) {
  const listed = (entry, attribute) =>
    pack.elements('[content_types].xml', entry).map((element) => keyOf(element.getAttribute(attribute)));
  const [defaults, overrides] = [listed('Default', 'Extension'), listed('Override', 'PartName')];
  for (const name of [pack.names.map(keyOf), defaults, overrides].flatMap(repeated)) {
    yield `named twice: ${name}`;
  }
  for (const name of pack.names) if (/^\/|\/\/| /.test(name)) yield `no valid name: ${name}`;
  for (const name of overrides) if (!pack.bytes.has(name)) yield `a content type for an absent part: ${name}`;
  for (const name of pack.bytes.keys()) {
    const owner = name.endsWith('.rels') ? name.replace(/_rels\/([^/]*)\.rels$/, '$1') : name;
    if (!pack.reached.has(owner) && !['', '[content_types].xml'].includes(owner)) {
      yield `nothing leads to: ${name}`;
    }
  }
  for (const name of pack.reached) {
    const links = pack.links(name);
    if (!overrides.includes(name) && !defaults.includes(posix.extname(name).slice(1))) {
      yield `no content type: ${name}`;
    }
    for (const id of repeated(links.map(({ id }) => id))) yield `an id used twice: ${name} ${id}`;
    for (const { target } of links) {
      if (target && !pack.bytes.has(target)) yield `a missing target: ${name} to ${target}`;
    }
    const used =
      name.endsWith('.xml') && !name.includes('custom') ? pack.elements(name).flatMap(idsNamedBy) : [];
    for (const id of used) if (!links.some((link) => link.id === id)) yield `a dangling id: ${name} ${id}`;
  }
}

function* faultsOfDeck(pack, main) {
  const entries = (owner, localName) =>
    pack.elements(owner, localName).map((entry) => ({
      owner,
      number: entry.getAttribute('id'),
      part: pack.links(owner).find(({ id }) => id === idsNamedBy(entry)[0])?.target,
    }));
  const masters = entries(main, 'sldMasterId').filter(({ part }) => pack.bytes.has(part));
  const layouts = masters.flatMap(({ part }) => entries(part, 'sldLayoutId'));
  const numbers = [...masters, ...layouts].flatMap(({ number }) => number || []);
  for (const number of [...repeated(numbers), ...numbers.filter((number) => number < 2 ** 31)]) {
    yield `a master or layout id that is repeated or too low: ${number}`;
  }
  for (const master of [...pack.reached].flatMap((name) => pack.targets(name, 'slideMaster'))) {
    if (!masters.some(({ part }) => part === master)) yield `a master that is not listed: ${master}`;
  }
  const owners = ['slideMaster', 'notesMaster', 'handoutMaster'].flatMap((type) => pack.targets(main, type));
  for (const theme of repeated(owners.flatMap((owner) => pack.targets(owner, 'theme')))) {
    yield `a theme of two masters: ${theme}`;
  }
  for (const { owner, part } of layouts) {
    if (part && pack.targets(part, 'slideMaster').join() !== owner) {
      yield `a layout that does not point back: ${part}`;
    }
  }
  for (const slide of pack.targets(main, 'slide')) {
    const [layout, ...more] = pack.targets(slide, 'slideLayout');
    if (more.length > 0 || !layouts.some(({ part }) => part === layout)) {
      yield `not one listed layout: ${slide}`;
    }
    const values = (localName, attribute) =>
      pack.elements(slide, localName).map((element) => element.getAttribute(attribute));
    const shapes = values('cNvPr', 'id');
    for (const id of values('spTgt', 'spid')) {
      if (!shapes.includes(id)) yield `an animation of an absent shape: ${slide} ${id}`;
    }
  }
}

export function packageFaults(files) {
  const pack = new Package(files);
  const [main = ''] = pack.targets('', 'officeDocument');
  return [
    ...new Set([
      ...faultsOfAnyPackage(pack),
      ...(main.includes('presentation') ? faultsOfDeck(pack, main) : []),
    ]),
  ];
}

/** Real files have some of these already. */
export function newPackageFaults(before, after) {
  const found = packageFaults(after);
  const known = found.length > 0 ? packageFaults(before) : [];
  return found.filter((fault) => !known.includes(fault));
}
