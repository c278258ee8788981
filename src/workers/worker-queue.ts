import { once } from "node:events";
import { type ResourceLimits, Worker } from "node:worker_threads";

interface Limits {
  readonly jobMs: number;
  readonly waiting: number;
  /** How long an idle thread is kept, with the memory that it holds. */
  readonly idleMs: number;
  readonly memory: ResourceLimits;
}

export class QueueFull extends Error {}

/** Runs jobs one at a time on a thread of their own. A job that fails or overruns costs itself and the thread. */
export class WorkerQueue<Job, Result> {
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #idle: NodeJS.Timeout | undefined;

  constructor(
    private readonly script: URL,
    private readonly limits: Limits,
  ) {}

  /** The job is made when its turn comes, so that those waiting hold no data. */
  run(makeJob: () => Job | Promise<Job>): Promise<Result> {
    if (this.#waiting >= this.limits.waiting) return Promise.reject(new QueueFull());
    this.#waiting++;
    clearTimeout(this.#idle);
    const result = this.#last.then(makeJob).then((job) => this.#perform(job));
    const done = () => {
      if (--this.#waiting === 0) this.#idle = setTimeout(() => this.close(), this.limits.idleMs).unref();
    };
    this.#last = result.then(done, done);
    return result;
  }

  #start(): Worker {
    const worker = new Worker(this.script, { resourceLimits: this.limits.memory });
    // A thread that fails between jobs is replaced at the next one.
    return worker.on("error", () => {
      if (this.#worker === worker) this.#worker = undefined;
    });
  }

  async #perform(job: Job): Promise<Result> {
    this.#worker ??= this.#start();
    const overrun = new AbortController();
    const timer = setTimeout(() => overrun.abort(), this.limits.jobMs);
    try {
      this.#worker.postMessage(job);
      const [result] = await once(this.#worker, "message", { signal: overrun.signal });
      return result;
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }
}
