const STORAGE_KEY = 'starspec-tags';

function stored(): string[] {
  try {
    const value: unknown = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]');
    return Array.isArray(value) ? value.map(String) : [];
  } catch {
    return [];
  }
}

/** The filter's state. It lasts from page to page, and both copies of the control follow it. */
class ChosenTags extends EventTarget {
  slugs: ReadonlySet<string> = new Set(stored());

  set(slugs: Iterable<string>): void {
    this.slugs = new Set(slugs);
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.slugs]));
    } catch {
      // Without storage, the choice lasts for this page.
    }
    this.dispatchEvent(new Event('change'));
  }

  toggle(slug: string, chosen: boolean): void {
    this.set(chosen ? [...this.slugs, slug] : [...this.slugs].filter((each) => each !== slug));
  }
}

export const chosenTags = new ChosenTags();
