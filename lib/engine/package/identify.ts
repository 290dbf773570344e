// Tells what an input is from its bytes. File names are never trusted.
import { DeckpipeError } from '../../errors.js';
import { chunksOf, type ByteSource } from '../io/byte-source.js';

const OLE_SIGNATURE = 'd0cf11e0';
const OLE_ENTRY_SIZE = 128;
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage\0', 'utf16le');

export function identify(source: ByteSource): 'zip' | 'xml' {
  if (source.size === 0) {
    throw new DeckpipeError(
      'EMPTY_INPUT',
      'the input is empty. Check the file, or the command that feeds the pipe.',
    );
  }
  const head = source.read(0, Math.min(source.size, 256));
  const text = head.toString('latin1');
  if (text.startsWith('PK')) return 'zip';
  if (head.toString('hex', 0, 4) === OLE_SIGNATURE) throw oleRefusal(source);
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</.test(text) && !/<(!doctype )?html/i.test(text)) {
    return 'xml';
  }
  throw new DeckpipeError(
    'NOT_A_ZIP',
    'neither a zip nor XML, so not an Office file. Give a .pptx, .docx or .xlsx file.',
  );
}

/** Encrypted files and the old binary formats share one container; the name of a stream tells them apart. */
function oleRefusal(source: ByteSource): DeckpipeError {
  for (const chunk of chunksOf(source)) {
    const at = chunk.indexOf(ENCRYPTED_STREAM);
    if (at >= 0 && at % OLE_ENTRY_SIZE === 0) {
      return new DeckpipeError(
        'PASSWORD_PROTECTED',
        'the file is encrypted with a password. Save a copy without one in Office.',
      );
    }
  }
  return new DeckpipeError(
    'LEGACY_FORMAT',
    'an old binary Office file (.ppt, .doc or .xls). Save it as .pptx, .docx or .xlsx.',
  );
}
