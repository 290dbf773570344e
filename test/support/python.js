import { spawnSync } from 'node:child_process';

export const works = (program, ...args) => spawnSync(program, args).status === 0;

/** A Python that has these modules, if any does. Debian's packages serve only Debian's own. */
export const pythonWith = (...modules) =>
  ['python3', '/usr/bin/python3'].find((program) => works(program, '-c', `import ${modules.join()}`));
