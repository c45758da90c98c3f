// What every compile loads. It loads the rest only for a project that is traced.
export { annotate } from '../annotate.js';
