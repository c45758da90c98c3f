import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { isExternal, plainText } from '@starspec/compiler/core';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

function flatten(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(flatten) : [])];
}

function nodesIn(file: string): Nodes[] {
  return flatten(fromMarkdown(readFileSync(file, 'utf8')));
}

function anchorsIn(file: string): string[] {
  const slugger = new GithubSlugger();
  return nodesIn(file).flatMap((node) =>
    node.type === 'heading' ? slugger.slug(plainText(node.children)) : [],
  );
}

function leadsSomewhere(url: string, from: string): boolean {
  const [path, anchor] = decodeURI(url).split('#');
  const file = path ? join(dirname(from), path) : from;
  return existsSync(file) && (anchor === undefined || anchorsIn(file).includes(anchor));
}

test.each(PAGES)('the links and images of %s lead to files and headings', (page) => {
  const file = join(ROOT, page);
  const urls = nodesIn(file).flatMap((node) => ('url' in node ? node.url : []));
  expect(urls.filter((url) => !isExternal(url) && !leadsSomewhere(url, file))).toEqual([]);
});
