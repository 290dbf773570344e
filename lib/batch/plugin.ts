import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DeckpipeError, messageOf } from '../errors.js';
import { statOf } from '../io/safe-write.js';
import { checkDefinition } from '../pipeline/options.js';
import { defineTransform, type XmlTransform } from '../pipeline/stages.js';
import type { TransformDefinition, TransformOrigin } from '../pipeline/transform.js';

/** Loads a module whose default export is a transform, or a function from `options` to one. */
export async function loadPlugin(path: string, options: unknown = {}): Promise<XmlTransform> {
  const origin = { module: pathToFileURL(resolve(path)).href, factory: 'default', args: [options] };
  try {
    if (!statOf(path)?.isFile()) throw new Error('there is no such file.');
    return defineTransform(await recreate(origin), origin);
  } catch (cause) {
    throw new DeckpipeError('USAGE', `cannot load the plugin ${path}: ${messageOf(cause)}`, { cause });
  }
}

export async function recreate({ module, factory, args }: TransformOrigin): Promise<TransformDefinition> {
  const exported = ((await import(module)) as Record<string, unknown>)[factory];
  const transform =
    typeof exported === 'function' ? await (exported as (...args: unknown[]) => unknown)(...args) : exported;
  checkDefinition(transform, `what its ${factory} export gives`);
  return transform;
}
