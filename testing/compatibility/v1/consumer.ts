// A user's code against the release's types. It is type-checked, and never run.
import {
  AstWalker,
  badge,
  block,
  bullets,
  BundleBuilder,
  card,
  check,
  childTags,
  code,
  compile,
  ContentBuilder,
  date,
  defineAggregate,
  defineConfig,
  defineDocumentType,
  definePlugin,
  defineRule,
  defineSection,
  defineTag,
  details,
  facts,
  fence,
  findTags,
  graphOf,
  heading,
  hyperlink,
  inline,
  itemRef,
  list,
  localRef,
  markdownOf,
  paragraph,
  plainText,
  ref,
  SidebarBuilder,
  slug,
  strong,
  table,
  UsageError,
  z,
} from 'starspec';
import type {
  AggregateProcessor,
  CheckResult,
  CompileResult,
  Config,
  ConfigOptions,
  Content,
  Diagnostic,
  Document,
  DocumentType,
  Edge,
  Item,
  NodeVisitor,
  Plugin,
  Problem,
  Row,
  Rule,
  Section,
  SidebarEntry,
  SidebarEntryContext,
  SidebarEntryOpts,
  SidebarItem,
  Spec,
  SpecGraph,
  Summary,
  Tag,
  TagProcessor,
  Target,
  UserConfig,
} from 'starspec';
import starspec, { type StarSpecPluginOptions } from 'starspec/starlight';
import everyKey from './every-key.js';

// `any` would fit every type, so both checks refuse it.
type IsAny<T> = 0 extends 1 & T ? true : false;
type Lost<Now, Was> = {
  [K in keyof Was]-?: K extends keyof Now
    ? IsAny<Now[K]> extends true
      ? K
      : Now[K] extends Was[K]
        ? never
        : K
    : K;
}[keyof Was];

/** The value fits `T`. */
declare function is<T>(): <V extends T>(
  value: V,
  ...any: IsAny<V> extends true ? [never] : []
) => void;
/** The value has every member of `Was`, the optional ones too. */
declare function has<Was>(): <V>(
  value: V & ([Lost<V, Was>] extends [never] ? unknown : { lost: Lost<V, Was> }),
) => void;

type At = { line: number; column: number };
type Scope = 'public' | 'agent' | 'both' | 'internal';
type Severity = 'error' | 'warning';
type Link = { text: string; target?: Target | undefined };

// The API

const options: ConfigOptions = {
  root: '.',
  config: 'c.js',
  content: 'c',
  out: 'o',
  mode: 'journal',
};
const checked = await check(options);
const compiled = await compile(options);
await Promise.all([check(), compile()]);
is<CheckResult>()(checked);
is<CompileResult>()(compiled);
has<{ spec: Spec; summary: Summary }>()(checked);
has<{ spec: Spec; summary: Summary; written: string[]; removed: string[] }>()(compiled);
const { spec, summary } = compiled;
has<{
  version: 1;
  documents: number;
  errors: number;
  warnings: number;
  diagnostics: Diagnostic[];
}>()(summary);
has<
  At & {
    code: string;
    severity: Severity;
    file: string;
    message: string;
    hint?: string;
    related: (At & { file: string; message: string })[];
  }
>()(summary.diagnostics[0]);
has<{ name: 'UsageError'; message: string; hint?: string }>()(new UsageError('message', 'hint'));
is<Error>()(new UsageError('message'));

const graph: SpecGraph = graphOf(spec);
has<{
  version: 1;
  nodes: { ref: string; type: string; id: string; title: string; path: string }[];
  edges: { from: string; to: string; kind: string; line: number }[];
}>()(graph);

const site: StarSpecPluginOptions = { root: '.', config: 'c.js', mode: 'full' };
has<{ name: string; hooks: { 'config:setup': unknown } }>()(starspec(site));
starspec();

// Plain data

declare const document: Document;
declare const tag: Tag;
declare const item: Item;
declare const edge: Edge;
declare const target: Target;
declare const problem: Problem;

