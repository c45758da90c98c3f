import { evaluate } from '@mdx-js/mdx';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';

type Props = Record<string, unknown>;
type Html = { html: string };

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const VOID = new Set(['br', 'hr', 'img', 'input', 'source', 'wbr']);
const INLINE = /<\/?(?:a|cite|code|del|em|span|strong|sup)(?: [^>]*)?>/g;
const Fragment = Symbol('Fragment');

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => ESCAPES[character]!);

function htmlOf(child: unknown): string {
  if (Array.isArray(child)) return child.map(htmlOf).join('');
  return typeof child === 'string' ? escape(child) : ((child as Html | undefined)?.html ?? '');
}

function jsx(type: unknown, { children, ...props }: Props): Html {
  if (typeof type === 'function') return type({ children, ...props });
  if (typeof type !== 'string') return { html: htmlOf(children) };
  const attributes = Object.entries(props).map(([name, value]) =>
    value === true ? ` ${name}` : ` ${name}="${escape(String(value))}"`,
  );
  const opening = `<${type}${attributes.join('')}>`;
  return { html: VOID.has(type) ? opening : `${opening}${htmlOf(children)}</${type}>` };
}

/** Evaluates a page as MDX, with the syntax extensions that Starlight turns on. */
export async function renderMdx(page: string): Promise<string> {
  const { default: content } = await evaluate(page.replace(/^---\n[^]*?\n---\n/, ''), {
    Fragment,
    jsx,
    jsxs: jsx,
    elementAttributeNameCase: 'html',
    tableCellAlignToStyle: false,
    remarkPlugins: [remarkGfm, remarkDirective],
  });
  return htmlOf(content({}));
}

/** What a reader sees, on one line. */
export function textOfHtml(html: string): string {
  return html
    .replace(INLINE, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(?:amp|lt|gt|quot);/g, (entity) =>
      Object.keys(ESCAPES).find((key) => ESCAPES[key] === entity)!,
    )
    .replace(/[ \t\n]+/g, ' ')
    .trim();
}
