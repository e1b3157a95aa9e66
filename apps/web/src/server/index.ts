export { startWeb } from './start-web.ts';
