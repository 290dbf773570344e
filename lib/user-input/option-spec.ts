// The form of an option, which is both a flag and a key of a config file.

export type Pairs = [key: string, value: string][];

export interface Plugin {
  path: string;
  options?: unknown;
}

/** `list` is one comma-separated flag; `many`, `pairs` and `plugins` are flags that may be repeated. */
type Shape = 'flag' | 'text' | 'number' | 'list' | 'many' | 'pairs' | 'plugins';

export interface OptionSpec<Key extends string = string> {
  readonly key: Key;
  readonly flags: string;
  readonly shape: Shape;
  readonly help: string;
  readonly choices?: readonly string[];
  /** In a config file, it is taken from the file's own folder. */
  readonly isPath?: boolean;
  /** For a pair of any text: spaces count, and `\=` is an equals sign. */
  readonly syntax?: 'literal' | 'regex';
}

export const option = <Key extends string>(
  key: Key,
  flags: string,
  shape: Shape,
  help: string,
  more: Pick<OptionSpec, 'choices' | 'isPath' | 'syntax'> = {},
): OptionSpec<Key> => ({ key, flags, shape, help, ...more });

export const PATH = { isPath: true };
