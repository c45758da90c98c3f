// The baseline is the least that any compiler must do: read, parse, encode and write two files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Markdoc from '@markdoc/markdoc';
import { encode } from '@toon-format/toon';
import { parse } from 'yaml';

const [root] = process.argv.slice(2);
const out = join(root, 'floor');
mkdirSync(out, { recursive: true });
for (const path of readdirSync(join(root, 'content'), { recursive: true })) {
  if (!path.endsWith('.mdoc')) continue;
  const text = readFileSync(join(root, 'content', path), 'utf8');
  const frontMatter = parse(Markdoc.parse(text).attributes.frontmatter);
  writeFileSync(join(out, `${basename(path)}.toon`), encode({ ...frontMatter, text }));
  writeFileSync(join(out, `${basename(path)}.mdx`), text);
}
