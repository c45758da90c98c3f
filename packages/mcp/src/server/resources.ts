import {
  ResourceNotFoundError,
  type ListResourcesResult,
  type ReadResourceResult,
  type ResourceTemplateType,
} from '@modelcontextprotocol/server';
import type { Library } from '../library/library.js';
import { paginateByRef } from '../library/paging.js';
import { getCell, summariseBundle } from '../library/rows.js';
import { ToolError } from '../library/tool-error.js';
import { toCachedToon } from '../library/toon.js';
import { getDocument } from '../tools/get-document.js';
import { getFreshness, type LibraryGetter } from '../tools/tool.js';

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
  const { page, next } = paginateByRef([...library.documents], cursor, PAGE_SIZE);
  const resources = page.map(([ref, bundle]) => ({
    uri: SCHEME + ref.split('/').map(encodeURIComponent).join('/'),
    name: ref,
    title: getCell(bundle, 'title'),
    description: summariseBundle(bundle),
    mimeType,
  }));
  return { resources, nextCursor: next };
}

export async function readResource(
  uri: string,
  getLibrary: LibraryGetter,
): Promise<ReadResourceResult> {
  try {
    const input = { id: decodeURIComponent(uri) };
    const data = await getDocument.run(input, await getLibrary(getFreshness(getDocument, input)));
    return { contents: [{ uri, mimeType, text: toCachedToon(data) }] };
  } catch (error) {
    if (error instanceof ToolError) throw new ResourceNotFoundError(uri, error.message);
    throw error instanceof URIError ? new ResourceNotFoundError(uri) : error;
  }
}
