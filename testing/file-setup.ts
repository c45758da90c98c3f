import { afterAll } from 'vitest';
import { removeTempProjects } from './cli.js';

// Unit test files share their modules, so a hook in one of those would serve only the first file.
afterAll(removeTempProjects);
