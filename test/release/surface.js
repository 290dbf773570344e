// Describes all that a built copy of deckpipe offers to programs, as a sorted list of facts.
// To hold later builds to a release: node test/release/surface.js BUILT_CHECKOUT > test/release/COMMIT/surface.json
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRIES = {
  deckpipe: 'dist/types/index.d.ts',
  'deckpipe/transforms': 'dist/types/transforms/index.d.ts',
};
const DEEPEST_MEMBER = 3;

/** Each export, with its members, its parameters and the strings that it may be. */
function typeFacts(root) {
  const program = ts.createProgram(
    Object.values(ENTRIES).map((path) => join(root, path)),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations = [] }) =>
    declarations.some(
      (node) =>
        node.getSourceFile().fileName.includes('/dist/types/') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );

  function* describe(name, type, depth) {
    yield name;
    for (const member of type.isUnion() ? type.types : [type]) {
      if (member.isStringLiteral()) yield `${name} = ${member.value}`;
      for (const { parameters } of member.getCallSignatures()) {
        yield* parameters.map((_, index) => `${name} argument ${index + 1}`);
      }
      for (const property of depth < DEEPEST_MEMBER ? member.getProperties().filter(isOwn) : []) {
        const next = checker.getTypeOfSymbol(property);
        // An exported type is described under its own name.
        const isNamed = exported.has(checker.getNonNullableType(next).symbol);
        yield* isNamed ? [`${name}.${property.name}`] : describe(`${name}.${property.name}`, next, depth + 1);
      }
    }
  }

  const symbols = Object.entries(ENTRIES).flatMap(([entry, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(root, path))))
      .map((alias) => [`${entry} ${alias.name}`, checker.getAliasedSymbol(alias)]),
  );
  const exported = new Set(symbols.map(([, symbol]) => symbol));
  return symbols.flatMap(([name, symbol]) => {
    const isType = symbol.flags & ts.SymbolFlags.Type;
    return [
      ...describe(
        name,
        isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol),
        0,
      ),
    ];
  });
}

function* keysOf(value, path) {
  yield `${path}: ${Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value}`;
  if (Array.isArray(value)) for (const item of value) yield* keysOf(item, `${path}[]`);
  else if (value && typeof value === 'object') {
    // Below a group of details, the keys are the document's own names.
    if (/\.details\.\w+\.\w+$/.test(path)) return;
    for (const [key, item] of Object.entries(value)) yield* keysOf(item, `${path}.${key}`);
  }
}

function commandFacts(root) {
  const options = { cwd: root, encoding: 'utf8', env: { ...process.env, NODE_OPTIONS: '' } };
  const command = join(root, 'dist/deckpipe.js');
  const output = (...args) => execFileSync(process.execPath, [command, ...args], options);
  const flags = (...args) =>
    output(...args, '--help')
      .match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+(?: <)?/gm)
      .map((flag) => ['flag', ...args, flag].join(' '));
  const json = (label, line) =>
    spawnSync(
      process.execPath,
      [command, ...line.split(' '), 'samples/messy.pptx', 'none.pptx', '--json'],
      options,
    )
      .stdout.trim()
      .split('\n')
      .flatMap((text) => [...keysOf(JSON.parse(text), label)]);
  const { properties } = JSON.parse(readFileSync(join(root, 'config.schema.json')));
  return [
    ...flags(),
    ...flags('inspect'),
    ...output('--list-properties')
      .match(/\b(body|paragraph|run|cell)\.[\w-]+/g)
      .map((name) => `property ${name}`),
    ...Object.entries(properties).flatMap(([key, { enum: choices = [] }]) => [
      `config ${key}`,
      ...choices.map((choice) => `config ${key} = ${choice}`),
    ]),
    ...json(
      'result',
      '--dry-run --font *=Unheard --strip-proofing --lang en-GB --spellcheck on --set run.size=90pt --normalize-bullets --merge-runs --autofit refit',
    ),
    ...json(
      'rebrand',
      '--dry-run --replace Quaypass=FerryGo --color C00000=FFFFFF --font *=Unheard --autofit keep',
    ),
    ...json('inspection', 'inspect'),
  ];
}

export const surfaceOf = (root) => [...new Set([...typeFacts(root), ...commandFacts(root)])].sort();

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(surfaceOf(resolve(process.argv[2])), null, 2));
}
