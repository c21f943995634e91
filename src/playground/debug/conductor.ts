// Sends the worker one order at a time, and keeps the store and the life cycle in step with what comes back.

import { countText } from "../../debugger/count-text.ts";
import type { Moment } from "../../debugger/moment.ts";
import type { Project } from "../../debugger/project.ts";
import type { SessionReport } from "../../debugger/report.ts";
import { leaveDockTab, showDockTab } from "../app/page.ts";
import { freshStart } from "../threads/policy.ts";
import { reasonOf, showToast } from "../ui/toast.ts";
import { publishMoment, useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { debuggerWorker, WorkerLost } from "./connection.ts";
import "./facts.ts";
import { lifecycle } from "./lifecycle.ts";
import { type Ending, type Order, Orders } from "./orders.ts";
import { useProblems } from "./problems.ts";
import { currentProject, currentSources, isSameProject } from "./project.ts";
import { toRunLines } from "./run-lines.ts";
import { useDebugger } from "./store.ts";

/** A command that is over sooner leaves the controls as they are, so that stepping does not make them flicker. */
const BRIEF_MS = 250;

/** A worker that keeps failing at one step is not started again for ever. */
const MOST_LOSSES = 3;

let losses: { readonly step?: number; readonly count: number } = { count: 0 };
const orders = new Orders();
/** The order that is being carried out. Reset disowns it by clearing this. */
let active: { readonly order: Order; isPaused: boolean; shownBusy?: ReturnType<typeof setTimeout> } | undefined;

export function isBusy(): boolean {
  return active !== undefined;
}

/** Never rejects: what goes wrong is shown. */
export function place(order: Order): Promise<Ending> {
  const ended = orders.add(order);
  if (!active) void serveNext();
  return ended;
}

/** Stops the command under way where it is, and drops those that wait. */
export function pause(): void {
  orders.clear();
  if (!active) return;
  active.isPaused = true;
  tell(debuggerWorker.call((backend) => backend.pause()));
}

export function reset(): void {
  orders.clear();
  // Ending a busy worker is quicker than waiting for it, and works even if it is stuck in one step.
  if (active) debuggerWorker.drop("it was reset");
  else if (useDebugger.getState().project) tell(debuggerWorker.call((backend) => backend.unload()));
  disown();
  losses = { count: 0 };
  const gone = { project: undefined, report: undefined, progress: undefined, playedTime: undefined };
  useDebugger.setState({ ...gone, manager: undefined, stale: false });
  publishMoment(undefined);
  lifecycle.send({ type: "stopped" });
}

function disown(): void {
  clearTimeout(active?.shownBusy);
  active = undefined;
}

/** For calls without a result. A lost worker is dealt with in one place, below. */
function tell(call: Promise<unknown>): void {
  call.catch((error: unknown) => error instanceof WorkerLost || recover(reasonOf(error)));
}

async function serveNext(): Promise<void> {
  const ticket = orders.take();
  if (!ticket) return;
  const type = ["run", "runBack"].includes(ticket.order.command.kind) ? "busy" : "slow";
  const shownBusy = setTimeout(() => lifecycle.send({ type }), BRIEF_MS);
  const own = (active = { order: ticket.order, isPaused: false, shownBusy });
  let ending: Ending = "cancelled";
  try {
    ending = await carryOut(ticket.order, () => own.isPaused);
  } catch (error) {
    if (active === own) recover(reasonOf(error));
    if (!(error instanceof WorkerLost)) ending = "failed";
  }
  if (active === own) {
    disown();
    if (ending === "failed") orders.clear();
    if (orders.isEmpty) lifecycle.send({ type: "stopped" });
    else void serveNext();
  }
  ticket.end(ending);
}

async function carryOut({ command, afresh, project }: Order, isPaused: () => boolean): Promise<Ending> {
  if (afresh ?? !useDebugger.getState().project) {
    const start = await load(project ?? currentProject(), afresh ?? freshStart());
    if (!start) return "failed";
    if (isPaused()) return (show(start), "cancelled");
  }
  const outcome = await debuggerWorker.call((backend) => backend.perform(command));
  if (!outcome) return "cancelled";
  show(outcome.report);
  if (outcome.refusal) showToast({ message: outcome.refusal, tone: "error", aboutProject: true });
  return outcome.isFinished ? "done" : outcome.refusal ? "failed" : "cancelled";
}

function show(report: SessionReport): void {
  useDebugger.setState({ report, progress: undefined });
  publishMoment(report.moment);
}

async function load(wanted: Project, moment: Moment): Promise<SessionReport | undefined> {
  const sources = currentSources();
  const { report, problems } = await debuggerWorker.call((backend) => backend.load(wanted, moment));
  const stale = !isSameProject(wanted, currentProject());
  if (!stale) useProblems.setState({ problems, sources, blockedRun: !report });
  if (!report) return void showDockTab("problems");
  // An empty list would hide what the mended program prints.
  if (problems.length === 0) leaveDockTab("problems");
  const { project, manager } = useDebugger.getState();
  const isSame = project && isSameProject(project, wanted);
  useDebugger.setState({ project: isSame ? project : wanted, manager: isSame ? manager : undefined, stale });
  sendBreakpoints();
  return report;
}

function sendBreakpoints(): void {
  const list = useWorkspace.getState().breakpoints.flatMap((breakpoint): (typeof breakpoint)[] => {
    if (breakpoint.kind !== "line") return [breakpoint];
    const line = toRunLines(breakpoint.file)(breakpoint.line);
    return line === undefined ? [] : [{ ...breakpoint, line }];
  });
  tell(debuggerWorker.call((backend) => backend.setBreakpoints(list)));
}

/** A run is a function of its moment, so a new worker can take up exactly where the last report left off. */
function recover(why: string): void {
  const { project, report } = useDebugger.getState();
  losses = report?.step === losses.step ? { ...losses, count: losses.count + 1 } : { step: report?.step, count: 1 };
  // An order that starts afresh has no moment to go back to, or is itself a recovery that has failed.
  const isHopeless = (active?.order.afresh && active.order.command.kind === "seek") || losses.count > MOST_LOSSES;
  const moment = isHopeless ? undefined : report?.moment;
  const outcome = useMoment.getState().request ? "That moment cannot be reached" : "The debugger could not go on";
  const trouble = `${outcome}: ${why.replace(/\.$/, "")}.`;
  lifecycle.send({ type: "interrupted" });
  if (!project || !moment) {
    reset();
    return showToast({ message: trouble, tone: "error", aboutProject: true });
  }
  orders.clear();
  disown();
  debuggerWorker.drop(why);
  const message = `${trouble} It was started again and taken back to step ${countText(moment.step)}.`;
  showToast({ message, tone: "error", aboutProject: true });
  void place({ command: { kind: "seek", step: moment.step }, afresh: moment, project });
}

debuggerWorker.onLost = recover;
debuggerWorker.onCommandNews = ({ report, progress }) => {
  // News has a channel of its own, so some may come after the command's outcome.
  if (active) useDebugger.setState(report ? { report } : { progress });
};

useWorkspace.subscribe((now, before) => {
  const { project } = useDebugger.getState();
  if (now.generation !== before.generation) return reset();
  if (project && now.files !== before.files) useDebugger.setState({ stale: !isSameProject(project, currentProject()) });
  if (project && now.breakpoints !== before.breakpoints) sendBreakpoints();
});
