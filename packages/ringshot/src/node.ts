import { onUncaught } from './1-request/triggers/node-uncaught';
import { createShots } from './create-shots';
import type * as api from './index';
import { loadInNode } from './set-up/node';

export const createScreenshots: typeof api.createScreenshots = (source, options) =>
  createShots(source, options, loadInNode, onUncaught);
