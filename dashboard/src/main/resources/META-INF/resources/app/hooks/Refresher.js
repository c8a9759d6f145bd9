/** Runs a task on demand, never twice at once. Demands that arrive meanwhile merge into one further run. */
export class Refresher {
  #task;
  #abort = new AbortController();
  #running = false;
  #lastEnd = -Infinity;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** The shortest pause that an open demand asks for; Infinity if there is none. */
  #pause = Infinity;

  /** @param {(signal: AbortSignal) => Promise<void>} task must not reject */
  constructor(task) {
    this.#task = task;
  }

  /** Asks for a run that starts this long after the end of the last one. @param {number} pauseMs */
  demand(pauseMs) {
    this.#pause = Math.min(this.#pause, pauseMs);
    if (this.#running || this.#pause === Infinity || this.#abort.signal.aborted) return;
    clearTimeout(this.#timer);
    const wait = Math.max(0, this.#lastEnd + this.#pause - performance.now());
    this.#timer = setTimeout(() => void this.#run(), wait);
  }

  stop() {
    clearTimeout(this.#timer);
    this.#abort.abort();
  }

  async #run() {
    this.#running = true;
    this.#pause = Infinity;
    await this.#task(this.#abort.signal);
    this.#running = false;
    this.#lastEnd = performance.now();
    this.demand(this.#pause);
  }
}
