import type { Axis } from "../../debugger/chronicle/timeline.ts";
import { moveClock, seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { askView } from "../debug/use-view.ts";

const LATEST = 2n ** 63n - 1n;

/**
 * One drag of "now". It follows the run as far as that is known, in either direction. Beyond that it moves the clock,
 * but only when it passes a deadline and when it ends, which keeps the history short.
 */
export class Scrubber {
  private readonly firstStep = useDebugger.getState().report?.step ?? 0;
  private readonly manager: number | undefined;
  private wanted: { readonly time: bigint; readonly isLast: boolean } | undefined;
  private working: Promise<void> | undefined;

  constructor(private readonly axis: Axis) {
    this.manager = axis.isGlobal ? undefined : axis.manager;
  }

  /** Times that come while the debugger is busy are skipped, but for the latest. */
  moveTo(time: bigint, isLast: boolean): Promise<void> {
    this.wanted = { time: time < 0n ? 0n : time > LATEST ? LATEST : time, isLast };
    this.showCountdowns(time > this.axis.now ? time : undefined);
    return (this.working ??= this.work().finally(() => (this.working = undefined)));
  }

  private async work(): Promise<void> {
    for (let next = this.wanted; next; next = this.wanted) {
      this.wanted = undefined;
      const { time, isLast } = next;
      try {
        await (time === this.axis.now ? this.goTo(this.firstStep) : this.travel(time, isLast));
        if (isLast) await this.sumUp();
      } finally {
        if (isLast) this.showCountdowns(undefined);
      }
    }
  }

  private async travel(time: bigint, isLast: boolean): Promise<void> {
    const { step = 0, furthest = 0 } = useDebugger.getState().report ?? {};
    if (step === furthest && this.isAhead(time)) return this.advance(time, isLast);

    const isForward = time > this.axis.now;
    const limit = isForward ? furthest : this.firstStep;
    const point = await askView("rewindPoint", { manager: this.axis.manager, time, limit });
    if (!point) return;
    const goal = isForward ? Math.max(point.step, this.firstStep) : point.step;
    await this.goTo(goal);
    if (!this.isAhead(time)) return;
    if (goal === furthest || (isLast && point.isBeforeUserMove)) await this.advance(time, isLast);
    // The program's next move may be longer than the drag, or than a key's stride, which would then never get past it.
    else if (isLast && goal === this.firstStep) await this.goTo(goal + 1);
  }

  private async advance(time: bigint, isLast: boolean): Promise<void> {
    const deadline = this.clock()?.nextDeadline;
    if (isLast || (deadline !== undefined && deadline <= time)) await moveClock(time, this.manager);
  }

  private isAhead(time: bigint): boolean {
    return time > (this.clock()?.now ?? time);
  }

  /** The last step of a drag is only the rest of the way, so its sentence gives way to one about the whole. */
  private async sumUp(): Promise<void> {
    const { report } = useDebugger.getState();
    if (!report || report.step <= this.firstStep + 1 || report.stoppedBy || report.trouble) return;
    const sentence = await askView("timePassed", { since: this.firstStep, to: this.clock()?.now ?? 0n });
    if (sentence && useDebugger.getState().report === report) useDebugger.setState({ report: { ...report, sentence } });
  }

  private async goTo(step: number): Promise<void> {
    if (useDebugger.getState().report?.step !== step) await seek(step);
  }

  private clock(): { now: bigint; nextDeadline: bigint | undefined } | undefined {
    return useDebugger.getState().report?.clocks.find(({ manager }) => manager === this.manager);
  }

  private showCountdowns(playedTime: bigint | undefined): void {
    if (useDebugger.getState().manager === this.manager) useDebugger.setState({ playedTime });
  }
}
