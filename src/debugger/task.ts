export interface Progress {
  readonly step: number;
  /** Absent where the end is not known. */
  readonly goal?: number;
}

/** Work that may take long. It yields every few milliseconds, so that its driver can answer others or abandon it. */
export type Task<Result = void> = Generator<Progress, Result, void>;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}
