function targetOfHash(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** Shows the panel that holds what the address points at, now and whenever the address changes. */
export function followHash(panels: readonly HTMLElement[], show: (index: number) => void): void {
  const follow = (): void => {
    const target = targetOfHash();
    const index = panels.findIndex((panel) => panel.contains(target));
    if (index === -1) return;
    show(index);
    // The browser could not scroll to it while it was hidden, and the tools stand above it.
    panels[index]?.parentElement?.scrollIntoView();
  };
  follow();
  addEventListener('hashchange', follow);
}
