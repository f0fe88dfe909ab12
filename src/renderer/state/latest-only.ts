/** Runs one job at a time. Of those handed over meanwhile, only the last is run. */
export function latestOnly(): (job: () => Promise<void>) => void {
  let next: (() => Promise<void>) | undefined
  let running = false
  const drain = async (): Promise<void> => {
    running = true
    try {
      while (next) {
        const job = next
        next = undefined
        await job()
      }
    } finally {
      running = false
    }
  }
  return (job) => {
    next = job
    if (!running) void drain()
  }
}
