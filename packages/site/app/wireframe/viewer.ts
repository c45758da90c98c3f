import { exportPng, type ExportMode } from './export-png.js';
import { keepFitted } from './fit.js';
import { enableWireframeTabs } from './tab-list.js';

/** Shows a wireframe with its toolbar. The prototype and tour players extend this class. */
export class Viewer extends HTMLElement {
  private started = false;
  private readonly status = document.createElement('span');

  connectedCallback(): void {
    if (this.started) return;
    this.started = true;
    this.status.role = 'status';
    this.status.className = 'sr-only';
    this.querySelector('.wf-viewer__bar')?.append(this.status);
    this.on('export-chrome', (button) => void this.save('chrome', button));
    this.on('export-clean', (button) => void this.save('clean', button));
    enableWireframeTabs(this);
    keepFitted(this);
    this.start?.();
  }

  protected start?(): void;

  /** The part that is showing, whose `data-name` names the exported file. */
  protected get current(): HTMLElement {
    return this;
  }

  protected announce(text: string): void {
    this.status.className = 'sr-only';
    this.status.textContent = text;
  }

  protected on(command: string, run: (button: HTMLElement) => void): void {
    const button = this.findToolButton(command);
    button?.addEventListener('click', () => button.ariaDisabled !== 'true' && run(button));
  }

  /**
   * Uses `aria-disabled`, because `disabled` would take the keyboard focus away from the button.
   */
  protected enable(command: string, enabled: boolean): void {
    this.findToolButton(command)?.setAttribute('aria-disabled', String(!enabled));
  }

  private findToolButton(command: string): HTMLElement | null {
    return this.querySelector(`[data-wf-command="${command}"]`);
  }

  private async save(mode: ExportMode, button: HTMLElement): Promise<void> {
    const device = this.current.querySelector<HTMLElement>('.wf-device');
    if (!device) return;
    button.ariaDisabled = 'true';
    try {
      await exportPng(device, this.current.dataset.name ?? 'wireframe', mode);
      this.announce('The PNG is saved.');
    } catch (error) {
      this.announce('The browser could not make the PNG.');
      this.status.className = 'wf-viewer__fault';
      console.error(error);
    } finally {
      button.ariaDisabled = 'false';
    }
  }
}
