export { serveEditor } from './protocol/server.ts';
