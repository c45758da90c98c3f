// The config, the sources that it names and the folders that outputs go to.
export { loadConfig, type ConfigOptions } from '../config/load.js';
export { getConfiguredFolders, getDocumentFolders, getSourceFolders } from '../config/overlap.js';
export { resolveConfig, toRootRelative } from '../config/resolve.js';
export type { UserConfig } from '../config/schema.js';
export { validateConfig } from '../config/validate.js';
export { replaceFiles, wrapWriteErrors } from '../output/disk.js';
export {
  ASSETS_DIR,
  DIAGRAMS_DIR,
  FEED_FILE,
  getOutputLocations,
  SIDEBAR_FILE,
  SITE_DIR,
  STATE_DIR,
} from '../output/locations.js';
export { readManifest } from '../output/manifest.js';
export { decode, decodeBytes } from '../readers/decode.js';
export { containsPath } from '../sources/containment.js';
export { createDiskSource } from '../sources/disk.js';
export { assertWithinSizeLimit, createMissingFileError } from '../sources/errors.js';
export { Guides, readShippedGuides } from '../sources/guides.js';
export { createListingFilter } from '../sources/listing.js';
export { createMemorySource } from '../sources/memory.js';
export { includeOutsideFiles } from '../sources/outside.js';
export { findRepositoryRoot } from '../sources/repository.js';
