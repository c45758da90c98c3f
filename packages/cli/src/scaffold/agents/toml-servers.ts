import { isDeepStrictEqual } from 'node:util';
import { parse, stringify, TomlError } from 'smol-toml';
import { isObject } from '@starspec/compiler/base';
import { formatAddition } from '../../disk/newlines.js';
import type { TextEdit } from '../project-files.js';

const INLINE_SERVERS = /^[ \t]*(["']?)mcp_servers\1[ \t]*=[ \t]*\{/gm;

function parseToml(text: string): Record<string, unknown> | TomlError {
  try {
    // A copy has ordinary prototypes, which a strict comparison asks for.
    return structuredClone(parse(text, { integersAsBigInt: 'asNeeded' }));
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

/** TOML does not let a header add to an inline table, so such a table is added to in place. */
function listCandidates(text: string, entry: object): string[] {
  const pairs = stringify(entry).trim();
  const inline = ` starspec = { ${pairs.replaceAll('\n', ', ')} }`;
  const insertions = [...text.matchAll(INLINE_SERVERS)].map(({ 0: opening, index }) => {
    const [head, rest] = [
      text.slice(0, index + opening.length),
      text.slice(index + opening.length),
    ];
    return `${head}${inline}${/^\s*\}/.test(rest) ? ' ' : ','}${rest}`;
  });
  return [text + formatAddition(`[mcp_servers.starspec]\n${pairs}\n`, text), ...insertions];
}

/**
 * Adds the server to Codex's config. Writing the parsed file again would lose its comments, so text
 * is inserted, and the result is parsed to prove that nothing else has changed.
 */
export function addTomlServer(entry: object): TextEdit {
  return (text) => {
    const settings = parseToml(text);
    if (settings instanceof TomlError)
      return { obstacle: `line ${settings.line} is not TOML; fix it and run init again` };
    const { mcp_servers: servers = {} } = settings;
    if (isObject(servers) && 'starspec' in servers) return text;
    const wanted = isObject(servers) && {
      ...settings,
      mcp_servers: { ...servers, starspec: entry },
    };
    return (
      listCandidates(text, entry).find((each) => isDeepStrictEqual(parseToml(each), wanted)) ?? {
        obstacle: '"mcp_servers" cannot be added to; write it as [mcp_servers] and run init again',
      }
    );
  };
}
