export type ExportMode = 'chrome' | 'clean';

const SCALE = 2;

/** A copy of the device at its full size, out of sight. The page's own may be scaled or hidden. */
function studioFor(device: HTMLElement, mode: ExportMode): [studio: HTMLElement, subject: Element] {
  const copy = device.cloneNode(true) as HTMLElement;
  const shown = device.closest('.wf-group') ?? device;
  const natural = parseFloat(getComputedStyle(device).getPropertyValue('--wf-viewport'));
  copy.style.cssText = `width:${natural || device.offsetWidth || shown.clientWidth}px;max-width:none`;
  const print = document.createElement('div');
  print.className = `wf-print wf-print--${mode}`;
  print.append(copy);
  if (mode === 'chrome') copy.classList.remove('wf-device--bare');
  const studio = document.createElement('div');
  studio.className = 'wf-studio';
  studio.inert = true;
  studio.append(print);
  return [studio, (mode === 'clean' && copy.querySelector('.wf-screen')) || print];
}

/** Saves a picture of a device as `<name>-<mode>.png`. */
export async function exportPng(
  device: HTMLElement,
  name: string,
  mode: ExportMode,
): Promise<void> {
  const { domToBlob } = await import('modern-screenshot');
  const [studio, subject] = studioFor(device, mode);
  document.body.append(studio);
  try {
    await document.fonts.ready;
    const blob = await domToBlob(subject, { scale: SCALE, type: 'image/png' });
    const link = document.createElement('a');
    link.href = URL.createObjectURL(blob);
    link.download = `${name}-${mode}.png`;
    link.click();
    // Safari reads the address some time after the click.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } finally {
    studio.remove();
  }
}
