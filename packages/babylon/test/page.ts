import { Engine } from './babylon';
import { CROPS } from './crop-scenarios';
import { ISOLATION } from './isolate-scenarios';

globalThis.game = { ...CROPS, ...ISOLATION, version: () => Engine.Version };
