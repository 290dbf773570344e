// The entry point of a worker thread. It serves one run, so it makes its transforms once.
import { workerData } from 'node:worker_threads';
import { fileTasks } from '../batch/file-task.js';
import { groupTasks } from '../file/shared-groups.js';
import { fromPortable, type PortableSettings } from '../transform/origin.js';
import { serve } from './serve.js';

const settings = await fromPortable(workerData as PortableSettings);
serve({ ...fileTasks(settings), ...groupTasks(settings) });
