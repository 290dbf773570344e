import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { ROOT } from '../../../support/run.js';

// lib/engine/zip/ leans on the insides of these. Before moving one, read what it now does and run the zip tests.
const TESTED = { archiver: '8.0.0', 'zip-stream': '7.0.5', 'compress-commons': '7.0.1', yauzl: '3.4.0' };

for (const [name, version] of Object.entries(TESTED)) {
  t.equal(
    JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'))).version,
    version,
    `${name} is the version that was tested`,
  );
}
