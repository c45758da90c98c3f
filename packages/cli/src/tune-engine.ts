/**
 * A compile runs thousands of functions and is over in seconds. Left alone, the V8 of Node 20 spends
 * more CPU time optimising them than running them, and takes it from the threads that do the work.
 * So every function starts as baseline code, and is optimised later and with less inlining.
 */
const FLAGS = [
  '--always-sparkplug',
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size-cumulative=100',
  // Graphviz runs as WebAssembly, which is optimised later for the same reason.
  '--wasm-tiering-budget=60000000',
  // Parsed data is long-lived, so the heap grows in large steps to avoid copying that data at each
  // small one.
  '--semi-space-growth-factor=16',
];

/**
 * Must be called before the compiler is loaded. Only V8 11 is tuned, because later versions have
 * different flags and tiers.
 */
export async function tuneEngine(): Promise<void> {
  if (!process.versions.v8.startsWith('11.')) return;
  (await import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}
