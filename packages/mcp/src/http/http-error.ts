/** A request that is turned away before it reaches a tool. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
    /** JSON-RPC's code for it. */
    readonly code = -32000,
  ) {
    super(message);
  }
}
