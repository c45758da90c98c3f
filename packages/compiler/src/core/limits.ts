export const MAX_FILE_BYTES = 20 * 1024 * 1024;

/** The nesting limit for tags, prose and structured data. */
export const MAX_DEPTH = 100;

/** How often one YAML file may expand aliases. */
export const MAX_ALIASES = 1000;
