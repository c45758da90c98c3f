// The pipeline: opens, checks and compiles a project.
export { createRegistry } from '../builtins.js';
export { getRecordingView } from '../cache/recording-spec.js';
export { check, checkProject } from '../check.js';
export { compile, compileProject, emit, type CompileResult } from '../compile.js';
export { renderAggregatePages } from '../passes/public/aggregate-pages.js';
export { buildSidebar } from '../passes/public/sidebar-builder.js';
export { buildFrontMatterSchema, FRONT_MATTER_KEYS } from '../passes/schema/front-matter.js';
export { buildMarkdocSchema } from '../passes/schema/markdoc.js';
export { openProject, Project } from '../project.js';
export { buildCachedLibraryBundles, buildLibraryBundles } from '../served-bundles.js';
