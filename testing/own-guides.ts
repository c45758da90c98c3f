import { beforeEach, vi } from 'vitest';
import type { Source } from '@starspec/compiler/core/source.js';
import { Guides } from '@starspec/compiler/readers/guides.js';

const { list } = Guides.prototype;

/** For a suite of many small projects on disk, where the package's guides would take the time. */
export function readOwnGuidesOnly(): void {
  beforeEach(() => {
    const spy = vi.spyOn(Guides.prototype, 'list').mockImplementation(function (this: Guides) {
      const source: Source = Reflect.get(this, 'source');
      return new Map([...list.call(this)].filter(([, path]) => source.kind(path)));
    });
    return () => spy.mockRestore();
  });
}
