/** A cache that forgets what was used longest ago, once its values weigh too much together. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();
  private weight = 0;

  constructor(
    private readonly mostWeight: number,
    private readonly weightOf: (value: Value) => number = () => 1,
  ) {}

  get(key: string): Value | undefined {
    const value = this.values.get(key);
    return value === undefined ? undefined : this.set(key, value);
  }

  set(key: string, value: Value): Value {
    this.delete(key);
    this.values.set(key, value);
    this.weight += this.weightOf(value);
    for (const oldest of this.values.keys()) {
      if (this.weight <= this.mostWeight) break;
      this.delete(oldest);
    }
    return value;
  }

  /** The most recently used last. */
  entries(): [key: string, value: Value][] {
    return [...this.values];
  }

  private delete(key: string): void {
    const value = this.values.get(key);
    if (value !== undefined) this.weight -= this.weightOf(value);
    this.values.delete(key);
  }
}
