interface BundlingPlugin {
  name: string;
  apply: 'build';
  configEnvironment(name: string): { resolve: { noExternal: true | string[] } } | undefined;
}

/**
 * A Vite plugin that bundles packages into the code that renders pages. Left external, a package is
 * looked up from the project, whose version may not be the one that Astro needs.
 */
export function createBundlingPlugin(noExternal: true | string[]): BundlingPlugin {
  return {
    name: 'starspec-bundled-packages',
    apply: 'build',
    configEnvironment: (name) => (name === 'client' ? undefined : { resolve: { noExternal } }),
  };
}
