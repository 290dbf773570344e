// Node has this API, but TypeScript describes it only together with the browser's.
declare namespace WebAssembly {
  const Module: new (bytes: Uint8Array) => object;
  const Instance: new (module: object, imports: object) => { readonly exports: unknown };
  interface Memory {
    readonly buffer: ArrayBuffer;
  }
  interface Global<Value> {
    readonly value: Value;
  }
}
