import { DeckpipeError, messageOf } from '../../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { openInput } from '../io/input.js';
import { identify } from '../package/identify.js';
import { InputPackage } from '../package/input-package.js';
import { readDirectory } from '../zip/directory.js';
import type { Settings } from './settings.js';

/** The packages that one file's transforms import from. They stay open until that file is written. */
export class OtherPackages {
  private readonly sources: ByteSource[] = [];

  constructor(private readonly settings: Settings) {}

  async open(input: string | Uint8Array): Promise<InputPackage> {
    const { limits, signal } = this.settings;
    try {
      const source = await openInput(input, limits, signal);
      this.sources.push(source);
      if (identify(source) !== 'zip') {
        throw new DeckpipeError('NOT_A_ZIP', 'bare XML has no parts to import.');
      }
      return new InputPackage(source, (await readDirectory(source, limits)).entries, limits);
    } catch (error) {
      signal?.throwIfAborted();
      // Under its own code, this would read as a fault of the file that is being rewritten.
      const name = typeof input === 'string' ? input : 'the other package';
      throw new Error(`cannot open ${name}: ${messageOf(error)}`, { cause: error });
    }
  }

  close(): void {
    for (const source of this.sources.splice(0)) source.close();
  }
}
