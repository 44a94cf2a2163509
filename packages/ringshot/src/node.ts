import { assemble } from './assemble';
import { openInNode } from './darkroom/node';
import type * as api from './index';
import { onUncaught } from './triggers/node-uncaught';

export const createScreenshots: typeof api.createScreenshots = (source, options) =>
  assemble(source, options, openInNode, onUncaught);
