// Preloaded into the command, this makes Node's file system behave as another system's does. BEHAVE_AS names which.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const refusal = (code) => Object.assign(new Error(`${code}: operation not permitted`), { code });
const { openSync, closeSync } = fs;
const { rename, open } = fs.promises;

const BEHAVIOURS = {
  /** No file is replaced while it is open. */
  windows() {
    const opened = new Map();
    fs.openSync = (path, ...rest) => {
      const descriptor = openSync(path, ...rest);
      opened.set(descriptor, fs.realpathSync(path));
      return descriptor;
    };
    fs.closeSync = (descriptor) => opened.delete(descriptor) + closeSync(descriptor);
    fs.promises.rename = async (from, to) => {
      if (fs.existsSync(to) && [...opened.values()].includes(fs.realpathSync(to))) throw refusal('EPERM');
      return rename(from, to);
    };
  },
  scanner() {
    let locks = 3;
    fs.promises.rename = (from, to) => (locks-- > 0 ? Promise.reject(refusal('EBUSY')) : rename(from, to));
  },
  locked() {
    fs.promises.rename = () => Promise.reject(refusal('EPERM'));
  },
  /** No modes, owners or links, and no letter case below a folder called "stick". */
  fat() {
    const refuse = () => Promise.reject(refusal('EPERM'));
    const fold = (path) =>
      typeof path === 'string' ? path.replace(/stick\/.*/, (rest) => rest.toLowerCase()) : path;
    const { mkdtempSync } = fs;
    fs.mkdtempSync = (prefix) => {
      const folder = mkdtempSync(prefix);
      fs.renameSync(folder, fold(folder));
      return folder;
    };
    for (const name of ['existsSync', 'mkdirSync', 'statSync', 'rmSync']) {
      const original = fs[name];
      fs[name] = (path, ...rest) => original(fold(path), ...rest);
    }
    fs.promises.link = refuse;
    fs.promises.rename = (from, to) => rename(fold(from), fold(to));
    fs.promises.open = async (path, ...rest) =>
      Object.assign(await open(fold(path), ...rest), { chmod: refuse, chown: refuse });
  },
  /** Ctrl-C comes at once, and killing a process gives status 1. */
  'windows-console'() {
    Object.defineProperty(process, 'platform', { value: 'win32' });
    process.kill = () => process.exit(1);
    process.on('newListener', (name) => name === 'SIGINT' && queueMicrotask(() => process.emit('SIGINT')));
  },
  /** Each deck has an access list. What `chmod` is given goes to stderr. */
  macos() {
    Object.defineProperty(process, 'platform', { value: 'darwin' });
    const list = ' 0: group:CORP\\Domain Users inherited allow read,write\n 1: user:guest deny delete\n';
    childProcess.execFile = (program, args, _options, done) => {
      done(
        null,
        program === '/bin/ls' && args.at(-1).endsWith('.pptx') ? `-rw-r--r--+ 1 a.pptx\n${list}` : '',
      );
      return { stdin: { on: () => ({ end: (input = '') => process.stderr.write(input) }) } };
    };
  },
  /** Both streams are a terminal, 60 columns wide. */
  terminal() {
    for (const stream of [process.stdout, process.stderr]) {
      Object.assign(stream, { isTTY: true, columns: 60 });
    }
  },
  'node-22.11'() {
    Object.defineProperty(process.versions, 'node', { value: '22.11.0' });
  },
};

BEHAVIOURS[process.env.BEHAVE_AS]();
syncBuiltinESMExports();
