const MOST_KEYS = 5000;

/** For a function of a font name, a character or the like: the same few come up a million times. */
export function memoized<Value>(find: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (known.has(key)) return known.get(key) as Value;
    if (known.size >= MOST_KEYS) known.clear();
    const value = find(key);
    known.set(key, value);
    return value;
  };
}
