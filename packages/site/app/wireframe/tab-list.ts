/** Where an arrow key, Home or End leads in a row of things. Undefined for any other key. */
export function placeAfter(
  event: KeyboardEvent,
  current: number,
  count: number,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const places: Record<string, number> = {
    ArrowLeft: current - 1,
    ArrowRight: current + 1,
    Home: 0,
    End: count - 1,
  };
  return places[event.key];
}

/** Makes tabs of `tabs`, for pointer and keyboard. Returns the function that selects one. */
export function tabList(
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
      const place = placeAfter(event, index, tabs.length);
      if (place === undefined) return;
      event.preventDefault();
      const next = (place + tabs.length) % tabs.length;
      select(next);
      tabs[next]?.focus();
    });
  }
  return select;
}

/** Lets the `tabs` components of the wireframes in a viewer be switched. */
export function enableDrawnTabs(viewer: Element): void {
  for (const list of viewer.querySelectorAll<HTMLElement>('.wf-tabs__list')) {
    const tabs = [...list.querySelectorAll<HTMLElement>(':scope > .wf-tab')];
    const panels = list.parentElement?.querySelectorAll<HTMLElement>(':scope > .wf-tabs__panel');
    const select = tabList(list, tabs, [...(panels ?? [])]);
    select(tabs.findIndex((tab) => tab.classList.contains('wf-tab--active')));
    const mark = (): void =>
      tabs.forEach((tab) => tab.classList.toggle('wf-tab--active', tab.ariaSelected === 'true'));
    list.addEventListener('click', mark);
    list.addEventListener('keydown', mark);
  }
}
