import { rewrite } from '../engine/file/rewrite.js';
import type { OfficeFile, TransformDefinition } from '../engine/transform/definition.js';

/** Undefined if it cannot be read, as when it is encrypted. */
export function wouldChange(
  bytes: Buffer,
  transform: TransformDefinition,
  { limits }: OfficeFile,
): Promise<boolean | undefined> {
  return rewrite(bytes, null, [transform], { dropSignature: true, jobs: 1, limits }).then(
    ({ counts }) => (counts[transform.name] ?? 0) > 0,
    () => undefined,
  );
}
