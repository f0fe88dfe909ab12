import type { Task } from '../jobs/task'
import { growingMilpTask } from './milp/growing-milp'

export const CABLE_TASKS: Task<never, unknown, unknown>[] = [growingMilpTask]
