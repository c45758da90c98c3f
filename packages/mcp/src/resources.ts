import {
  ResourceNotFoundError,
  type ListResourcesResult,
  type ReadResourceResult,
  type ResourceTemplateType,
} from '@modelcontextprotocol/server';
import type { Library } from './library.js';
import { pageOf } from './paging.js';
import { cell, summaryOf } from './rows.js';
import { getDocument } from './tools/get-document.js';
import { Refusal } from './tools/tool.js';
import { toonOf } from './toon.js';

const SCHEME = 'starspec://';
const mimeType = 'text/toon';
const PAGE_SIZE = 500;

export const RESOURCE_TEMPLATE: ResourceTemplateType = {
  name: 'document',
  uriTemplate: `${SCHEME}{+ref}`,
  description: 'type/id, type/id#item, aggregate/id or starspec/…',
  mimeType,
};

export function listResources(library: Library, cursor?: string): ListResourcesResult {
  const { page, next } = pageOf([...library.documents], cursor, PAGE_SIZE);
  const resources = page.map(([ref, bundle]) => ({
    uri: SCHEME + ref.split('/').map(encodeURIComponent).join('/'),
    name: ref,
    title: cell(bundle, 'title'),
    description: summaryOf(bundle),
    mimeType,
  }));
  return { resources, nextCursor: next };
}

export async function readResource(uri: string, library: Library): Promise<ReadResourceResult> {
  try {
    const data = await getDocument.run({ id: decodeURIComponent(uri) }, library);
    return { contents: [{ uri, mimeType, text: toonOf(data) }] };
  } catch (error) {
    if (error instanceof Refusal) throw new ResourceNotFoundError(uri, error.message);
    throw error instanceof URIError ? new ResourceNotFoundError(uri) : error;
  }
}
