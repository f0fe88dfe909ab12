import type { Task } from '../jobs/task'
import { annealTask, boundTask, recombineTask, startTask } from './auto/auto-tasks'
import { growingMilpTask } from './milp/growing-milp'

export const CABLE_TASKS: Task<never, unknown, unknown>[] = [
  startTask,
  annealTask,
  recombineTask,
  boundTask,
  growingMilpTask,
]
