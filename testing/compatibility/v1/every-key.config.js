import { defineConfig } from 'starspec';

export default defineConfig({
  $schema: 'schema.json',
  contentDir: 'documents',
  artifactDirs: ['artifacts'],
  instructionsDir: 'guides',
  ignore: ['drafts'],
  outDir: 'out/bundles',
  docsDir: 'out/pages',
  mode: 'full',
  title: 'Seedbox',
  site: 'https://example.com',
  base: '/spec',
  sidebar: {
    entries: [
      [
        'role',
        'Specification/Roles',
        {
          label: 'People',
          collapsed: false,
          groupByDomain: true,
          groupByCategory: false,
          filter: () => true,
          sort: () => 0,
          mapLabel: ({ label }) => label,
        },
      ],
      ['source', '', { label: 'Source', link: 'https://example.com/source' }],
    ],
    transform: (items) => items,
    starspec: { label: 'Guides', collapsed: true, filter: () => true },
  },
  taxonomy: {
    seed: { label: 'Seed', children: [{ slug: 'dry', label: 'Dry', children: ['jar'] }] },
  },
  categories: { research: 'Research' },
  rules: { 'id-case': 'off', 'unreachable-step': 'error', 'unresolved-ref': 'warning' },
  variables: { limit: 3 },
  diagrams: { engine: 'd2' },
  server: { allowedHosts: ['spec.example.com'], allowedOrigins: ['https://example.com'] },
  plugins: [
    {
      name: 'empty',
      tags: [],
      documentTypes: [],
      aggregates: [],
      rules: [],
      sections: [],
      readers: [],
      resolvers: {},
      codes: {},
    },
  ],
  trace: {
    include: ['app'],
    exclude: ['app/generated'],
    tests: ['checks'],
    reports: ['reports/*.xml'],
    sourceUrl: 'https://example.com/{file}#L{line}',
  },
});
