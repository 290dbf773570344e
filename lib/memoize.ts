const MOST_KEYS = 5000;

/** For a function of a font name, a character or the like: the same few come up a million times. */
export function memoized<Value, Key = string>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined || known.has(key)) return remembered as Value;
    if (known.size >= MOST_KEYS) known.clear();
    const value = find(key);
    known.set(key, value);
    return value;
  };
}
