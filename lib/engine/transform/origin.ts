// Transforms hold functions, which cannot be sent to another thread. What is sent is how to make them again.
import type { TransformDefinition, TransformOrigin } from './definition.js';
import { checkDefinition, settle, type RewriteOptions, type Settings } from './settings.js';

/** Settings as plain data. */
export interface PortableSettings {
  readonly origins: readonly TransformOrigin[];
  readonly options: RewriteOptions;
}

/** Undefined if some transform cannot be made again. */
export function toPortable({
  transforms,
  selection,
  level,
  dropSignature,
  embedded,
  limits,
}: Settings): PortableSettings | undefined {
  // A check comes again with the transform that asks for it.
  const given = transforms.filter((transform) => !transforms.some(({ check }) => check === transform));
  const origins = given.flatMap(({ origin }) => origin ?? []);
  if (origins.length < given.length) return undefined;
  try {
    return structuredClone({
      origins,
      options: { ...selection.options, level, dropSignature, embedded, limits, jobs: 1 },
    });
  } catch {
    // A plugin's options may hold a function.
    return undefined;
  }
}

export async function fromPortable({ origins, options }: PortableSettings): Promise<Settings> {
  return settle(await Promise.all(origins.map(recreate)), options);
}

export async function recreate({ module, factory, args }: TransformOrigin): Promise<TransformDefinition> {
  const exported = ((await import(module)) as Record<string, unknown>)[factory];
  const transform =
    typeof exported === 'function' ? await (exported as (...args: unknown[]) => unknown)(...args) : exported;
  checkDefinition(transform, `what its ${factory} export gives`);
  return transform;
}
