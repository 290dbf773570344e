import { fileTasks } from '../batch/file-task.js';
import { groupTasks } from '../file/shared-groups.js';
import { fromPortable, type PortableSettings } from '../transform/origin.js';
import type { Tasks } from './pool.js';

/** A worker serves one run, so it makes its transforms once. */
export async function transformTasks(portable: PortableSettings): Promise<Tasks> {
  const settings = await fromPortable(portable);
  return { ...fileTasks(settings), ...groupTasks(settings) };
}
