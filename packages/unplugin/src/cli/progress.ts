export interface Terminal {
  readonly isTTY?: boolean
  write(text: string): unknown
}

const QUIET_MS = 500
const REDRAW_MS = 80
const ERASE_LINE = '\r\x1b[K'

/** One line that counts modules. It shows only on a terminal and only in a long run, and goes when the count is full. */
export function progressOn(terminal: Terminal): ((done: number, total: number) => void) | undefined {
  if (!terminal.isTTY) return undefined
  let due = performance.now() + QUIET_MS
  let shown = false
  return (done, total) => {
    if (done === total) {
      if (shown) terminal.write(ERASE_LINE)
    } else if (performance.now() >= due) {
      terminal.write(`${ERASE_LINE}Reading Python: ${done} of ${total} modules`)
      shown = true
      due = performance.now() + REDRAW_MS
    }
  }
}
