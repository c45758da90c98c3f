/** Reports a call that cannot be answered. The message tells the caller how to fix the call. */
export class ToolError extends Error {
  constructor(
    readonly reason: 'not-found' | 'bad-arguments' | 'unknown-tool',
    message: string,
  ) {
    super(message);
  }
}
