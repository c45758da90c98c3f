import { readFileSync } from 'node:fs';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { expect, test } from 'vitest';
import { MCP_TOOLS } from '@starspec/compiler/processors';
import { getToolList } from './registry.js';

const signatures = getToolList().map(
  ({ name, inputSchema: { properties = {}, required = [] } }) => [
    name,
    Object.keys(properties)
      .map((key) => (required.includes(key) ? key : `${key}?`))
      .join(', '),
  ],
);

test('the tool list is under 1,000 tokens', () => {
  expect(countTokens(JSON.stringify(getToolList()))).toBeLessThan(1000);
});

test("the site's page and the manual list the tools as they are", () => {
  expect(MCP_TOOLS.map(([name, input]) => [name, input])).toEqual(signatures);
  const manual = readFileSync(new URL('../../../../docs/mcp.md', import.meta.url), 'utf8');
  for (const [name, input] of signatures) expect(manual).toContain(`\`${name}(${input})\``);
});
