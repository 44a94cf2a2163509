import { serveTasks } from '@ringshot/offload/serve';
import { createTasks } from './tasks';

serveTasks(self, createTasks());
