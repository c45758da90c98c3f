import { followHash } from './hash.js';
import { Player } from './player.js';
import { reverseTransition, playTransition } from './transition.js';

/** Elements on a screen that handle clicks themselves, although they are not hotspots. */
const INTERACTIVE_ELEMENTS = 'summary, .wf-tab';

export class Prototype extends Player {
  private backStack: { place: number; transition: string }[] = [];

  protected override start(): void {
    for (const hotspot of this.querySelectorAll<HTMLElement>('.wf-screen [data-wf-target]')) {
      hotspot.role ??= 'link';
      if (!hotspot.hasAttribute('tabindex')) hotspot.tabIndex = 0;
      if (!hotspot.textContent?.trim()) hotspot.ariaLabel = hotspot.dataset.wfId ?? null;
    }
    // The listener runs in the capture phase, so that a tab that is also a hotspot navigates
    // without switching.
    this.addEventListener('click', (event) => this.onPress(event), { capture: true });
    this.addEventListener('keydown', (event) => {
      const onHotspot = (event.target as Element).matches('.wf-screen [data-wf-target]');
      if (onHotspot && (event.key === 'Enter' || event.key === ' ')) this.onPress(event);
    });
    this.on('back', () => {
      const last = this.backStack.pop();
      if (last) this.move(last.place, reverseTransition(last.transition));
    });
    this.on('restart', () => this.restartAt(0));
    this.restartAt(0, true);
    followHash(this.screens, (place) => this.restartAt(place));
  }

  protected override show(place: number, quietly?: boolean): void {
    super.show(place, quietly);
    this.enable('back', this.backStack.length > 0);
    this.enable('restart', this.backStack.length > 0 || place > 0);
  }

  private restartAt(place: number, quietly?: boolean): void {
    this.backStack = [];
    this.show(place, quietly);
  }

  private move(place: number, transition: string): void {
    const from = this.current;
    this.show(place);
    playTransition(transition, from, this.current);
  }

  private onPress(event: Event): void {
    const pressed = event.target as Element;
    const hotspot = pressed.closest<HTMLElement>('[data-wf-target]');
    if (!hotspot) {
      if (pressed.closest('.wf-screen') && !pressed.closest(INTERACTIVE_ELEMENTS))
        this.flashHotspots();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    const { wfTarget, wfTransition: transition = 'none' } = hotspot.dataset;
    this.backStack.push({ place: this.screenIndex, transition });
    const place = this.screens.findIndex(({ id }) => id === wfTarget);
    this.move(place, transition);
  }

  /** Highlights the hotspots after a click that missed them all. */
  private flashHotspots(): void {
    const highlight = { outline: '3px solid #2f7df6', outlineOffset: '2px' };
    const frames = [
      highlight,
      { ...highlight, offset: 0.6 },
      { ...highlight, outline: '3px solid transparent' },
    ];
    for (const hotspot of this.current.querySelectorAll('.wf-screen [data-wf-target]')) {
      hotspot.animate(frames, { duration: 900, id: 'hint' });
    }
  }
}
