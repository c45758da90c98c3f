export type ExportMode = 'chrome' | 'clean';

const SCALE = 2;

/**
 * Creates a full-size, off-screen copy of the device, because the one on the page may be scaled or
 * hidden.
 */
function createOffscreenCopy(
  device: HTMLElement,
  mode: ExportMode,
): [container: HTMLElement, subject: Element] {
  const copy = device.cloneNode(true) as HTMLElement;
  const shown = device.closest('.wf-group') ?? device;
  const natural = parseFloat(getComputedStyle(device).getPropertyValue('--wf-viewport'));
  copy.style.cssText = `width:${natural || device.offsetWidth || shown.clientWidth}px;max-width:none`;
  const print = document.createElement('div');
  print.className = `wf-print wf-print--${mode}`;
  print.append(copy);
  if (mode === 'chrome') copy.classList.remove('wf-device--bare');
  const container = document.createElement('div');
  container.className = 'wf-studio';
  container.inert = true;
  container.append(print);
  return [container, (mode === 'clean' && copy.querySelector('.wf-screen')) || print];
}

/** Saves a picture of a device as `<name>-<mode>.png`. */
export async function exportPng(
  device: HTMLElement,
  name: string,
  mode: ExportMode,
): Promise<void> {
  const { domToBlob } = await import('modern-screenshot');
  const [container, subject] = createOffscreenCopy(device, mode);
  document.body.append(container);
  try {
    await document.fonts.ready;
    const blob = await domToBlob(subject, { scale: SCALE, type: 'image/png' });
    const link = document.createElement('a');
    link.href = URL.createObjectURL(blob);
    link.download = `${name}-${mode}.png`;
    link.click();
    // Safari reads the object URL some time after the click.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } finally {
    container.remove();
  }
}
