// A process of its own. It reads the names of a run's temporary files, one on each line, and when the run's end
// closes the pipe, it removes those that are left.
import { text } from 'node:stream/consumers';
import { removeLeftovers } from '../lib/engine/io/replace-lock.js';

// The latest come first, as the earlier ones are long gone. What follows the last line break is half a line.
for (const line of (await text(process.stdin)).split('\n').slice(0, -1).reverse()) {
  const [path, target] = JSON.parse(line) as [string, string | null];
  try {
    removeLeftovers(path, target ?? undefined);
  } catch {
    // There is nobody left to tell.
  }
}
