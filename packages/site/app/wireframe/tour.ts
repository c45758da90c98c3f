import { followHash } from './hash.js';
import { Player } from './player.js';
import { getIndexForKey } from './tab-list.js';

export class Tour extends Player {
  private dots: HTMLElement[] = [];

  protected override start(): void {
    this.dots = this.screens.map((screen, index) => {
      const dot = document.createElement('button');
      const title = screen.querySelector('.wf-player__title')?.textContent ?? '';
      dot.type = 'button';
      dot.title = dot.ariaLabel = `Stop ${index + 1}: ${title}`;
      dot.addEventListener('click', () => this.goToStop(index));
      return dot;
    });
    this.querySelector('.wf-player__dots')?.append(...this.dots);
    this.on('previous', () => this.goToStop(this.screenIndex - 1));
    this.on('next', () => this.goToStop(this.screenIndex + 1));
    document.addEventListener('keydown', (event) => this.onKeydown(event));
    this.show(0, true);
    followHash(this.screens, (screenIndex) => this.show(screenIndex));
  }

  protected override show(screenIndex: number, quietly?: boolean): void {
    super.show(screenIndex, quietly);
    this.enable('previous', screenIndex > 0);
    this.enable('next', screenIndex < this.dots.length - 1);
    this.dots.forEach((dot, index) => (dot.ariaCurrent = index === screenIndex ? 'step' : null));
  }

  private goToStop(screenIndex: number): void {
    if (!this.screens[screenIndex]) return;
    this.show(screenIndex);
    // Replacing the history entry keeps the URL shareable, and the browser's Back button still
    // leaves the page.
    history.replaceState(history.state, '', `#${encodeURIComponent(this.current.id)}`);
  }

  /**
   * The arrow keys also work while nothing has the focus. Home and End normally scroll the page, so
   * they work only when the focus is inside the tour.
   */
  private onKeydown(event: KeyboardEvent): void {
    const inside = this.contains(event.target as Node);
    const isUnfocusedArrow = event.target === document.body && event.key.startsWith('Arrow');
    const screenIndex = getIndexForKey(event, this.screenIndex, this.dots.length);
    if (screenIndex === undefined || event.defaultPrevented || !(inside || isUnfocusedArrow))
      return;
    event.preventDefault();
    this.goToStop(screenIndex);
  }
}
