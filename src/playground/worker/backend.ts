import type { Breakpoint } from "../../debugger/breakpoint.ts";
import type { Moment } from "../../debugger/moment.ts";
import { prepareProject, type Project } from "../../debugger/project.ts";
import { StateTooLarge } from "../../debugger/replay.ts";
import { reportOf, type SessionReport } from "../../debugger/report.ts";
import { Session } from "../../debugger/session.ts";
import type { Progress } from "../../debugger/task.ts";
import { BadSchedule, checkSpent, dropMisfit } from "../../debugger/threads/misfit.ts";
import { type Command, goesForward, Refusal, taskOf } from "./command.ts";
import { type Problem, problemOf } from "./problems.ts";
import { SERVICES, type Services } from "./services.ts";
import { drive, isTask } from "./slices.ts";
import { VIEWS, type Views } from "./views.ts";

const NEWS_INTERVAL_MS = 100;
/** Several slow answers may be under way, and a command waits for a slice of each. */
const [COMMAND_SLICE_MS, ANSWER_SLICE_MS] = [12, 2];
const TOO_LARGE =
  "The run was paused before it could use up the page's memory: its state keeps growing. " +
  "All steps so far are in reach. The hilti command has more room.";

/** What the worker says unasked, while it is at work. */
export type News =
  | { readonly kind: "command"; readonly progress: Progress; readonly report?: SessionReport }
  | { readonly kind: "question"; readonly id: number; readonly progress: Progress };

export interface Outcome {
  readonly report: SessionReport;
  /** False if the command was paused or refused. */
  readonly isFinished: boolean;
  /** Why the command could not be carried out in full. */
  readonly refusal?: string;
}

/** Missing if the question was cancelled, or there is no session to ask. */
export type Reply = { readonly data: unknown } | undefined;

/** The worker's side of the page: one session, one command at a time, and any number of questions. */
export class Backend {
  private session: Session | undefined;
  private command: { readonly goesForward: boolean; isPaused: boolean; readonly ended: Promise<unknown> } | undefined;
  /** Rises whenever the present may have moved. */
  private movements = 0;
  private readonly openQuestions = new Set<number>();
  private tell: (news: News) => void = () => undefined;

  listen(tell: (news: News) => void): void {
    this.tell = tell;
  }

  /**
   * Starts a session at step 0 of the moment's future. Without a report the project does not compile, and the session
   * before goes on.
   */
  load(project: Project, moment: Moment): { report?: SessionReport; problems: Problem[] } {
    const { setting, diagnostics } = prepareProject(project);
    const problems = diagnostics.map(problemOf);
    if (!setting) return { problems };
    this.unload();
    this.session = new Session(setting, moment);
    return { report: reportOf(this.session), problems };
  }

  unload(): void {
    this.pause();
    this.session = undefined;
    this.movements++;
  }

  setBreakpoints(list: readonly Breakpoint[]): void {
    this.session?.setBreakpoints(list);
  }

  async perform(command: Command): Promise<Outcome | undefined> {
    const { session } = this;
    while (this.command) await this.command.ended;
    if (!session || session !== this.session) return undefined;
    const outcome = Promise.resolve().then(() => this.carryOut(command, session));
    const ended = Promise.allSettled([outcome]).then(() => (this.command = undefined));
    this.command = { goesForward: goesForward(command), isPaused: false, ended };
    return outcome;
  }

  pause(): void {
    if (this.command) this.command.isPaused = true;
  }

  /** A slow view starts again if the present moves between two of its slices, so it never mixes two states. */
  async view(id: number, name: keyof Views, args: unknown): Promise<Reply> {
    this.openQuestions.add(id);
    try {
      for (let isFirstTry = true; ; isFirstTry = false) {
        while (this.command && !(isFirstTry && this.command.goesForward)) await this.command.ended;
        const { session, movements } = this;
        if (!session || !this.openQuestions.has(id)) return undefined;
        const view: (session: Session, args: never) => unknown = VIEWS[name];
        const reply = await this.answer(id, view(session, args as never), () => this.movements !== movements);
        if (reply) return reply;
      }
    } finally {
      this.openQuestions.delete(id);
    }
  }

  async service(id: number, name: keyof Services, args: unknown): Promise<Reply> {
    this.openQuestions.add(id);
    try {
      return await this.answer(id, SERVICES[name](args as never), () => false);
    } finally {
      this.openQuestions.delete(id);
    }
  }

  cancel(id: number): void {
    this.openQuestions.delete(id);
  }

  private async answer(id: number, work: unknown, isOutdated: () => boolean): Promise<Reply> {
    if (!isTask(work)) return { data: work };
    const isDue = metronome();
    const finished = await drive(work, {
      sliceMs: ANSWER_SLICE_MS,
      isAbandoned: () => !this.openQuestions.has(id) || isOutdated(),
      onSlice: (progress) => isDue() && this.tell({ kind: "question", id, progress }),
    });
    return finished && { data: finished.result };
  }

  private async carryOut(command: Command, session: Session): Promise<Outcome | undefined> {
    const isDue = metronome();
    const sliceMs = COMMAND_SLICE_MS;
    const isReplaced = (): boolean => session !== this.session;
    const onSlice = (progress: Progress): void => {
      this.movements++;
      if (isDue())
        this.tell({ kind: "command", progress, report: goesForward(command) ? reportOf(session) : undefined });
    };
    let isFinished: boolean;
    let refusal: string | undefined;
    this.movements++;
    try {
      isFinished = !!(await drive(taskOf(command, session), {
        sliceMs,
        isAbandoned: () => !!this.command?.isPaused,
        onSlice,
      }));
      checkSpent(session);
    } catch (error) {
      isFinished = false;
      if (error instanceof BadSchedule) {
        refusal = `${error.message.replace("the", "The")}. The rest of it was dropped.`;
        await drive(dropMisfit(session), { sliceMs, isAbandoned: isReplaced, onSlice });
      } else if (error instanceof Refusal) refusal = error.message;
      else if (error instanceof StateTooLarge) refusal = TOO_LARGE;
      else throw error;
    }
    if (!isFinished && !isReplaced()) await drive(session.settle(), { sliceMs, isAbandoned: isReplaced, onSlice });
    this.movements++;
    return isReplaced() ? undefined : { report: reportOf(session), isFinished, refusal };
  }
}

/** Answers true once in each interval. */
function metronome(): () => boolean {
  let last = performance.now();
  return () => {
    if (performance.now() - last < NEWS_INTERVAL_MS) return false;
    last = performance.now();
    return true;
  };
}
