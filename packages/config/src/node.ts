export { loadConfig } from './node/load-config';
