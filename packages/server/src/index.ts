export { createMiddleware, type Middleware, type MiddlewareOptions } from './middleware';
export { type RunningServer, type ServerOptions, startServer } from './start-server';
