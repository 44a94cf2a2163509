// A module of its own, so that the TOML parser loads only where there is a file to parse.
export { parseConfig } from '@ringshot/config';
