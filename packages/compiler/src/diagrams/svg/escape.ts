const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const SPECIAL = /[&<>"\p{Cs}\uFFFE\uFFFF]|[^\P{Cc}\t\n]/gu;

/**
 * Most text needs no escaping. This pattern detects that faster than `SPECIAL`, because it needs no
 * Unicode tables.
 */
const NOT_SIMPLE = /[^ -~]|[&<>"]/;

/** Escapes text for XML, and removes the characters that XML forbids even when escaped. */
export function escapeXml(text: string): string {
  if (!NOT_SIMPLE.test(text)) return text;
  return text.replace(SPECIAL, (character) => ENTITIES[character] ?? '');
}

const CHARACTERS = new Map(
  Object.entries(ENTITIES).map(([character, entity]) => [entity, character]),
);

/** Undoes `escapeXml`. */
export function unescapeXml(text: string): string {
  return text.replace(/&\w+;/g, (entity) => CHARACTERS.get(entity) ?? entity);
}
