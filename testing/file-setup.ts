import { afterAll } from 'vitest';
import { removeTempProjects } from './cli.js';

// Test files share their imported modules, so a hook in a helper module would run only for the
// first test file.
afterAll(removeTempProjects);
