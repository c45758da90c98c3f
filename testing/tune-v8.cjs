// `.ci/run` loads this into each Node process, since NODE_OPTIONS does not accept these flags.
//
// Node 20 spends over a third of a build's CPU time on optimizing code and collecting garbage in
// other threads. That is free beside an idle core, but CI has none.
const FLAGS = [
  '--no-turbo-inlining',
  '--interrupt-budget=1000000',
  '--wasm-tiering-budget=100000000',
  '--no-parallel-scavenge',
  '--heap-growing-percent=300',
  '--no-flush-bytecode',
];

// V8's flags change between versions, and it complains of one that it does not know.
if (process.versions.node.startsWith('20.')) {
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
