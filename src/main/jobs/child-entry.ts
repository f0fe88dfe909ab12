import { constants, setPriority } from 'node:os'
import { TASKS } from '../../core/jobs/tasks'
import { serveTasks } from './serve-tasks'

try {
  // A search takes every core, and the window must still answer at once.
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL)
} catch {
  // It already runs at a lower priority, which it may not raise.
}
serveTasks(TASKS)
