import { expect, test } from 'vitest';
import { tempProject } from './cli.js';
import { crawl } from './crawl.js';

test('the crawl finds each kind of problem', () => {
  const dir = tempProject({
    'index.html': `<a href="/x/a#here"></a><a href="/x/a#gone"></a><a href="/a"></a>
      <img src="none.png"><a href="javascript:x()"></a><a href="https://example.com/"></a>`,
    'a/index.html': '<p id="here"></p><p id="here"></p>',
    'diagrams/d.svg': '<svg><a href="/x/b"></a></svg>',
    'llms.txt': '[A](/x/a.md)',
  });
  expect(crawl({ dir, base: '/x' }).faults.sort()).toEqual([
    'a/index.html: two ids here',
    'diagrams/d.svg: no file /x/b',
    'index.html: no anchor /x/a#gone',
    'index.html: no file /a',
    'index.html: no file none.png',
    'index.html: runs javascript:x()',
    'llms.txt: no file /x/a.md',
  ]);
});
