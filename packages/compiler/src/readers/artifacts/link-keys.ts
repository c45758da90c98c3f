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

/** The kind of link that a key holds, in any letter case, if it is a link key. */
export function kindOfKey(key: string): string | undefined {
  return KINDS.get(key.toLowerCase().replace(/[_ ]/g, '-'));
}

/** The types that a kind of link may point at. A role is the `.mdoc` language's persona. */
export function typesOfKind(kind: string): string[] | undefined {
  if (kind === 'persona') return ['persona', 'role'];
  return Object.hasOwn(KEYS, kind) && kind !== 'step' && kind !== 'scenario' ? [kind] : undefined;
}

/** The blocks whose keys are all link keys. */
export function isLinkBlock(key: string): boolean {
  return /^(?:refs|sources|scope)$/i.test(key);
}

/** What a capability leaves out is no link. */
export function isExclusion(key: string): boolean {
  return /^(?:exclude[ds]?|out[-_]of[-_]scope)$/i.test(key);
}

export function isTextKey(key: string | number | undefined): boolean {
  return /^(?:description|summary|notes?|rationale|purpose)$/i.test(String(key));
}
