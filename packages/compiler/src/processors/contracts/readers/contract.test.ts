import { describe, expect, test } from 'vitest';
import {
  buildArtifacts,
  CHAIN,
  edgesOf,
  formatBuiltDiagnostics,
  type Built,
} from '#testing/artifacts.js';

const CONTRACTS = {
  'specs/contracts/api.yaml': `openapi: 3.1.0
info: { title: Loans, version: 1.0.0 }
servers: [{ url: 'https://example.com/api' }]
paths:
  /loans/{id}:
    x-journey: first-loan
    parameters: [{ $ref: '#/components/parameters/Id' }]
    patch:
      operationId: renew
      x-story: [specs/stories/borrow.md]
      requestBody:
        content:
          application/json:
            schema: { required: [days], properties: { days: { type: integer, maximum: 7 } } }
      responses:
        '200':
          description: Renewed
          content: { application/json: { schema: { $ref: '#/components/schemas/Loan' } } }
        '500': { $ref: 'https://example.com/errors.yaml' }
  /tools: { $ref: '_tools.yaml' }
components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: string } }
  schemas:
    Loan:
      properties:
        earlier: { type: array, items: { $ref: '#/components/schemas/Loan' } }
  securitySchemes:
    card: { type: apiKey }
`,
  'specs/contracts/_tools.yaml': 'head: { summary: Any left?, x-story: borrow }',
  'specs/contracts/v2.yaml': `asyncapi: 2.6.0
channels:
  loan.due:
    subscribe:
      x-story: borrow
      message: { name: Due, payload: { type: string } }
`,
  'specs/contracts/v3.json': JSON.stringify({
    asyncapi: '3.0.0',
    channels: {
      late: { address: 'loan/{id}/late', messages: { Late: { payload: { type: 'number' } } } },
    },
    operations: { warn: { action: 'send', channel: { $ref: '#/channels/late' } } },
  }),
  'specs/contracts/rpc.yaml': `methods:
  loan.close:
    x-story: borrow
    params: { id: string }
    result: { type: boolean }
    errors: [{ code: 4, message: Not open }]
`,
  'specs/contracts/own.yaml': 'endpoints:\n  - { method: put, path: /cards/:id, auth: staff }',
};

function withRoutes(routes: string, more: Record<string, string> = {}): Promise<Built> {
  const feature = { 'specs/features/a.feature': `# contract: ${routes}\nFeature: A` };
  return buildArtifacts({ ...CHAIN, ...CONTRACTS, ...feature, ...more });
}

describe('routes', () => {
  test('each form links to its operation', async () => {
    const routes = {
      'PATCH /loans/{loanId}': 'api#patch-loans-id',
      'openapi patch /api/loans/42 (late)': 'api#patch-loans-id',
      'HEAD /tools?q=saw': 'api#head-tools',
      'asyncapi subscribe loan.due': 'v2#subscribe-loan-due',
      'asyncapi send loan/{id}/late': 'v3#send-loan-id-late',
      'asyncapi publish late': 'v3#send-loan-id-late',
      'json-rpc loan.close': 'rpc#loan-close',
      'PUT /cards/{id}': 'own#put-cards-id',
      'specs/contracts/api.yaml': 'api',
    };
    const built = await withRoutes(Object.keys(routes).join(', '));
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'feature/a')).toEqual(
      Object.values(routes).map((ref) => `contract contract/${ref}`),
    );
  });

  const twin = { 'specs/contracts/twin.yaml': 'openapi: 3.0.0\npaths: { /tools: { head: {} } }' };

  test('one that matches none, or several, is a warning', async () => {
    expect(formatBuiltDiagnostics(await withRoutes('HEAD /tols, HEAD /tools', twin)))
      .toMatchInlineSnapshot(`
      [
        "specs/features/a.feature:1:3 warning unknown-operation: No operation matches "HEAD /tols". Did you mean "HEAD /tools"?",
        "specs/features/a.feature:1:25 warning ambiguous-ref: "HEAD /tools" matches 2 operations. Write contract/api#head-tools or contract/twin#head-tools, or name the contract's file too.",
      ]
    `);
  });

  test('naming the file resolves the ambiguity', async () => {
    const built = await withRoutes('twin, HEAD /tools', twin);
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'feature/a')).toContain('contract contract/twin#head-tools');
  });
});