has<{
  ref: string;
  type: string;
  id: string;
  title: string;
  path: string;
  format: string;
  status?: string;
  domain?: string;
  tags: string[];
  description?: string;
  category?: string;
  date?: string;
  author?: string;
  meta: Record<string, unknown>;
  keyAt: Record<string, At>;
  scope: Scope;
  reach: Scope;
  scoped: boolean;
  body: Content[];
  anchors: { anchor: string; kind: string; title: string; at: At; scope: Scope }[];
  references: object[];
  stamp?: string;
  broken?: true;
}>()(document);
has<{
  type: 'tag';
  name: string;
  key: number;
  attributes: Record<string, unknown>;
  children: Content[];
  scope: Scope;
  inline: boolean;
  at: At;
  end: At;
  attributeAt: Record<string, At>;
  id?: string;
  writtenId?: string;
  anchor?: string;
  faulty?: true;
  parsed?: unknown;
}>()(tag);
has<At & { file?: string }>()(tag.at);
is<Content>()(tag);
has<{
  ref: string;
  path: string;
  title: string;
  document?: Document;
  anchor?: string;
  tag?: Tag;
}>()(target);
has<{
  ref: string;
  path: string;
  title: string;
  document: Document;
  anchor?: string;
  tag: Tag;
  parent: Item | undefined;
}>()(item);
has<{ from: Target & { document: Document }; to: Target; kind: string; reference: object }>()(edge);
has<{
  form: string;
  types?: readonly string[];
  otherwise?: readonly string[];
  missing?: Severity | 'ignore';
  key: number;
  kind: string;
  text: string;
  at: At;
  textAt?: At;
  scope: Scope;
  holder?: number;
  from?: string;
}>()(edge.reference);
has<{
  code: string;
  at: At;
  message: string;
  hint?: string;
  severity?: Severity;
  related?: object[];
  fix?: { from: string; to: string };
  hintScope?: Scope;
}>()(problem);
const row: Row = { text: 'a', count: 1, flag: true, empty: null, absent: undefined, words: ['a'] };

// A plugin

const risk = defineTag({
  name: 'risk',
  description: 'A risk.',
  parents: ['feature'],
  attributes: z.object({
    id: slug,
    level: z.enum(['low', 'high']).default('low'),
    owner: ref('role').optional(),
    action: itemRef('action').optional(),
    step: localRef('step').optional(),
    due: date.optional(),
    tags: list.optional(),
  }),
  older: { severity: 'level' },
  identity: 'id',
  freeId: false,
  repeats: false,
  inline: false,
  clings: false,
  rawBody: 'text',
  bundlePath: 'risks',
  heading: 'Risks',
  normalise(tag, report, written) {
    tag.attributes.level ??= written('severity');
    report({ code: 'odd-risk', at: tag.at, message: 'Odd.' });
  },
  parse(tag, context) {
    has<{ path: string; config: Config }>()(context);
    is<string | undefined>()(context.readText('a.txt', context.report));
    context.refer({ form: 'document', kind: 'about', text: 'role/user', at: tag.at });
    return { words: plainText(tag.children).length };
  },
  within: (tag, parent) => parent?.anchor ?? tag.id,
  row: (tag, row, bundle) => ({ ...row, level: tag.attributes.level, text: bundle.text(tag) }),
  prose: (tag, bundle) => bundle.prose(tag.children),
  render: (tag, page) => card({ title: tag.attributes.id }, page.body(tag)),
  renderAll: (tags, page) =>
    table(
      ['Risk'],
      tags.map((tag) => [page.body(tag)]),
    ),
});
const plain: TagProcessor = { name: 'plain', description: 'Plain.', identity: false };
has<{ name: string; description: string; parents?: readonly string[]; bundlePath?: string }>()(
  plain,
);

const register = defineAggregate({
  id: 'risks',
  title: 'Risks',
  description: 'Every risk.',
  slug: 'all-risks',
  journal: false,
  bundleIds: ['risks'],
  collect: (spec) => spec.items(risk),
  parts: (entries, spec) => [{ slug: 'all-risks/high', title: spec.config.title, entries }],
  overview: (entries, page, parts) =>
    bullets(parts.map(({ slug, title }) => hyperlink(page.url(slug), title))),
  render: (entries, page) =>
    entries.flatMap((entry) => page.within(entry.document).render([entry.tag])),
  bundle: (entries, spec) =>
    entries.map((entry) => ({ sourceId: entry.document.ref, text: markdownOf(entry, spec) })),
});
const least: AggregateProcessor<string> = {
  id: 'a',
  title: 'A',
  description: 'A.',
  collect: () => [],
};

const type: DocumentType = defineDocumentType({
  name: 'note',
  plural: 'notes',
  description: 'A note.',
  artifact: true,
  journal: true,
  older: ['memo'],
  manyRoots: false,
});

const rule: Rule = defineRule({
  id: 'unowned-risk',
  check(spec, report) {
    is<Spec>()(spec);
    report(document, { message: 'No owner.' });
    report(document, problem);
  },
});

const section: Section = defineSection({
  applies: (document) => document.type === 'note',
  header: (document) => heading(2, document.title),
  top: (document, page) => page.linkTo(document),
  bottom: (document, page) => page.render(document.body),
  bundle: (document, bundle) => bundle.set('length', document.body.length),
});

