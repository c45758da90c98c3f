packages:
  - packages/*
  - tools

# The packages of tools/package.json are used from the root, so they are linked there.
publicHoistPattern:
  - '@astrojs/starlight'
  - '@eslint/js'
  - '@mdx-js/mdx'
  - '@microsoft/jest-sarif'
  - '@modelcontextprotocol/client'
  - '@modelcontextprotocol/sdk'
  - '@terrastruct/d2'
  - '@vitest/ui'
  - 'astro'
  - 'axe-core'
  - 'eslint'
  - 'fast-check'
  - 'globals'
  - 'jsqr'
  - 'mdast-util-to-markdown'
  - 'playwright-core'
  - 'prettier'
  - 'remark-directive'
  - 'remark-gfm'
  - 'typescript-eslint'
  - 'vitest'

# Lets `pnpm compile` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
  sharp: false
