export interface Dialect {
  /** MDX has no raw HTML and no `<https://…>`, and it runs a line that starts with `import`. */
  readonly isMdx: boolean;
  /** Finds each character of a text that may need an escape. Most texts have none. */
  readonly special: RegExp;
}

/** An `&` that would start a character reference. */
export const REFERENCE_START = /&(?=#?[\dA-Za-z]+;)/.source;

/** A `<` that would start a tag, a comment or an autolink. */
const TAG_START = /<(?=[!/?A-Za-z]|[^\s<>@]+@|$)/.source;

/** The characters by which GFM finds an address in a text. */
const ADDRESS = /@(?<=[\w+.-]@)(?=[\w.-])|\.(?<=[Ww]{3}\.)/.source;

function createDialect(isMdx: boolean, characters: string, ...patterns: string[]): Dialect {
  const always = `[\\\\*_\`~|[\\]\\n\\r${characters}]`;
  return { isMdx, special: new RegExp([always, REFERENCE_START, ...patterns].join('|'), 'g') };
}

/** GFM for agents and people to read. Addresses get no escapes, so that they can be copied. */
export const MARKDOWN = createDialect(false, '', TAG_START);

/** MDX for Starlight, which also reads `:word` and `::` as directives. */
export const MDX = createDialect(true, '{<\\u2028\\u2029', ':(?! )', ADDRESS);

/** GFM for a processor that may also know directives, heading attributes and mathematics. */
export const PORTABLE_MARKDOWN = createDialect(false, ':{$', TAG_START, ADDRESS);