const plugin: Plugin = definePlugin({
  tags: [risk, plain],
  documentTypes: [type],
  aggregates: [register, least],
  rules: [rule],
  sections: [section],
  readers: [
    {
      extensions: ['.note'],
      async read(file, context) {
        has<{ path: string; text: string; instruction?: string }>()(file);
        has<{ config: Config; registry: Spec['registry'] }>()(context);
        is<string | undefined>()(context.readText('a.txt', context.report));
        is<{ path: string; text: string } | undefined>()(context.readInstruction('help'));
        if (!file.text) return undefined;
        const at = { line: 1, column: 1 };
        return {
          ref: 'note/a',
          type: 'note',
          id: 'a',
          title: 'A',
          path: file.path,
          format: 'md',
          tags: [],
          meta: {},
          keyAt: {},
          scope: 'both',
          reach: 'both',
          scoped: false,
          body: [paragraph(file.text)],
          anchors: [{ anchor: 'top', kind: 'heading', title: 'Top', at, scope: 'both' }],
          references: [
            { key: 0, form: 'subject', kind: 'about', text: 'role/user', at, scope: 'both' },
          ],
        };
      },
    },
  ],
  resolvers: {
    subject: (reference, document, spec) => ({
      target: spec.find(reference.text),
      problem: { code: 'odd-risk', message: document.ref },
    }),
  },
  codes: { 'odd-risk': ['warning', 'A risk is odd.'] },
});
is<readonly string[] | undefined>()(plugin.readers?.[0].extensions);

// The spec

has<{
  config: Config;
  audience?: 'public' | 'agent';
  documents: readonly Document[];
  instructions: readonly Document[];
  edges: readonly Edge[];
  findings: readonly Diagnostic[];
}>()(spec);
has<{
  ref: string;
  priority: string;
  state: string;
  stale: boolean;
  code: { file: string; line: number }[];
  tests: { file: string; line: number; result: string }[];
}>()(spec.traces!.get('a')!);
is<string[]>()(spec.source.list('content', ['drafts']));
is<Uint8Array>()(spec.source.read('a'));
is<'file' | 'folder' | undefined>()(spec.source.kind('a'));
is<number>()(spec.memo((spec) => spec.documents.length));
is<string>()(spec.memo((spec, subject: Document) => spec.slugOf(subject), document));
is<Document | undefined>()(spec.document('role/user'));
is<Document | undefined>()(spec.documentAt('a.mdoc'));
is<readonly Document[]>()(spec.ofType('role'));
is<(Target & { document: Document }) | undefined>()(spec.find('role/user'));
is<Item[]>()(spec.items('requirement', document));
is<'low' | 'high'>()(spec.items(risk)[0].tag.attributes.level);
is<number | undefined>()(spec.items(risk)[0].tag.parsed?.words);
is<readonly Item[]>()(spec.named('action', 'claim'));
is<readonly Edge[]>()(spec.edgesFrom(document));
is<readonly Edge[]>()(spec.edgesTo(document));
is<readonly Edge[]>()(spec.edgesToItem(item));
is<Target | undefined>()(spec.targetOf(document.references.at(0)));
is<Link[]>()(spec.links(document, tag, 'owner'));
is<Link[]>()(spec.links(document, undefined, 'context'));
is<Target | undefined>()(spec.follow(item, 'owner'));
is<string>()(spec.slugOf(document));

const { registry } = spec;
has<{
  tags: ReadonlyMap<string, TagProcessor<unknown>>;
  types: ReadonlyMap<string, DocumentType>;
  aggregates: ReadonlyMap<string, AggregateProcessor>;
  resolvers: ReadonlyMap<string, unknown>;
  rules: readonly Rule[];
  sections: readonly Section[];
}>()(registry);
has<{
  name: string;
  kind: string;
  required: boolean;
  schema: z.ZodType;
  description?: string;
  default?: unknown;
  values?: string[];
  expects?: { form: string };
}>()(registry.attributesOf('risk')[0]);
is<string | undefined>()(registry.identityOf('risk'));
is<TagProcessor<unknown>[]>()(registry.childrenOf('feature'));
is<DocumentType | undefined>()(registry.typeNamed('Role'));
is<string>()(registry.pluralOf('role'));

// Builders and walkers

