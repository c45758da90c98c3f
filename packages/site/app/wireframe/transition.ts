const TIMING = { duration: 320, easing: 'cubic-bezier(0.2, 0, 0, 1)' };

const shift = (from: number, to: number): Keyframe[] => [
  { translate: `${from}% 0` },
  { translate: `${to}% 0` },
];

/**
 * The keyframes of each transition: the new screen enters on top while the old one leaves
 * underneath.
 */
const KEYFRAMES = new Map<string, [enter: Keyframe[], leave: Keyframe[]]>([
  ['fade', [[{ opacity: 0 }, { opacity: 1 }], []]],
  ['slide', [shift(100, 0), shift(0, -30)]],
  ['slide-back', [shift(-100, 0), shift(0, 30)]],
]);

const OPPOSITES = new Map([
  ['slide', 'slide-back'],
  ['slide-back', 'slide'],
]);

export function reverseTransition(transition: string): string {
  return OPPOSITES.get(transition) ?? transition;
}

/** Plays a transition between the screens of two panels. `to` must already be showing. */
export function playTransition(transition: string, from: Element, to: Element): void {
  const keyframes = KEYFRAMES.get(transition);
  const [before, after] = [from, to].map((panel) => panel.querySelector('.wf-screen:not([inert])'));
  if (!keyframes || !before || !after || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return;
  const [enter, leave] = keyframes;
  const outgoingCopy = before.cloneNode(true) as HTMLElement;
  outgoingCopy.inert = true;
  after.before(outgoingCopy);
  outgoingCopy.animate(leave, TIMING);
  const animation = after.animate(enter, { ...TIMING, id: transition });
  animation.onfinish = animation.oncancel = () => outgoingCopy.remove();
}
