/** `public` reads the site and `agent` reads the bundles. */
export type Audience = 'public' | 'agent';

/** Who may see something. */
export type Scope = Audience | 'both' | 'internal';

/** What an author may write as a scope. */
export const SCOPE_WORDS = ['public', 'agent', 'internal'] as const;

export function isScopeWord(word: string): word is (typeof SCOPE_WORDS)[number] {
  return SCOPE_WORDS.some((known) => known === word);
}

/** `internal` beside an audience still hides it from both. */
export function scopeOfWords(words: readonly string[]): Scope {
  return words.includes('internal') ? 'internal' : unionOf(words.filter(isScopeWord));
}

export function reaches(scope: Scope, audience: Audience): boolean {
  return scope === 'both' || scope === audience;
}

function scopeOf(isPublic: boolean, isAgent: boolean): Scope {
  if (isPublic) return isAgent ? 'both' : 'public';
  return isAgent ? 'agent' : 'internal';
}

/** Everyone whom at least one of the scopes reaches. */
export function unionOf(scopes: readonly Scope[]): Scope {
  return scopeOf(
    scopes.some((scope) => reaches(scope, 'public')),
    scopes.some((scope) => reaches(scope, 'agent')),
  );
}

/** Those whom all of the scopes reach. */
export function intersectionOf(scopes: readonly Scope[]): Scope {
  return scopeOf(
    scopes.every((scope) => reaches(scope, 'public')),
    scopes.every((scope) => reaches(scope, 'agent')),
  );
}
