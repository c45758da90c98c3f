import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { Parser } from 'htmlparser2';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { forEachNode } from '@starspec/compiler/core';
import { fileFor } from './static-server.js';

interface Contents {
  ids: string[];
  urls: string[];
}

function readMarkup(text: string): Contents {
  const contents: Contents = { ids: [], urls: [] };
  new Parser({
    onattribute(name, value) {
      if (name === 'id') contents.ids.push(value);
      if (['href', 'xlink:href', 'src', 'data-src', 'poster'].includes(name))
        contents.urls.push(value);
    },
  }).end(text);
  return contents;
}

function readMarkdown(text: string): Contents {
  const urls: string[] = [];
  forEachNode(fromMarkdown(text).children, (node) => {
    // Markdown has no ids to check a fragment against.
    if ('url' in node) urls.push(node.url.replace(/#.*/, ''));
  });
  return { ids: [], urls };
}

export interface Crawl {
  /** How many links, anchors and images within the site were followed. */
  followed: number;
  faults: string[];
}

/** Follows every URL in a built site's pages, drawings and Markdown, as a static host would. */
export function crawl({ dir, base }: { dir: string; base: string }): Crawl {
  const origin = 'http://site.test';
  const paths = glob.sync(['**/*.{html,md}', 'llms*.txt', 'diagrams/*.svg'], {
    cwd: dir,
    ignore: ['assets'],
  });
  const files = new Map(
    paths.map((path) => {
      const read = /\.(html|svg)$/.test(path) ? readMarkup : readMarkdown;
      return [join(dir, path), { path, ...read(readFileSync(join(dir, path), 'utf8')) }];
    }),
  );
  const result: Crawl = { followed: 0, faults: [] };
  for (const { path, ids, urls } of files.values()) {
    const addProblem = (text: string) => result.faults.push(`${path}: ${text}`);
    if (path.endsWith('.html')) {
      for (const id of ids.filter((each, index) => ids.indexOf(each) < index))
        addProblem(`two ids ${id}`);
    }
    for (const url of new Set(urls)) {
      const target = new URL(url, `${origin}${base}/${path}`);
      if (target.protocol === 'javascript:') addProblem(`runs ${url}`);
      if (target.origin !== origin) continue;
      result.followed++;
      const file = fileFor(dir, base, target.pathname);
      const id = decodeURIComponent(target.hash.slice(1));
      if (!file) addProblem(`no file ${url}`);
      else if (id && files.get(file)?.ids.includes(id) === false) addProblem(`no anchor ${url}`);
    }
  }
  return result;
}
