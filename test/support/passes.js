// Counts how often a run parses each part, and how often each transform edits it.
import nodeBuffer from 'node:buffer';
import { syncBuiltinESMExports } from 'node:module';
import { unzip, zip } from './package.js';
import { rewriteBytes } from './run.js';

/**
 * Rewrites `files`, or their zip, on this thread. For each part of the input, by its name, it gives:
 * - `parses`: the passes that tokenize it.
 * - `edits`: the most times that one transform's `visit`, or one of its `edit` calls, gave handlers for it. Reading
 *   ahead counts, as it makes the edits of the earlier transforms again.
 * The transforms are changed to count, so make them for this call alone.
 */
export async function countPasses(files, transforms, options) {
  const input = Buffer.isBuffer(files) ? files : await zip(files);
  const parts = Object.entries(await unzip(input));
  const parses = Object.fromEntries(parts.map(([name]) => [name, 0]));
  const edits = { ...parses };
  for (const transform of transforms) countEdits(transform, edits);

  // The reader checks the encoding of all that it scans, and only the first scan of a pass starts as its part does.
  const { isUtf8 } = nodeBuffer;
  nodeBuffer.isUtf8 = (scanned) => {
    const twins = parts.filter(([, bytes]) => scanned.length > 0 && startsWith(bytes, scanned));
    // Parts with the same bytes cannot be told apart, so they share the count.
    for (const [name] of twins) parses[name] += 1 / twins.length;
    return isUtf8(scanned);
  };
  syncBuiltinESMExports();
  try {
    const result = await rewriteBytes(input, transforms, { ...options, jobs: 1 });
    for (const name in parses) parses[name] = Math.round(parses[name]);
    return { ...result, parses, edits };
  } finally {
    nodeBuffer.isUtf8 = isUtf8;
    syncBuiltinESMExports();
  }
}

/** The names whose count is over `most`, with their counts. */
export const over = (most, counts) =>
  Object.fromEntries(Object.entries(counts).filter(([, count]) => count > most));

const startsWith = (bytes, start) => start.equals(bytes.subarray(0, start.length));

function countEdits(transform, edits) {
  function counted(visit) {
    const calls = new Map();
    return (part, state) => {
      const visitor = visit(part, state);
      if (visitor && part.name in edits) {
        calls.set(part.name, (calls.get(part.name) ?? 0) + 1);
        edits[part.name] = Math.max(edits[part.name], calls.get(part.name));
      }
      return visitor;
    };
  }
  const { prepare } = transform;
  transform.visit = counted(transform.visit.bind(transform));
  transform.prepare = (file) => {
    const { edit } = file;
    file.edit = (part, visit) => edit(part, counted(visit));
    return prepare?.call(transform, file);
  };
}
