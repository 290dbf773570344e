// The entry point of a worker thread. One that is given no settings only deflates, and never loads the engine.
import { workerData } from 'node:worker_threads';
import type { PortableSettings } from '../transform/origin.js';
import { deflateTasks } from './deflate-tasks.js';
import { serve } from './serve.js';

const settings = workerData as PortableSettings | undefined;
serve(settings ? await (await import('./transform-tasks.js')).transformTasks(settings) : deflateTasks);
