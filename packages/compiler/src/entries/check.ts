// Opens and checks a project, without loading the passes that a compile needs.
export { checkProject } from '../check.js';
export { openProject } from '../project.js';
