import t from 'tap';
import { importSource } from '../support/source.js';

const { table } = await importSource('bin/table.ts');

t.test('columns line up, whatever the width of their characters', async (t) => {
  const names = ['Café', 'Cafe\u0301', '明朝', '✅ok'];
  t.same(
    table(names.map((name) => [name, 1])).split('\n'),
    names.map((name) => `  ${name}  1`),
  );
});
