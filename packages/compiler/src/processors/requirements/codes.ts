import type { Codes } from '../../core/codes.js';

export const traceCodes = {
  'unresolved-marker': ['error', 'An `@spec` marker in code or a test points at nothing.'],
  'untraceable-marker': [
    'warning',
    'An `@spec` marker names something that is no requirement or criterion. Only `impact` uses it.',
  ],
  'invalid-report': ['error', 'A test report is not well-formed JUnit XML.'],
  'missing-report': ['warning', 'A pattern in `trace.reports` matches no file.'],
  'invalid-lock': ['error', '`starspec.lock` cannot be read, or a newer release wrote it.'],
  'orphan-lock-entry': ['warning', '`starspec.lock` lists a requirement that no longer exists.'],
  'stale-requirement': [
    'warning',
    'A requirement was reworded after its code and tests were accepted. An error under `--gate`.',
  ],
  'failing-requirement': ['error', 'Under `--gate`, a test of the requirement failed.'],
  'unmet-requirement': [
    'error',
    'Under `--gate`, a `must` requirement of a `qa` or `done` document is not passing.',
  ],
} as const satisfies Codes;
