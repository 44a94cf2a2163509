import { assemble } from './assemble';
import type * as api from './index';
import { node } from './platform/node';

export const createScreenshots: typeof api.createScreenshots = (source, options) =>
  assemble(node, source, options);
