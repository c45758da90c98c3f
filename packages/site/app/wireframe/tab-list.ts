/** Returns the index that an arrow key, Home or End moves to, or undefined for any other key. */
export function getIndexForKey(
  event: KeyboardEvent,
  current: number,
  count: number,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const indexByKey: Record<string, number> = {
    ArrowLeft: current - 1,
    ArrowRight: current + 1,
    Home: 0,
    End: count - 1,
  };
  return indexByKey[event.key];
}

/** Makes `tabs` work by pointer and keyboard. Returns a function that selects a tab. */
export function setUpTabList(
  list: HTMLElement,
  tabs: readonly HTMLElement[],
  panels: readonly HTMLElement[],
): (index: number) => void {
  const select = (chosen: number): void => {
    for (const [index, tab] of tabs.entries()) {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      panels[index]?.toggleAttribute('hidden', index !== chosen);
    }
  };
  list.role = 'tablist';
  for (const [index, tab] of tabs.entries()) {
    tab.role = 'tab';
    tab.addEventListener('click', () => select(index));
    tab.addEventListener('keydown', (event) => {
      const targetIndex = getIndexForKey(event, index, tabs.length);
      if (targetIndex === undefined) return;
      event.preventDefault();
      const next = (targetIndex + tabs.length) % tabs.length;
      select(next);
      tabs[next]?.focus();
    });
  }
  return select;
}

/** Makes the `tabs` components in a viewer's wireframes interactive. */
export function enableWireframeTabs(viewer: Element): void {
  for (const list of viewer.querySelectorAll<HTMLElement>('.wf-tabs__list')) {
    const tabs = [...list.querySelectorAll<HTMLElement>(':scope > .wf-tab')];
    const panels = list.parentElement?.querySelectorAll<HTMLElement>(':scope > .wf-tabs__panel');
    const select = setUpTabList(list, tabs, [...(panels ?? [])]);
    select(tabs.findIndex((tab) => tab.classList.contains('wf-tab--active')));
    const markActiveTab = (): void =>
      tabs.forEach((tab) => tab.classList.toggle('wf-tab--active', tab.ariaSelected === 'true'));
    list.addEventListener('click', markActiveTab);
    list.addEventListener('keydown', markActiveTab);
  }
}
