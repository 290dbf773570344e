// For tests that edit a package in `prepare`.
import { newPackageFaults } from './package-faults.js';
import { unzip } from './package.js';
import { apply } from './run.js';

export const editing = (prepare) => ({ name: 'editing', prepare, visit: () => undefined });

export const named = (file, name) => file.parts.find((part) => part.name === name);

/** As `apply`, and asserts that the package has no new fault. */
export async function soundAfter(t, files, prepare, ...later) {
  const result = await apply(files, [editing(prepare), ...later]);
  t.same(newPackageFaults(await unzip(result.input), result.files), [], 'the package is sound');
  return result;
}
