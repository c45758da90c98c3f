import { defineConfig } from 'starspec';
import plugin from './plugin.js';

export default defineConfig({
  title: 'Seedbox',
  site: 'https://example.com',
  taxonomy: { seed: { label: 'Seed', children: { storage: 'Storage' } } },
  categories: { research: 'Research' },
  variables: { claimLimit: 3 },
  plugins: [plugin],
  trace: { include: ['app', 'tests'], reports: ['reports/*.xml'] },
});
