export interface Throttle {
  /** Acts now if it has not acted lately, else once when the interval is over. */
  request(): void
  cancel(): void
}

export function throttle(intervalMs: number, act: () => void): Throttle {
  let resting: NodeJS.Timeout | undefined
  let wanted = false
  function request(): void {
    wanted = resting !== undefined
    if (wanted) return
    resting = setTimeout(() => {
      resting = undefined
      if (wanted) request()
    }, intervalMs)
    act()
  }
  return { request, cancel: () => clearTimeout(resting) }
}
