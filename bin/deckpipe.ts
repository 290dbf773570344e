#!/usr/bin/env node
// npm only warns of a wrong Node version, and an old one fails on the imports, before any of the code runs.
import { EXIT } from './exit-status.js';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) {
  await import('./main.js');
} else {
  process.stderr.write(`deckpipe: Node ${process.versions.node} is too old. Use 20.19, or 22.12 or later.\n`);
  process.exitCode = EXIT.usage;
}