test('operations link to stories and journeys, also through a $ref', async () => {
  const { spec } = await withRoutes('api');
  const edges = spec.edges.filter(({ from }) => from.document.type === 'contract');
  expect(edges.map(({ from, to }) => `${from.ref} ${to.ref}`)).toEqual([
    'contract/api#patch-loans-id story/borrow',
    'contract/api#patch-loans-id journey/first-loan',
    'contract/api#head-tools story/borrow',
    'contract/api file/specs/contracts/_tools.yaml',
    'contract/rpc#loan-close story/borrow',
    'contract/v2#subscribe-loan-due story/borrow',
  ]);
});

test('a $ref that leads nowhere is a warning, and one that loops ends', async () => {
  const text =
    "openapi: 3.1.0\npaths:\n  /a: { $ref: '#/paths/~1a' }\n  /b: { $ref: '#/gone' }\n  /c: { $ref: '../../../x.yaml' }";
  expect(formatBuiltDiagnostics(await buildArtifacts({ 'specs/contracts/a.yaml': text })))
    .toMatchInlineSnapshot(`
      [
        "specs/contracts/a.yaml:4:9 warning unresolved-ref: The $ref "#/gone" leads to nothing. Check the file, and each key after the "#".",
        "specs/contracts/a.yaml:5:9 warning unresolved-ref: The $ref "../../../x.yaml" leads to nothing. Check the file, and each key after the "#".",
      ]
    `);
});

test('bundles are flat tables', async () => {
  const { files } = await withRoutes('api');
  const bundles = [...files].filter(([path]) => path.includes('bundles/contract/'));
  expect(bundles.map(([, text]) => String(text)).join('\n')).toMatchInlineSnapshot(`
    "type: contract
    id: api
    title: Loans
    source: specs/contracts/api.yaml
    operations[2]{id,verb,name,story,journey,operationId,summary}:
      patch-loans-id,PATCH,"/loans/{id}",story/borrow,journey/first-loan,renew,null
      head-tools,HEAD,/tools,story/borrow,null,null,Any left?
    inputs[2]{operation,type,name,in,required,media}:
      patch-loans-id,string,id,path,true,null
      patch-loans-id,renew request,null,body,null,application/json
    outputs[2]{operation,status,type,description,media,"$ref"}:
      patch-loans-id,"200",Loan,Renewed,application/json,null
      patch-loans-id,"500",null,null,null,"https://example.com/errors.yaml"
    schemas[2]{id,name}:
      schema-loan,Loan
      schema-renew-request,renew request
    properties[2]{schema,name,type,maximum,required}:
      schema-loan,earlier,"Loan[]",null,null
      schema-renew-request,days,integer,7,true
    openapi: 3.1.0
    info:
      version: 1.0.0
    servers[1]{url}:
      "https://example.com/api"
    components:
      securitySchemes:
        card:
          type: apiKey

    type: contract
    id: own
    title: Own
    source: specs/contracts/own.yaml
    operations[1]{id,verb,name,auth}:
      put-cards-id,PUT,"/cards/:id",staff

    type: contract
    id: rpc
    title: Rpc
    source: specs/contracts/rpc.yaml
    operations[1]{id,name,story}:
      loan-close,loan.close,story/borrow
    inputs[1]{operation,name,type}:
      loan-close,id,string
    outputs[2]{operation,status,type,code,message}:
      loan-close,result,boolean,null,null
      loan-close,error,null,4,Not open

    type: contract
    id: v2
    title: V2
    source: specs/contracts/v2.yaml
    operations[1]{id,verb,name,story}:
      subscribe-loan-due,subscribe,loan.due,story/borrow
    inputs[1]{operation,name,type}:
      subscribe-loan-due,Due,string
    asyncapi: 2.6.0

    type: contract
    id: v3
    title: V3
    source: specs/contracts/v3.json
    operations[1]{id,verb,name,operationId}:
      send-loan-id-late,send,"loan/{id}/late",warn
    inputs[1]{operation,name,type}:
      send-loan-id-late,Late,number
    asyncapi: 3.0.0
    "
  `);
});

test('the page has a card for each operation, with who uses it', async () => {
  const built = await withRoutes('HEAD /tools');
  expect(await built.html('contracts/api')).toMatch(
    /id="head-tools".*Any left\?.*href="\/features\/a".*id="schema-loan"/s,
  );
  const text = await built.text('contracts/api');
  for (const part of ['Renewed', 'Loan[]', 'Maximum', 'apiKey', 'errors.yaml'])
    expect(text).toContain(part);
});
