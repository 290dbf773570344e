// Starts run.py with a Python that has its libraries. Usage: npm run judge -- FOLDER FLAG...
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { pythonWith, works } from '../support/python.js';

const python = pythonWith('lxml', 'PIL');
if (!python || !works('soffice', '--version') || !works('pdftotext', '-v') || !works('gs', '--version')) {
  console.error(
    'The judges need Python with lxml and Pillow, LibreOffice, Poppler and Ghostscript. See docs/judges.md.',
  );
  process.exit(2);
}
const script = fileURLToPath(new URL('run.py', import.meta.url));
process.exitCode =
  spawnSync(python, ['-B', script, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
