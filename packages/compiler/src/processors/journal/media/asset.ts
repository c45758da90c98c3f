import { posix } from 'node:path';
import { z } from 'zod';
import { createRefSchema } from '../../../core/attributes.js';
import type { Report } from '../../../core/diagnostic.js';
import { defineTag } from '../../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../../core/tag.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { block, inline, line } from '../../../render/elements.js';
import { toBlockContent, toNodes, toPhrasingContent } from '../../../render/markdown/children.js';
import { isWebUrl } from '../common/web-url.js';
import { addCompanionReferences } from './companions.js';
import { parseCssLength } from './css-values.js';

const attributes = z.object({
  type: z.enum(['image', 'audio', 'video', 'html']).describe('What kind of file it is'),
  src: createRefSchema({ form: 'asset' }).describe(
    'A file, from this one or the root, or a web address',
  ),
  embed: z.enum(['show', 'link']).default('show').describe('Whether it is shown or linked to'),
  alt: z.string().optional().describe('What it shows, for those who cannot see it'),
  caption: z.string().optional().describe('The line under it, or the text of its link'),
  width: z.string().optional().describe('Pixels, or a length such as `60%` or `20rem`'),
  height: z.string().optional().describe('The same, for the frame of an HTML page'),
  align: z
    .enum(['left', 'center', 'right'])
    .optional()
    .describe('Text flows around left and right'),
});

type Dimension = 'width' | 'height';
type AssetTag = Tag<z.infer<typeof attributes>, Record<Dimension, string | undefined>>;

function checkAlt(tag: Tag<AssetTag['attributes']>, report: Report): void {
  const { type, embed, alt } = tag.attributes;
  if (type !== 'image' || embed === 'link' || alt !== undefined) return;
  report({
    code: 'missing-attribute',
    at: tag.at,
    message: 'An image that is shown needs "alt".',
    hint: 'Say what it shows in alt="…", or write alt="" if it is only decoration.',
  });
}

function validateLength(
  tag: Tag<AssetTag['attributes']>,
  dimension: Dimension,
  report: Report,
): string | undefined {
  const written = tag.attributes[dimension];
  const safe = written && parseCssLength(written);
  if (!written || safe) return safe || undefined;
  report({
    code: 'invalid-value',
    at: getAttributePosition(tag, dimension),
    message: `"${written}" is not a ${dimension}.`,
    hint: 'Write a number of pixels, or a length such as "60%" or "20rem".',
  });
  return undefined;
}

function publishAsset(tag: AssetTag, page: ContentBuilder): string | undefined {
  const { src } = tag.attributes;
  if (isWebUrl(src)) return src;
  const [file] = page.spec.links(page.document, tag, 'src');
  if (!file?.target) return undefined;
  for (const { target } of page.spec.links(page.document, tag, 'companion')) {
    if (target) page.asset(target.path);
  }
  return page.asset(file.target.path);
}

function renderMedia(tag: AssetTag, src: string, name: string): Content {
  const { type, alt } = tag.attributes;
  if (type === 'image') return line('img', { src, alt: alt ?? '', loading: 'lazy' });
  // Without `allow-same-origin`, the frame's scripts cannot reach the parent page, its storage or
  // its cookies.
  const frame = { src, title: name, sandbox: 'allow-scripts', loading: 'lazy' };
  const style = tag.parsed?.height && `height: ${tag.parsed.height}`;
  if (type === 'html') return line('iframe', { ...frame, style, referrerpolicy: 'no-referrer' });
  const media = { src, controls: true, preload: 'metadata', 'aria-label': name };
  return line(type === 'audio' ? 'audio' : 'video', media, inline('a', { href: src }, name));
}

export const asset = defineTag({
  name: 'asset',
  description:
    'An image, a recording, a video or an HTML page. A local file is copied to the site.',
  diff: { asProse: true },
  attributes,
  inline: true,
  parse(tag, context) {
    checkAlt(tag, context.report);
    if (tag.attributes.type === 'html') addCompanionReferences(tag, context);
    const width = validateLength(tag, 'width', context.report);
    return { width, height: validateLength(tag, 'height', context.report) };
  },
  bundlePath: 'assets',
  context: { when: [] },
  row(tag, { embed, width, height, align, ...row }, bundle) {
    const [file] = bundle.spec.links(bundle.document, tag, 'src');
    return { ...row, src: file?.target?.path ?? tag.attributes.src };
  },
  render(tag, page) {
    const { type, src, embed, alt, caption, align } = tag.attributes;
    const url = publishAsset(tag, page);
    const body = toPhrasingContent(page.body(tag));
    const words = toNodes([caption, caption && body.length > 0 && ' ', body]);
    const name = alt || caption || posix.basename(src.replaceAll('\\', '/'));
    if (!url) return words.length > 0 ? words : toNodes(alt);
    if (embed === 'link') {
      const link = inline('a', { class: 'ss-asset-link', href: url }, words.length ? words : name);
      return tag.inline ? link : toBlockContent(inline('p', {}, link));
    }
    const figureAttributes = {
      class: 'ss-asset',
      'data-type': type,
      'data-align': align,
      style: tag.parsed?.width && `width: ${tag.parsed.width}`,
    };
    // HTML does not allow a `figure` inside a paragraph.
    const [frame, note] = tag.inline ? ['span', 'small'] : ['figure', 'figcaption'];
    return block(
      frame,
      figureAttributes,
      renderMedia(tag, url, name),
      words.length > 0 && line(note, {}, words),
    );
  },
});
