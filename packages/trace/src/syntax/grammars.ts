/** The file extensions that each tree-sitter grammar reads. The build ships these grammars. */
export const GRAMMARS = {
  bash: ['sh', 'bash'],
  'c-sharp': ['cs'],
  cpp: ['c', 'cc', 'cpp', 'cxx', 'h', 'hh', 'hpp', 'hxx'],
  go: ['go'],
  java: ['java'],
  javascript: ['js', 'jsx', 'mjs', 'cjs'],
  php: ['php'],
  python: ['py'],
  ruby: ['rb'],
  rust: ['rs'],
  tsx: ['tsx'],
  typescript: ['ts', 'mts', 'cts'],
};

export type Grammar = keyof typeof GRAMMARS;

const BY_EXTENSION = new Map(
  Object.entries(GRAMMARS).flatMap(([grammar, extensions]) =>
    extensions.map((extension) => [extension, grammar as Grammar] as const),
  ),
);

function getExtension(file: string): string {
  return /\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '';
}

export function getGrammar(file: string): Grammar | undefined {
  return BY_EXTENSION.get(getExtension(file));
}

/** Files of one family can be run by one test runner, and can use each other's code. */
export function getLanguageFamily(file: string): string {
  const language = getGrammar(file) ?? getExtension(file);
  if (/^(typescript|tsx)$/.test(language)) return 'javascript';
  if (/^(kt|scala|groovy)$/.test(language)) return 'java';
  return language === 'exs' ? 'ex' : language;
}