const page = new ContentBuilder(spec).within(document);
is<ContentBuilder>()(new ContentBuilder(spec, page.state, document));
has<{ spec: Spec; document: Document; atHome: boolean }>()(page);
is<string | undefined>()(page.anchorOf(tag));
is<Item>()(page.item(tag));
is<string>()(page.url('roles/user', 'top'));
is<string | undefined>()(page.href(target) ?? page.href(document));
is<Content[]>()(page.linkTo(target, 'label'));
is<Content[]>()(page.link({ text: 'a', target }, strong('label')));
is<Content[]>()(page.render(document.body));
is<Content[]>()(page.body(tag));
is<Content[]>()(page.attributes(tag, ['id']));
is<string>()(page.asset('a.png'));
page.attach({ path: 'public/a.txt', content: 'a' });
page.attach({ path: 'public/b.bin', content: { key: 'b', make: async () => new Uint8Array() } });

is<Content>()(paragraph('a', false, null, undefined, [code('b')], page.links(tag, 'owner')));
is<Content>()(block('div', { id: 'a', hidden: true }, inline('span', 'class-name', 'a')));
is<Content>()(details('Summary', fence('a', 'js'), bullets(['a'], true)));
is<Content>()(
  card({
    kind: 'a',
    anchor: 'a',
    title: 'A',
    badges: badge('a', 'status'),
    attributes: { id: 'a' },
  }),
);
is<Content[]>()(facts([['Label', 'value']]));
is<Content[]>()(table(['A'], [['a']]));

const bundle = new BundleBuilder(spec, document);
has<{ spec: Spec; document: Document }>()(bundle);
bundle.set('a', { b: [1, null] });
bundle.add('risks', row);
is<boolean>()(bundle.has('a'));
is<string>()(bundle.markdown(document.body));
is<string>()(bundle.text(tag));
is<Content[]>()(bundle.prose(document.body));
is<Record<string, unknown>>()(bundle.build());

const visitor: NodeVisitor = {
  matches: (node) => node.type === 'tag' && node.name === 'risk',
  visit: (node, { parent }) => (parent?.name === node.type ? 'skip-children' : 'continue'),
};
new AstWalker([visitor]).walk(document.body);
new AstWalker([visitor]).walk(tag.children, { parent: tag });
is<Tag[]>()(childTags(tag, 'criterion'));
is<'low' | 'high'>()(findTags(document.body, risk)[0].attributes.level);

declare const context: SidebarEntryContext;
has<{
  id: string;
  label: string;
  link: string;
  domain?: string;
  category?: string;
  status?: string;
}>()(context);
const entryOptions: SidebarEntryOpts = {
  label: 'A',
  collapsed: true,
  groupByDomain: true,
  groupByCategory: false,
  link: '/a',
  filter: ({ status }) => status !== 'draft',
  mapLabel: ({ label }) => label,
  sort: (a, b) => a.id.length - b.id.length,
};
const entries: SidebarEntry[] = [
  ['role', 'Roles'],
  ['feature', '', entryOptions],
];
const sidebar: SidebarItem[] = [
  { label: 'A', link: '/a', badge: 'New' },
  { label: 'B', collapsed: true, items: [], badge: { text: 'New', variant: 'tip' } },
];
const links = [
  { id: 'risks', label: 'Risks', link: '/risks', parts: [{ label: 'A', link: '/a' }] },
];
is<SidebarItem[]>()(
  new SidebarBuilder(spec, links).addEntries(entries).addChangelog().addInstructionsGroup().build(),
);

// The config

is<UserConfig>()(defineConfig(everyKey));
defineConfig({
  plugins: [plugin],
  sidebar: { entries, starspec: false, transform: (items) => [...sidebar, ...items] },
});
defineConfig({ plugins: plugin, taxonomy: ['a', { slug: 'b' }] });
// @ts-expect-error There is no such mode.
defineConfig({ mode: 'nonsense' });

const { config } = spec;
has<{
  root: string;
  contentDir: string;
  artifactDirs: string[];
  instructionsDir: string;
  outDir: string;
  docsDir: string;
  mode: string;
  title: string;
  site?: string;
  base: string;
  ignore: string[];
  taxonomy: { slug: string; label: string; children: object[] }[];
  categories: Record<string, string>;
  rules: Readonly<Record<string, Severity | 'off'>>;
  variables: Record<string, unknown>;
  diagrams: { engine: string };
  server: { allowedHosts: string[]; allowedOrigins: string[] };
  plugins: Plugin[];
  placeOfEntry?: (index: number) => string;
}>()(config);
has<{
  entries?: readonly SidebarEntry[];
  transform?: (items: SidebarItem[]) => SidebarItem[];
  starspec?: false | object;
}>()(config.sidebar);
has<{
  include?: string[];
  exclude?: string[];
  tests?: string[];
  reports?: string[];
  sourceUrl?: string;
}>()(config.trace);
