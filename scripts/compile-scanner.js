import asc from 'assemblyscript/asc';

/** The scanner's WebAssembly, as a string literal in base 64. It manages its own memory, so it needs no runtime. */
export async function compileScanner() {
  let binary;
  const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
  const { error } = await asc.main(
    ['lib/engine/xml/scanner/assembly/scan.ts', '--outFile', 'scanner.wasm', ...flags],
    {
      stderr: process.stderr,
      writeFile: (_name, bytes) => void (binary = bytes),
    },
  );
  if (error) throw error;
  return JSON.stringify(Buffer.from(binary).toString('base64'));
}
