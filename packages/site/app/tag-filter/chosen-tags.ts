const STORAGE_KEY = 'starspec-tags';

function readStoredTags(): string[] {
  try {
    const value: unknown = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]');
    return Array.isArray(value) ? value.map(String) : [];
  } catch {
    return [];
  }
}

/**
 * Holds the filter's state, which persists across pages. The controls in the header and in the
 * phone menu both listen to it.
 */
class ChosenTags extends EventTarget {
  slugs: ReadonlySet<string> = new Set(readStoredTags());

  set(slugs: Iterable<string>): void {
    this.slugs = new Set(slugs);
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.slugs]));
    } catch {
      // Without storage, the choice lasts only for this page.
    }
    this.dispatchEvent(new Event('change'));
  }

  toggle(slug: string, chosen: boolean): void {
    this.set(chosen ? [...this.slugs, slug] : [...this.slugs].filter((each) => each !== slug));
  }
}

export const chosenTags = new ChosenTags();
