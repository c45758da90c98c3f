/** Rejects a request before it reaches a tool. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
    /** The JSON-RPC error code. */
    readonly code = -32000,
  ) {
    super(message);
  }
}
