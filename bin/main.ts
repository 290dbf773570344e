import { forbidExit, isTrappingStrayErrors, trapStrayErrors } from '../lib/engine/transform/plugin-faults.js';
import { messageOf, usageError } from '../lib/errors.js';
import { DeckpipeError } from '../lib/index.js';
import { readConfig } from '../lib/user-input/config.js';
import { printable } from '../review/words.js';
import { rulesFor } from '../transforms/rebrand/rules.js';
import { transformsFor } from '../transforms/rebrand/transforms.js';
import { parseCommandLine } from './command-line.js';
import { exit, EXIT, isClosedPipe } from './exit-status.js';
import { checksResults, CONFIG_SPECS, mergeOptions, type Options } from './options.js';
import { propertyRows } from './property-list.js';
import { inputsFor, runOptionsFor } from './run-options.js';
import { runRewrite } from './run-rewrite.js';
import { Signals } from './signals.js';
import { table } from './table.js';
import { paint } from './terminal.js';
import { setV8Flags } from './v8-flags.js';

async function main(signals: Signals): Promise<number> {
  const commandLine = parseCommandLine(process.argv.slice(2));
  if (!commandLine) return EXIT.done;
  const { flags } = commandLine;
  if (flags.listProperties) {
    process.stdout.write(`${table(propertyRows())}\n`);
    return EXIT.done;
  }
  const { inputs = [], ...config }: Options & { inputs?: string[] } =
    flags.config === undefined ? {} : await readConfig(flags.config, CONFIG_SPECS);
  const options = mergeOptions(config, flags);
  const given = commandLine.inputs.length > 0 || flags.filesFrom !== undefined ? commandLine.inputs : inputs;
  const run = runOptionsFor(options, flags.config, signals.signal);
  const hasPlugins = !commandLine.inspecting && (options.plugin ?? []).length > 0;
  if (hasPlugins) {
    forbidExit();
    await signals.leaveToSystem();
  } else {
    signals.catch();
  }

  if (flags.printLayoutMap) {
    const { printLayoutMap } = await import('./print-layout-map.js');
    const { layouts } = await rulesFor(config, flags);
    return printLayoutMap(await inputsFor(given, options), options, layouts, run);
  }
  if (commandLine.inspecting) {
    const { runInspect } = await import('./run-inspect.js');
    // A config file's page and its `strict` are those of its rewrite.
    const { printFontMap, printColorMap, savePictures, report, reportPictures, strict } = flags;
    const brand =
      (printFontMap ?? printColorMap) ? undefined : { options, rules: await rulesFor(config, flags) };
    if (flags.layoutMap && options.template === undefined) {
      throw usageError('--layout-map goes with --template.');
    }
    return runInspect(
      await inputsFor(given, options),
      { ...options, printFontMap, printColorMap, savePictures, report, reportPictures, strict, brand },
      run,
    );
  }
  const asked = await transformsFor(options, await rulesFor(config, flags), {
    showMatches: options.dryRun === true || options.check === true,
  });
  const transforms = checksResults(options)
    ? (await import('../review/observers.js')).checked(asked, options.fontDir)
    : asked;
  trapStrayErrors(
    transforms.flatMap(({ origin }) => origin ?? []),
    failAtExit,
  );
  return runRewrite(await inputsFor(given, options), transforms, options, run, signals);
}

function fail(error: unknown): void {
  process.stderr.write(`${paint('red', 'deckpipe: ', process.stderr)}${printable(messageOf(error))}\n`);
  process.exitCode = error instanceof DeckpipeError && error.code === 'USAGE' ? EXIT.usage : EXIT.failed;
}

/** For an error that is no reason to leave a batch half done. */
function failAtExit(message?: string): void {
  if (message !== undefined) fail(message);
  process.once('exit', () => (process.exitCode = EXIT.failed));
}

const signals = new Signals();
// Left to Node, a stray error would give status 1, which is the answer of --check.
process.on('uncaughtException', (error) => {
  if (isTrappingStrayErrors()) return;
  fail(error);
  exit();
});
// Losing the reader of the report is no reason to leave a batch half done.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error) => {
  if (!isClosedPipe(error)) failAtExit();
});
setV8Flags();

try {
  process.exitCode = await main(signals);
} catch (error) {
  if (!signals.signal.aborted && !isClosedPipe(error)) fail(error);
}
signals.exitIfCaught();
