// The MCP server over HTTP and stdio, which loads the protocol SDK.
export { checkExposure, startServer, type RunningServer } from '../server/http-server.js';
export { serveOverStdio } from '../server/stdio.js';
