import { keepFitted } from './fit.js';
import { Viewer } from './viewer.js';

/** Shows one of several screens. Without this script they stand in a list. */
export class Player extends Viewer {
  protected place = 0;

  protected get screens(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(':scope > .wf-player__screen')];
  }

  protected override get current(): HTMLElement {
    return this.screens[this.place] ?? this;
  }

  protected show(place: number, quietly = false): void {
    const hadFocus = this.current.contains(document.activeElement);
    this.place = place;
    for (const [index, screen] of this.screens.entries()) screen.hidden = index !== place;
    const { current } = this;
    keepFitted(current);
    if (quietly) return;
    this.announce(current.querySelector('.wf-player__title')?.textContent ?? '');
    // The focus would be lost with the screen that held it.
    if (!hadFocus) return;
    current.tabIndex = -1;
    current.focus({ preventScroll: true });
  }
}
