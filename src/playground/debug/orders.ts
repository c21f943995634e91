import type { Moment } from "../../debugger/moment.ts";
import type { Project } from "../../debugger/project.ts";
import type { Command } from "../worker/command.ts";

export interface Order {
  readonly command: Command;
  /** Starts the program afresh in this moment's future before the command. */
  readonly afresh?: Moment;
  /** For a fresh start: the files to run, in place of the workspace's. */
  readonly project?: Project;
}

/** `cancelled` covers Pause, Reset and being dropped from the queue. */
export type Ending = "done" | "cancelled" | "failed";

export interface Ticket {
  order: Order;
  readonly ended: Promise<Ending>;
  readonly end: (ending: Ending) => void;
}

/** Beyond this, clicks would be carried out so long after they were made that nobody expects them. */
const MOST_WAITING = 64;

/** One command that does the work of two, so that a drag or a burst of steps never builds a backlog. */
function merged(first: Command, second: Command): Command | undefined {
  if (first.kind === "seek" && second.kind === "seek") return second;
  if (first.kind === "moveClock" && second.kind === "moveClock" && first.manager === second.manager) return second;
  if (first.kind !== "stepBy" || second.kind !== "stepBy" || first.steps * second.steps < 0) return undefined;
  return { kind: "stepBy", steps: first.steps + second.steps };
}

/** The orders that wait for the worker. */
export class Orders {
  private readonly waiting: Ticket[] = [];

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  add(order: Order): Promise<Ending> {
    const last = this.waiting.at(-1);
    const command = last && !order.afresh && merged(last.order.command, order.command);
    if (command) {
      last.order = { ...last.order, command };
      return last.ended;
    }
    if (this.waiting.length >= MOST_WAITING) return Promise.resolve("cancelled");
    let end: Ticket["end"] = () => undefined;
    const ended = new Promise<Ending>((resolve) => (end = resolve));
    this.waiting.push({ order, ended, end });
    return ended;
  }

  take(): Ticket | undefined {
    return this.waiting.shift();
  }

  clear(): void {
    for (const { end } of this.waiting.splice(0)) end("cancelled");
  }
}
