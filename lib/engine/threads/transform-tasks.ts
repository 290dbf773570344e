import { fileTasks } from '../batch/file-task.js';
import { groupTasks } from '../file/shared-groups.js';
import { fromPortable, type PortableSettings } from '../transform/origin.js';
import { forbidExit, trapStrayErrors } from '../transform/plugin-faults.js';
import { NO_TASK, type Reply, type Tasks } from './pool.js';

/** A worker serves one run, so it makes its transforms once. */
export async function transformTasks(
  portable: PortableSettings,
  reply: (...message: Reply) => void,
): Promise<Tasks> {
  forbidExit();
  trapStrayErrors(portable.origins, (message) => reply(NO_TASK, undefined, message));
  const settings = await fromPortable(portable);
  return { ...fileTasks(settings), ...groupTasks(settings) };
}
