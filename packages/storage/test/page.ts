import * as storage from '@ringshot/storage';
import { atlas, makeShot } from './make-shot';

Object.assign(globalThis, storage, { atlas, makeShot });
