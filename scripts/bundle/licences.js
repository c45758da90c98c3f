// Gathers the licences of the libraries that the package holds copies of.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findLibraryFolder } from '../workspace.js';

const LICENCE_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;

/** The work of others that a library holds, and that its own licence file leaves out. */
const NOTES = {
  '@iconify-json/lucide':
    'The icons are by the Lucide Contributors: https://github.com/lucide-icons/lucide/blob/main/LICENSE',
  '@vscode/tree-sitter-wasm':
    'It holds compiled copies of tree-sitter and of its grammars, by Max Brunsfeld and their other authors, under the MIT licence. Their source and terms are at https://github.com/tree-sitter.',
  '@viz-js/viz':
    'It holds compiled copies of Graphviz, under the Eclipse Public License, and of Expat, under the MIT licence. Their source and terms are at https://www.graphviz.org and https://libexpat.github.io.',
};

/** Licence files that are not at the top of their package. */
const MORE_FILES = { 'gpt-tokenizer': ['data/Unicode-LICENSE.txt'] };

function describeLibrary(folder) {
  const { name, version, license, author, repository, homepage } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => entry.name)
    .concat(MORE_FILES[name] ?? [])
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence.`);
  // Some licences, such as the EPL of elkjs, ask that readers be told where to get the source.
  const facts = Object.entries({
    Licence: license,
    Author: author?.name ?? author,
    Source: repository?.url ?? repository ?? homepage,
  }).flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
  if (texts.length === 0) {
    texts.push(
      `Its package has no licence file. The terms: https://spdx.org/licenses/${license}.html`,
    );
  }
  return [`# ${name} ${version}`, facts.join('\n'), ...texts]
    .concat(NOTES[name] ?? [])
    .join('\n\n');
}

/** Returns the licence of every library that one of these files belongs to. */
export function collectLicences(paths) {
  const folders = new Set(paths.flatMap((path) => findLibraryFolder(path) ?? []));
  return `${[...new Set([...folders].map(describeLibrary))].sort().join('\n\n')}\n`;
}
