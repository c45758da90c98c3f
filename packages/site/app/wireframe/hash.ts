function getHashTarget(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/**
 * Shows the panel that contains the target of the URL's hash, now and whenever the hash changes.
 */
export function followHash(panels: readonly HTMLElement[], show: (index: number) => void): void {
  const follow = (): void => {
    const target = getHashTarget();
    const index = panels.findIndex((panel) => panel.contains(target));
    if (index === -1) return;
    show(index);
    // The browser could not scroll to the target while it was hidden. Scrolling to the panel's
    // parent also shows the toolbar above it.
    panels[index]?.parentElement?.scrollIntoView();
  };
  follow();
  addEventListener('hashchange', follow);
}
