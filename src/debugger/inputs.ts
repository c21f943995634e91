import { parseSchedule, type Schedule, spellSchedule } from "../machine/schedule.ts";
import { partitionPoint } from "../runtime/partition-point.ts";
import { type Nanoseconds, Shared } from "../runtime/value.ts";
import type { ClockMove, Moment } from "./moment.ts";

/** Beyond this many readings the wall clock stands still, so a loop around `time.wall` cannot fill the memory. */
const MAX_WALL_READINGS = 1_000_000;

/** A moment that cannot be reached with this program. */
export class BadMoment extends Error {}

/** All that decides a run besides its files: one future. Every replay of that future shares the one object. */
export class Inputs extends Shared {
  constructor(
    /** By rising step. */
    readonly clockMoves: readonly ClockMove[],
    readonly schedule: Schedule,
    /** Grows when a replay reads the wall clock more often than any before it. */
    private readonly wallReadings: Nanoseconds[],
  ) {
    super();
  }

  static of({ clockMoves, schedule, wallReadings }: Moment): Inputs {
    if (clockMoves.some((move, index) => index > 0 && move.step <= clockMoves[index - 1].step)) {
      throw new BadMoment("its clock moves are out of order");
    }
    return new Inputs(clockMoves, parseSchedule(schedule), wallReadings.map(BigInt));
  }

  momentAt(step: number): Moment {
    const wallReadings = this.wallReadings.map(String);
    return { step, clockMoves: [...this.clockMoves], schedule: spellSchedule(this.schedule), wallReadings };
  }

  /** The first clock move at or after the step. */
  nextMove(step: number): ClockMove | undefined {
    const { clockMoves } = this;
    return clockMoves.at(partitionPoint(0, clockMoves.length, (at) => clockMoves[at].step < step));
  }

  wallReading(index: number): Nanoseconds {
    if (index >= MAX_WALL_READINGS) return this.wallReadings[MAX_WALL_READINGS - 1];
    return (this.wallReadings[index] ??= BigInt(Date.now()) * 1_000_000n);
  }

  /** The same past, with a clock move in place of all that followed. */
  withMove(move: ClockMove, readingsTaken: number): Inputs {
    const { clockMoves, schedule, wallReadings } = this.before(move.step, readingsTaken);
    const switches = this.schedule.switches.filter(({ step }) => step <= move.step);
    return new Inputs([...clockMoves, move], { ...schedule, switches }, wallReadings);
  }

  /** The same past, with a choice of thread in place of all that followed. */
  withSwitch(choice: Schedule["switches"][number], readingsTaken: number): Inputs {
    const { clockMoves, schedule, wallReadings } = this.before(choice.step, readingsTaken);
    return new Inputs(clockMoves, { ...schedule, switches: [...schedule.switches, choice] }, wallReadings);
  }

  private before(end: number, readingsTaken: number): Inputs {
    return new Inputs(
      this.clockMoves.filter(({ step }) => step < end),
      { ...this.schedule, switches: this.schedule.switches.filter(({ step }) => step < end) },
      this.wallReadings.slice(0, readingsTaken),
    );
  }
}
