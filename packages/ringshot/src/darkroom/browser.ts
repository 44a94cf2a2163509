import { launchWebWorker } from '@ringshot/offload/browser';
import type { Stations } from '../stations';
import { type Darkroom, openDarkroom } from './darkroom';
import { fetchConfig } from './fetch-config';
import { fetchFile } from './fetch-file';

export function openInBrowser(stations: Stations): Promise<Darkroom> {
  return openDarkroom(stations, {
    loadConfig: fetchConfig,
    readFile: fetchFile,
    defaultSink: async (_config, server) => (await import('./browser-sink')).chooseSink(server),
    launchWorker: launchWebWorker,
  });
}
