import { followHash } from './hash.js';
import { Player } from './player.js';
import { placeAfter } from './tab-list.js';

export class Tour extends Player {
  private dots: HTMLElement[] = [];

  protected override start(): void {
    this.dots = this.screens.map((screen, index) => {
      const dot = document.createElement('button');
      const title = screen.querySelector('.wf-player__title')?.textContent ?? '';
      dot.type = 'button';
      dot.title = dot.ariaLabel = `Stop ${index + 1}: ${title}`;
      dot.addEventListener('click', () => this.go(index));
      return dot;
    });
    this.querySelector('.wf-player__dots')?.append(...this.dots);
    this.on('previous', () => this.go(this.place - 1));
    this.on('next', () => this.go(this.place + 1));
    document.addEventListener('keydown', (event) => this.steer(event));
    this.show(0, true);
    followHash(this.screens, (place) => this.show(place));
  }

  protected override show(place: number, quietly?: boolean): void {
    super.show(place, quietly);
    this.enable('previous', place > 0);
    this.enable('next', place < this.dots.length - 1);
    this.dots.forEach((dot, index) => (dot.ariaCurrent = index === place ? 'step' : null));
  }

  private go(place: number): void {
    if (!this.screens[place]) return;
    this.show(place);
    // The address can be shared, and the browser's Back still leaves the page.
    history.replaceState(history.state, '', `#${encodeURIComponent(this.current.id)}`);
  }

  /** The arrows work while nothing else has the focus. Home and End also scroll, so need it here. */
  private steer(event: KeyboardEvent): void {
    const inside = this.contains(event.target as Node);
    const free = event.target === document.body && event.key.startsWith('Arrow');
    const place = placeAfter(event, this.place, this.dots.length);
    if (place === undefined || event.defaultPrevented || !(inside || free)) return;
    event.preventDefault();
    this.go(place);
  }
}
