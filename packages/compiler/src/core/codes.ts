export type Severity = 'error' | 'warning';

/**
 * Diagnostic code → its usual severity, and what it means. A code that ends with `off` is reported
 * only if the config's `rules` gives it a severity.
 */
export type Codes = Record<string, readonly [Severity, string, 'off'?]>;

export const fileCodes = {
  'unreadable-file': [
    'error',
    'The file cannot be opened, is not text, or leads outside the project.',
  ],
  'limit-exceeded': [
    'error',
    'The file is over 20 MB, nests past 100 levels, or has too many YAML aliases or marks in one paragraph.',
  ],
  'legacy-encoding': ['warning', 'The file is not UTF-8 and was read as Windows-1252.'],
  'merge-conflict': ['error', 'The file holds the markers of an unfinished merge.'],
  'invalid-yaml': ['error', 'YAML or JSON does not parse.'],
  'invalid-front-matter': [
    'error',
    'Front matter is not closed, is not YAML, or is not a set of keys.',
  ],
  'unknown-config-key': [
    'warning',
    'The config has a key, or names a diagnostic code, that does not exist.',
  ],
  'unmatched-include': [
    'warning',
    'An entry of `trace.include` matches no file. `trace` and `accept` report it.',
  ],
  'invalid-declaration': [
    'error',
    "A plugin's tag or type declares something that cannot work. A warning where only a name clashes or is missing.",
  ],
  'output-clash': [
    'error',
    'An output would replace a file that StarSpec did not write, or two outputs share a path.',
  ],
  'internal-error': [
    'error',
    'StarSpec or a plugin threw while working on this file. The other files still compile.',
  ],
} as const satisfies Codes;

export const languageCodes = {
  'missing-field': ['error', 'The front matter lacks `type`, `id` or `title`.'],
  'unknown-type': ['error', 'The front matter names no known document type.'],
  'tag-syntax': [
    'error',
    'A tag cannot be read: a stray `{%`, an unclosed quote, or quotes of the wrong kind.',
  ],
  'unclosed-tag': ['error', 'A tag is opened and never closed.'],
  'unclosed-fence': [
    'error',
    "A code fence inside a tag, or in a convention's file, is never closed.",
  ],
  'unopened-tag': ['error', 'A closing tag has no opening tag.'],
  'unknown-tag': ['error', 'No tag has this name. Its text is kept.'],
  'misplaced-tag': ['error', 'A tag stands where it is not allowed.'],
  'unknown-attribute': ['warning', 'The tag has no such attribute. The value is kept.'],
  'missing-attribute': ['error', 'A required attribute is absent.'],
  'invalid-value': ['error', 'A value is outside its set, or of the wrong kind.'],
  'unknown-scope': [
    'error',
    'A scope is not `public`, `agent` or `internal`. It counts as `internal`.',
  ],
  'unknown-variable': ['error', 'A `$variable` or a function is not defined.'],
  'older-spelling': ['warning', 'An older form that still works. The hint gives the current one.'],
  'missing-include': ['warning', 'An `include` names no file under `instructions/`.'],
  'nested-include': ['warning', 'An included file includes another, which is not followed.'],
  'missing-fence': ['error', 'A tag that needs a code fence has none of the right language.'],
  'invalid-dbml': ['error', 'The DBML of a `model` does not parse.'],
} as const satisfies Codes;

export const namingCodes = {
  'root-id-mismatch': ['error', 'The root tag and the front matter give different ids.'],
  'prefixed-id': [
    'error',
    'An id carries its type, as in `action:book-shelf` or `flow/book-shelf`.',
  ],
  'colon-ref': ['error', 'A reference is written `type:id` instead of `type/id`.'],
  'invalid-id': [
    'error',
    'An id holds characters that cannot stand in a reference, a path or a URL.',
  ],
  'duplicate-id': ['error', 'Two documents, or two items of one document, have the same id.'],
  'id-case': ['warning', 'An id is not kebab-case, or an error code is not UPPER_SNAKE.'],
  'ordinal-id': ['warning', 'An id is a number, which breaks when items are reordered.'],
  'action-tense': ['warning', 'An action is named in the past tense, like an event.'],
  'event-tense': ['warning', 'An event is named in the imperative, like an action.'],
  'plural-component': ['warning', 'A component is named in the plural.'],
} as const satisfies Codes;

export const linkCodes = {
  'unresolved-ref': [
    'error',
    'A reference points at nothing. A warning for `domain`, `touched`, the `uses` tag, bare slugs and prose mentions.',
  ],
  'wrong-ref-type': [
    'error',
    'A reference points at a document of another type than the one expected.',
  ],
  'ambiguous-ref': ['warning', 'A bare name is declared in several places. The first is taken.'],
  'dependency-cycle': [
    'error',
    'A requirement depends on itself, directly, through others or through its own feature.',
  ],
  'unknown-column': ['error', 'A DBML ref names a column that the table of another model lacks.'],
  'duplicate-route': ['warning', 'Two operations, or two actions, have the same `route`.'],
} as const satisfies Codes;

/** The codes that belong to no subject. A subject declares its own in its plugin. */
export const CORE_CODES: Codes = { ...fileCodes, ...languageCodes, ...namingCodes, ...linkCodes };
