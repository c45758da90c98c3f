import { existsSync } from 'node:fs';
import type { ViteUserConfig } from 'astro';

type VitePlugin = Extract<NonNullable<ViteUserConfig['plugins']>[number], { name: string }>;

/** The id of a component's `<style>` or `<script>`. Vite's server puts `v=…` first in the query. */
const COMPONENT_PART = /^(\/[^?]*)\?(?:[^&]*&)*astro&/;

/**
 * Creates a Vite plugin that lets Astro load the styles and scripts of components from anywhere on
 * the disk. If a path shares no folder with the project, such as `/usr/lib/…` for a project in
 * `/home`, Astro resolves it from the project's root and fails. The `/@fs` prefix makes Astro treat
 * the path as absolute.
 */
export function createExternalComponentsPlugin(): VitePlugin {
  return {
    name: 'starspec-distant-components',
    load: {
      order: 'pre',
      handler(id, options) {
        const file = COMPONENT_PART.exec(id)?.[1];
        if (!file || !existsSync(file)) return undefined;
        const load = this.environment.plugins.find(({ name }) => name === 'astro:build')?.load;
        const handler = typeof load === 'object' ? load.handler : load;
        return handler?.call(this, `/@fs${id}`, options);
      },
    },
  };
}
