// Real files that this project did not write. The tests run when DECKPIPE_CORPUS names their folder.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { newErrors } from './oracles.js';
import { newPackageFaults } from './package-faults.js';
import { unzip } from './package.js';
import { folderWith } from './run.js';

export const CORPUS = process.env.DECKPIPE_CORPUS && resolve(process.env.DECKPIPE_CORPUS);
export const needsCorpus = { skip: !CORPUS && 'DECKPIPE_CORPUS is not set', timeout: 3_600_000 };

/** The validator takes a second or more for a file, so it sees a fixed sample unless DECKPIPE_VALIDATE is "all". */
const VALIDATED_EVERY = process.env.DECKPIPE_VALIDATE === 'all' ? 1 : 25;
const PACKAGE_CHECKED_EVERY = Math.min(VALIDATED_EVERY, 10);

/** Runs `check` as a subtest for each file. `validate(bytes)` asserts that they have no error that the file lacked. */
export async function eachFile(t, folders, check) {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(CORPUS, folder))
      .sort()
      .map((name) => join(folder, name)),
  );
  for (const [index, path] of paths.entries()) {
    const input = readFileSync(join(CORPUS, path));
    await t.test(path, (t) =>
      check(t, input, async (bytes) => {
        if (index % PACKAGE_CHECKED_EVERY === 0) {
          t.same(
            newPackageFaults(await unzip(input), await unzip(bytes)),
            [],
            'the package has no new fault',
          );
        }
        if (index % VALIDATED_EVERY !== 0 || path.endsWith('.thmx')) return;
        t.same(
          await newErrors(folderWith(t), extname(path), input, bytes),
          [],
          'the validator finds no new error',
        );
      }),
    );
  }
}

export const DECKS = ['decks', 'wild'];
export const READABLE = [...DECKS, 'talks', 'word', 'excel'];
