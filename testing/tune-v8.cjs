// `.ci/run` loads this into each Node process, since NODE_OPTIONS does not accept these flags.
//
// Node 20 spends up to a third of a build's or a linter's CPU time on optimizing code in other
// threads. That is free beside an idle core, but CI has none, so it optimizes later and less.
// Newer versions of V8 do not know the second flag.
if (process.versions.node.startsWith('20.')) {
  process
    .getBuiltinModule('node:v8')
    .setFlagsFromString('--no-turbo-inlining --interrupt-budget=1000000');
}
