/** `public` reads the site and `agent` reads the bundles. */
export type Audience = 'public' | 'agent';

/** Who may see something. */
export type Scope = Audience | 'both' | 'internal';

/** What an author may write as a scope. */
export const SCOPE_WORDS = ['public', 'agent', 'internal'] as const;

export function isScopeWord(word: string): word is (typeof SCOPE_WORDS)[number] {
  return SCOPE_WORDS.some((known) => known === word);
}

/**
 * Combines the words that an author wrote into one scope. `internal` overrides any audience listed
 * with it.
 */
export function parseScopeWords(words: readonly string[]): Scope {
  return words.includes('internal') ? 'internal' : mergeScopes(words.filter(isScopeWord));
}

export function isVisibleTo(scope: Scope, audience: Audience): boolean {
  return scope === 'both' || scope === audience;
}

function toScope(isPublic: boolean, isAgent: boolean): Scope {
  if (isPublic) return isAgent ? 'both' : 'public';
  return isAgent ? 'agent' : 'internal';
}

/** Returns the scope that is visible to every audience that can see at least one of the scopes. */
export function mergeScopes(scopes: readonly Scope[]): Scope {
  return toScope(
    scopes.some((scope) => isVisibleTo(scope, 'public')),
    scopes.some((scope) => isVisibleTo(scope, 'agent')),
  );
}

/** Returns the scope that is visible only to the audiences that can see all of the scopes. */
export function intersectScopes(scopes: readonly Scope[]): Scope {
  return toScope(
    scopes.every((scope) => isVisibleTo(scope, 'public')),
    scopes.every((scope) => isVisibleTo(scope, 'agent')),
  );
}
