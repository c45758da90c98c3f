packages:
  - packages/*

# Lets `pnpm compile` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
  sharp: false
