import type { Axis } from "../../debugger/chronicle/timeline.ts";
import { moveClock, seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { askView } from "../debug/use-view.ts";

const LATEST = 2n ** 63n - 1n;

/**
 * One drag of "now". Ahead of where it began it moves the clock, but only when it passes a deadline and when it ends,
 * which keeps the history short. Behind that it rewinds.
 */
export class Scrubber {
  private anchor: { readonly step: number; readonly time: bigint };
  private readonly firstStep = useDebugger.getState().report?.step ?? 0;
  private readonly manager: number | undefined;
  private wanted: { readonly time: bigint; readonly isLast: boolean } | undefined;
  private working: Promise<void> | undefined;

  constructor(private readonly axis: Axis) {
    this.anchor = { step: this.firstStep, time: axis.now };
    this.manager = axis.isGlobal ? undefined : axis.manager;
  }

  /** Times that come while the debugger is busy are skipped, but for the latest. */
  moveTo(time: bigint, isLast: boolean): Promise<void> {
    this.wanted = { time: time < 0n ? 0n : time > LATEST ? LATEST : time, isLast };
    this.showCountdowns(time > this.anchor.time ? time : undefined);
    return (this.working ??= this.work().finally(() => (this.working = undefined)));
  }

  private async work(): Promise<void> {
    for (let next = this.wanted; next; next = this.wanted) {
      this.wanted = undefined;
      const { time, isLast } = next;
      try {
        await (time < this.anchor.time ? this.rewind(time, isLast) : this.advance(time, isLast));
        if (isLast) await this.sumUp();
      } finally {
        if (isLast) this.showCountdowns(undefined);
      }
    }
  }

  private async rewind(time: bigint, isLast: boolean): Promise<void> {
    const point = await askView("rewindPoint", { manager: this.axis.manager, time, limit: this.anchor.step });
    if (!point) return;
    await this.goTo(point.step);
    if (isLast && point.isBeforeUserMove && time > (this.clock()?.now ?? time)) await moveClock(time, this.manager);
  }

  private async advance(time: bigint, isLast: boolean): Promise<void> {
    await this.goTo(this.anchor.step);
    const deadline = this.clock()?.nextDeadline;
    if (time === this.anchor.time || !(isLast || (deadline !== undefined && deadline <= time))) return;
    await moveClock(time, this.manager);
    this.anchor = { step: useDebugger.getState().report?.step ?? 0, time };
  }

  /** The last step of a drag is only the rest of the way, so its sentence gives way to one about the whole. */
  private async sumUp(): Promise<void> {
    const { report } = useDebugger.getState();
    if (!report || report.step <= this.firstStep + 1 || report.stoppedBy || report.trouble) return;
    const sentence = await askView("timePassed", { since: this.firstStep });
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
