import { rmSync } from 'node:fs';
import { statOf } from '../lib/engine/io/file-status.js';
import { temporaryPathFor } from '../lib/engine/io/temporary-files.js';

/** The files that a batch has replaced, each under a temporary name until it is known not to be drawn. */
export class Originals {
  private readonly byInput = new Map<string, string>();
  private readonly paths = new Set<string>();

  pathFor(input: string): string {
    const path = temporaryPathFor(input);
    this.byInput.set(input, path);
    this.paths.add(path);
    return path;
  }

  /** Once the file is done. Undefined if its original was not kept. */
  claim(input: string): string | undefined {
    const path = this.byInput.get(input);
    this.byInput.delete(input);
    if (path === undefined || statOf(path)) return path;
    this.paths.delete(path);
    return undefined;
  }

  /** Any other path is left alone. */
  release(path: string | undefined): void {
    if (path === undefined || !this.paths.has(path)) return;
    try {
      rmSync(path, { force: true });
      this.paths.delete(path);
    } catch {
      // A virus scanner may hold it. That must not stop the batch, and `releaseAll` tries again.
    }
  }

  releaseAll(): void {
    for (const path of this.paths) this.release(path);
  }
}
