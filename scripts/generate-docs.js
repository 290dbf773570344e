// Writes what is derived from the tables in the source: the config schema, and the docs' tables of flags,
// properties and warnings. With --check it only tells whether they are up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const root = fileURLToPath(new URL('..', import.meta.url));
// Not in node_modules, as the source finds its libraries from its own package.
const outfile = join(root, 'out/docs-tables.mjs');
const contents = `
  export { configSchema } from './bin/config-schema.ts';
  export { OPTION_GROUPS } from './bin/options.ts';
  export { CATALOGUE } from './lib/findings/catalogue/index.ts';
  export { propertyRows } from './bin/property-list.ts';`;
await build({
  stdin: { contents, resolveDir: root },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { CATALOGUE, configSchema, OPTION_GROUPS, propertyRows } = await import(pathToFileURL(outfile));

const row = (cells) => `|${cells.map((cell) => cell.replaceAll('|', '\\|')).join('|')}|\n`;
const table = ([head, ...rows]) => row(head) + row(head.map(() => '-')) + rows.map(row).join('');
const prose = (text) =>
  text.replace(/'[^' ]*[.,*][^' ]*'|--[\w-]+|\*/g, (code) => `\`${code.replace(/^'|'$/g, '')}\``);
const withTable = (rows) => (page) =>
  page.replace(/(?<=<!-- generated -->\n)[^]*(?=<!-- end -->)/, () => `\n${table(rows)}\n`);

const flags = Object.entries(OPTION_GROUPS).flatMap(([group, specs]) =>
  specs.map((spec, index) => [index === 0 ? group : '', `\`${spec.flags}\``, prose(spec.help)]),
);
const [head, ...properties] = propertyRows();
const warnings = Object.entries(CATALOGUE).map(([code, { meaning }]) => [`\`${code}\``, meaning]);
const FILES = {
  'docs/errors.md': withTable([['Code', 'Meaning'], ...warnings]),
  'config.schema.json': () => JSON.stringify(configSchema()),
  'docs/command-line.md': withTable([['To', 'Flag', 'Meaning'], ...flags]),
  'docs/format.md': withTable([head, ...properties.map(([name, ...rest]) => [`\`${name}\``, ...rest])]),
};

for (const [name, update] of Object.entries(FILES)) {
  const filepath = join(root, name);
  const before = readFileSync(filepath, 'utf8');
  const after = await format(update(before), { ...(await resolveConfig(filepath)), filepath });
  if (after === before) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else {
    writeFileSync(filepath, after);
  }
}
