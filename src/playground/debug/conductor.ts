import type { Command } from "../worker/command.ts";
import { debuggerWorker } from "./connection.ts";
import { currentProject } from "./project.ts";
import { useDebugger } from "./store.ts";

debuggerWorker.onCommandNews = ({ report }) => report && useDebugger.setState({ report });

export async function perform(command: Command): Promise<void> {
  if (!useDebugger.getState().project) {
    const project = currentProject();
    const { report } = await debuggerWorker.call((backend) => backend.load(project));
    if (!report) return;
    useDebugger.setState({ project, report });
  }
  useDebugger.setState({ phase: "running" });
  const outcome = await debuggerWorker.call((backend) => backend.perform(command));
  if (outcome) useDebugger.setState({ phase: "paused", report: outcome.report });
}
