import { onChoice } from './choices.js';

/** Scales a device that is wider than its stage, so that it keeps the layout of its full width. */
function fit(stage: Element): void {
  const device = stage.querySelector<HTMLElement>('.wf-device');
  if (!device || stage.clientWidth === 0) return;
  const { paddingLeft, paddingRight } = getComputedStyle(stage);
  const availableWidth = stage.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - 1;
  const viewportWidth = parseFloat(getComputedStyle(device).getPropertyValue('--wf-viewport'));
  device.style.zoom = viewportWidth > availableWidth ? String(availableWidth / viewportWidth) : '';
}

const stages = new Set<Element>();

// Scaling changes the stage's height, which a ResizeObserver callback may not do in the same frame.
const observer = new ResizeObserver((entries) =>
  requestAnimationFrame(() => entries.forEach(({ target }) => fit(target))),
);

onChoice('viewport', () => stages.forEach(fit));

/**
 * Fits each device in a viewer now, and again whenever the available width or the chosen viewport
 * changes.
 */
export function keepFitted(viewer: Element): void {
  for (const stage of viewer.querySelectorAll('.wf-stage')) {
    stages.add(stage);
    observer.observe(stage);
    fit(stage);
  }
}
