import { beforeEach, vi } from 'vitest';
import { Guides } from '@starspec/compiler/config';
import type { Source } from '@starspec/compiler/core';

const { list } = Guides.prototype;

/**
 * Skips the package's guides, which would take most of the time in a suite of many small projects
 * on disk.
 */
export function readOwnGuidesOnly(): void {
  beforeEach(() => {
    const spy = vi.spyOn(Guides.prototype, 'list').mockImplementation(function (this: Guides) {
      const source: Source = Reflect.get(this, 'source');
      return new Map([...list.call(this)].filter(([, path]) => source.kind(path)));
    });
    return () => spy.mockRestore();
  });
}
