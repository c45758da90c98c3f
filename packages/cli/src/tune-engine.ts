/**
 * A compile runs thousands of functions and is over in seconds. Left alone, the V8 of Node 20 spends
 * more CPU time optimising them than running them, and takes it from the threads that do the work.
 * So every function starts as baseline code, and is optimised later and with less inlining.
 */
const FLAGS = [
  '--always-sparkplug',
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size-cumulative=100',
  // The same for Graphviz.
  '--wasm-tiering-budget=60000000',
  // What is read lives on, and would be copied at each small step of the heap's growth.
  '--semi-space-growth-factor=16',
];

/** Call it before the compiler is loaded. Later versions of V8 have other flags, and other tiers. */
export async function tuneEngine(): Promise<void> {
  if (!process.versions.v8.startsWith('11.')) return;
  (await import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}
