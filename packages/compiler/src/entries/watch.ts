// Watch mode, which loads chokidar.
export { watchProject, type Watch } from '../watch/watch-project.js';
