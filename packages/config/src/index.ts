export * from './object';
export { parseConfig } from './parse-config';
