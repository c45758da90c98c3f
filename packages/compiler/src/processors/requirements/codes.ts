import type { Codes } from '../../core/codes.js';

export const traceCodes = {
  'unresolved-marker': ['error', 'An `@spec` marker in code or a test points at nothing.'],
  'untraceable-marker': [
    'warning',
    'An `@spec` marker names something that is no requirement, criterion, scenario, rule, API item or component.',
  ],
  'unresolved-citation': [
    'warning',
    "Code cites a convention's id, feature or spec file that does not exist.",
  ],
  'ambiguous-reference': [
    'warning',
    "Code cites a convention's id that could belong to several features. It is reported once for each file.",
  ],
  'unplaced-marker': [
    'warning',
    'A marker in a test file stands on no test, such as one that is commented out.',
  ],
  'invalid-report': ['error', 'A test report is not well-formed JUnit XML or TRX.'],
  'missing-report': [
    'warning',
    'A pattern in `trace.reports` matches no file. An error under `--gate`.',
  ],
  'outdated-report': [
    'warning',
    'A report is older than a change to the marked code or test. Its passes do not count.',
  ],
  'unmatched-failure': [
    'error',
    'A failed case belongs to a marked file or group, or to a whole run, and to no test that was found there.',
  ],
  'failing-item': [
    'error',
    'A test that is marked with a rule, an API item or a component failed.',
  ],
  'ambiguous-result': [
    'warning',
    'A report does not say whether a result is of the marked test or of its namesake.',
  ],
  'invalid-lock': ['error', '`starspec.lock` cannot be read, or a newer release wrote it.'],
  'orphan-lock-entry': ['warning', '`starspec.lock` lists a requirement that no longer exists.'],
  'stale-requirement': [
    'warning',
    'A requirement, or an item that it links to, changed after its code and tests were accepted. An error under `--gate`.',
  ],
  'changed-code': [
    'warning',
    'Accepted code has changed, and no passing test covers the requirement.',
  ],
  'lost-markers': [
    'warning',
    'A requirement was accepted, and nothing is marked with it any more.',
  ],
  'untested-criterion': [
    'warning',
    'A criterion of a `must` requirement in a `qa` or `done` document has no passing test of its own.',
    'off',
  ],
  'no-requirements': ['error', 'Under `--gate`, the spec has no requirement to check.'],
  'failing-requirement': ['error', 'Under `--gate`, a test of the requirement failed.'],
  'unmet-requirement': [
    'error',
    'Under `--gate`, a `must` requirement of a `qa` or `done` document is not passing.',
  ],
} as const satisfies Codes;
