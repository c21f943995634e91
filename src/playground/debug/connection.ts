import { proxy, type Remote, wrap } from "comlink";
import type { Progress } from "../../debugger/task.ts";
import type { Backend, News, Reply } from "../worker/backend.ts";

export interface Asking {
  /** Aborting it stops the work and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears what a slow answer's task yields, ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

interface Link {
  readonly worker: Worker;
  readonly backend: Remote<Backend>;
  readonly watchdog: ReturnType<typeof setInterval>;
}

export class WorkerLost extends Error {}

/** A worker at work speaks ten times a second. One that owes an answer and is silent for this long is given up. */
const SILENT_SECONDS = 10;

/** One worker, started by the first call and again by the first call after it was lost. */
class Connection {
  private link: Link | undefined;
  private readonly rejections = new Set<(reason: unknown) => void>();
  private readonly listeners = new Map<number, Asking["onProgress"]>();
  private questions = 0;
  onLost: (why: string) => void = () => undefined;
  onCommandNews: (news: Extract<News, { kind: "command" }>) => void = () => undefined;

  warmUp(): void {
    this.link ??= this.start();
  }

  call<Result>(work: (backend: Remote<Backend>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.rejections.add(reject);
      void work((this.link ??= this.start()).backend)
        .then(resolve, reject)
        .finally(() => this.rejections.delete(reject));
    });
  }

  async ask(send: (backend: Remote<Backend>, id: number) => Promise<Reply>, asking: Asking = {}): Promise<Reply> {
    const { signal, onProgress } = asking;
    signal?.throwIfAborted();
    const id = ++this.questions;
    const cancel = (): void => void this.link?.backend.cancel(id);
    signal?.addEventListener("abort", cancel);
    this.listeners.set(id, onProgress);
    try {
      const reply = await this.call((backend) => send(backend, id));
      signal?.throwIfAborted();
      return reply;
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.listeners.delete(id);
    }
  }

  /** Ends the worker. All calls that wait for it are rejected. */
  drop(why: string): void {
    this.link?.worker.terminate();
    clearInterval(this.link?.watchdog);
    this.link = undefined;
    for (const reject of this.rejections) reject(new WorkerLost(why));
    this.rejections.clear();
  }

  private start(): Link {
    const worker = new Worker(new URL("../worker/entry.ts", import.meta.url), { type: "module" });
    const lose = (why: string): void => {
      if (this.link?.worker !== worker) return;
      this.drop(why);
      this.onLost(why);
    };
    // The count starts with the first message, since the download may be slow. Ticks stop while the computer sleeps.
    let silence = -Infinity;
    const watchdog = setInterval(() => {
      if (this.rejections.size > 0 && ++silence > SILENT_SECONDS) lose("it stopped answering");
    }, 1000);
    worker.addEventListener("message", () => (silence = 0));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      lose(event.message || "it could not be loaded");
    });
    const backend = wrap<Backend>(worker);
    void backend.listen(
      proxy((news) => {
        if (this.link?.worker !== worker) return;
        silence = 0;
        if (news.kind === "command") this.onCommandNews(news);
        else this.listeners.get(news.id)?.(news.progress);
      }),
    );
    return { worker, backend, watchdog };
  }
}

export const debuggerWorker = new Connection();
/** Apart from the debugger's, so that a run and the editor's questions never wait for each other. */
export const servicesWorker = new Connection();
