import { keepFitted } from './fit.js';
import { Viewer } from './viewer.js';

/** Shows one of several screens. Without this script they are shown as a list. */
export class Player extends Viewer {
  protected screenIndex = 0;

  protected get screens(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(':scope > .wf-player__screen')];
  }

  protected override get current(): HTMLElement {
    return this.screens[this.screenIndex] ?? this;
  }

  protected show(screenIndex: number, quietly = false): void {
    const hadFocus = this.current.contains(document.activeElement);
    this.screenIndex = screenIndex;
    for (const [index, screen] of this.screens.entries()) screen.hidden = index !== screenIndex;
    const { current } = this;
    keepFitted(current);
    if (quietly) return;
    this.announce(current.querySelector('.wf-player__title')?.textContent ?? '');
    // Hiding the screen that held the focus would lose it, so the focus moves to the new screen.
    if (!hadFocus) return;
    current.tabIndex = -1;
    current.focus({ preventScroll: true });
  }
}
