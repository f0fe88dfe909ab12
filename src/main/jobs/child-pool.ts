import { StoppedError } from '../../core/errors'
import type { Task, Workers } from '../../core/jobs/task'
import { Child, type ChildOptions, type Order } from './child'

/** The processes of one job. They are started as they are needed, and kept for further tasks. */
export class ChildPool implements Workers {
  private children: Child[] = []
  private readonly waiting: Order[] = []
  private closed = false

  constructor(
    readonly count: number,
    private readonly options: ChildOptions,
  ) {}

  /** Starts children ahead of their tasks, so that they load while the job is being prepared. */
  warm(count: number): void {
    while (this.children.length < Math.min(count, this.count)) this.startChild()
  }

  run<Input, Output, Progress>(
    task: Task<Input, Output, Progress>,
    input: Input,
    onProgress?: (progress: Progress) => void,
  ): Promise<Output> {
    if (this.closed) return Promise.reject(new StoppedError('Stopped'))
    return new Promise((resolve, reject) => {
      this.waiting.push({ taskName: task.name, input, onProgress, resolve, reject } as Order)
      this.assign()
    })
  }

  /** Kills the busy children and rejects every unfinished task. New tasks are still taken. */
  stop(): void {
    const stopped = new StoppedError('Stopped')
    for (const order of this.waiting.splice(0)) order.reject(stopped)
    for (const child of this.children) if (child.state === 'busy') child.kill(stopped)
  }

  close(): void {
    this.closed = true
    this.stop()
    for (const child of this.children) child.kill(undefined)
  }

  private assign(): void {
    this.children = this.children.filter(({ state }) => state !== 'ended')
    while (this.waiting.length > 0) {
      const idle = this.children.find(({ state }) => state === 'idle')
      if (!idle && this.children.length >= this.count) return
      const child = idle ?? this.startChild()
      child.take(this.waiting.splice(0, 1)[0])
    }
  }

  private startChild(): Child {
    const child = new Child(this.options, () => this.assign())
    this.children.push(child)
    return child
  }
}
