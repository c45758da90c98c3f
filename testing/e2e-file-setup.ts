import { afterAll } from 'vitest';
import { closeBrowser } from './browser.js';
import { closeSites } from './site.js';

afterAll(closeSites);
afterAll(closeBrowser);
