import { parentPort } from 'node:worker_threads';
import { serveTasks } from '@ringshot/offload/serve';
import { createTasks } from './tasks';

serveTasks(parentPort, createTasks());
