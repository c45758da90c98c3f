/** The keys that imply a type, in the singular and the plural, by the kind of edge they make. */
const KEYS: Record<string, string[]> = {
  persona: ['persona', 'personas'],
  journey: ['journey', 'journeys'],
  story: ['story', 'stories'],
  feature: ['feature', 'features', 'behavior', 'behaviors', 'behaviour', 'behaviours'],
  model: ['model', 'models', 'lifecycle', 'lifecycles'],
  contract: ['contract', 'contracts'],
  fixture: ['fixture', 'fixtures'],
  'journey-map': ['journey-map', 'journey-maps', 'journeymap', 'journeymaps'],
  capability: ['capability', 'capabilities'],
  role: ['role', 'roles'],
  flow: ['flow', 'flows'],
  scenario: ['scenario', 'scenarios'],
  step: ['step', 'steps'],
};

const KINDS = new Map(
  Object.entries(KEYS).flatMap(([kind, keys]) => keys.map((key) => [key, kind] as const)),
);

/**
 * Returns the kind of link that a key holds, ignoring letter case, or undefined if it is not a link
 * key.
 */
export function getLinkKind(key: string): string | undefined {
  return KINDS.get(key.toLowerCase().replace(/[_ ]/g, '-'));
}

/**
 * Returns the types that a kind of link may point at. A persona link may point at a role, which is
 * the `.mdoc` equivalent of a persona.
 */
export function getLinkTargetTypes(kind: string): string[] | undefined {
  if (kind === 'persona') return ['persona', 'role'];
  return Object.hasOwn(KEYS, kind) && kind !== 'step' && kind !== 'scenario' ? [kind] : undefined;
}

/** Whether the key starts a block in which every key is a link key. */
export function isLinkBlock(key: string): boolean {
  return /^(?:refs|sources|scope)$/i.test(key);
}

/** Whether the key lists what a capability excludes. Such entries are not links. */
export function isExclusion(key: string): boolean {
  return /^(?:exclude[ds]?|out[-_]of[-_]scope)$/i.test(key);
}

export function isTextKey(key: string | number | undefined): boolean {
  return /^(?:description|summary|notes?|rationale|purpose)$/i.test(String(key));
}
