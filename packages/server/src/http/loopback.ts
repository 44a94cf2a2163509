import { isIPv4 } from 'node:net';

/** Whether an address or a host name can only mean this machine. */
export function isLoopback(host: string): boolean {
  const name = host.toLowerCase().replace(/^::ffff:/, '');
  if (isIPv4(name)) return name.startsWith('127.');
  return ['::1', '[::1]', 'localhost'].includes(name) || name.endsWith('.localhost');
}

/** A host as it stands in a URL. */
export function urlHost(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}
