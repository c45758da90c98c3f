const POLL_MS = 5000;

/** The counts are missing when the server requires a token. */
interface HealthResponse {
  documents?: number;
  errors?: number;
}

/** Shows whether the MCP server answers. It has an origin to call only under `starspec dev`. */
class McpIndicator extends HTMLElement {
  private timer?: number;

  connectedCallback(): void {
    const { origin } = this.dataset;
    if (!origin) return;
    void this.poll(origin);
    this.timer = window.setInterval(() => void (document.hidden || this.poll(origin)), POLL_MS);
  }

  disconnectedCallback(): void {
    clearInterval(this.timer);
  }

  private async poll(origin: string): Promise<void> {
    try {
      const response = await fetch(`${origin}/mcp/health`, {
        signal: AbortSignal.timeout(POLL_MS),
      });
      if (!response.ok) throw new Error(response.statusText);
      const { documents, errors } = (await response.json()) as HealthResponse;
      const counts = documents === undefined ? '' : ` Documents: ${documents}. Errors: ${errors}.`;
      this.show(errors ? 'errors' : 'online', `is running at ${origin}/mcp.${counts}`);
    } catch {
      this.show('offline', `does not answer at ${origin}/mcp.`);
    }
  }

  private show(state: string, text: string): void {
    this.dataset.state = state;
    this.querySelector('a')?.setAttribute('title', `MCP ${text}`);
    const status = this.querySelector('[role=status]');
    // Setting the same text again would have a screen reader repeat it.
    if (status && status.textContent !== ` ${text}`) status.textContent = ` ${text}`;
  }
}

customElements.define('ss-mcp-indicator', McpIndicator);

export {};
