export interface StarSpecPluginOptions {
  /** The StarSpec project's folder, from Astro's root. By default they are the same. */
  root?: string;
}
