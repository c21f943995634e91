import { useEffect, useRef, useState } from "react";
import type { Progress } from "../../debugger/task.ts";
import type { Answer, Given, SessionArgs } from "../worker/registry.ts";
import type { Services } from "../worker/services.ts";
import type { Views } from "../worker/views.ts";
import { type Asking, debuggerWorker, servicesWorker, WorkerLost } from "./connection.ts";
import { isSameData } from "./same-data.ts";
import { useDebugger } from "./store.ts";

/** Resolves to undefined while no run is under way. */
export async function askView<Name extends keyof Views>(
  name: Name,
  ...[args, asking]: Given<SessionArgs<Views[Name]>, Asking>
): Promise<Answer<Views[Name]> | undefined> {
  try {
    return (await ask(name, args, asking)) as Answer<Views[Name]> | undefined;
  } catch (error) {
    if (error instanceof WorkerLost) return undefined;
    throw error;
  }
}

export async function callService<Name extends keyof Services>(
  name: Name,
  ...[args, asking]: Given<Parameters<Services[Name]>[0], Asking>
): Promise<Answer<Services[Name]>> {
  const reply = await servicesWorker.ask((backend, id) => backend.service(id, name, args), asking);
  return reply?.data as Answer<Services[Name]>;
}

async function ask(name: keyof Views, args: unknown, asking?: Asking): Promise<unknown> {
  const { project } = useDebugger.getState();
  const reply = project && (await debuggerWorker.ask((backend, id) => backend.view(id, name, args), asking));
  return useDebugger.getState().project === project ? reply?.data : undefined;
}

export interface ViewState<Data> {
  readonly data?: Data;
  /** Set while a slow view is at work. */
  readonly progress?: Progress;
  readonly error?: unknown;
}

/** Asks now and after every new report, one question at a time. Returns the way to stop. */
export function followView<Name extends keyof Views>(
  name: Name,
  args: SessionArgs<Views[Name]> | undefined,
  onChange: (change: ViewState<Answer<Views[Name]>>) => void,
): () => void {
  const stopper = new AbortController();
  const { signal } = stopper;
  let [isAsking, isOutdated] = [false, false];
  const refresh = async (): Promise<void> => {
    isOutdated = true;
    if (isAsking) return;
    isAsking = true;
    while (isOutdated && !signal.aborted) {
      isOutdated = false;
      try {
        const data = await ask(name, args, { signal, onProgress: (progress) => onChange({ progress }) });
        onChange({ data: data as Answer<Views[Name]> | undefined, progress: undefined, error: undefined });
      } catch (error) {
        if (!signal.aborted && !(error instanceof WorkerLost)) onChange({ progress: undefined, error });
      }
    }
    isAsking = false;
  };
  const unsubscribe = useDebugger.subscribe((now, before) => {
    if (now.project !== before.project) onChange({ data: undefined });
    if (now.report !== before.report) void refresh();
  });
  void refresh();
  return () => {
    unsubscribe();
    stopper.abort();
  };
}

/** Most steps leave most views as they were, and then nothing need be drawn again. */
function changed<Data>(old: ViewState<Data>, change: ViewState<Data>): ViewState<Data> {
  const now = { ...old, ...change };
  const data = isSameData(old.data, now.data) ? old.data : now.data;
  return data === old.data && now.progress === old.progress && now.error === old.error ? old : { ...now, data };
}

interface Following {
  /** With false, nothing is asked and there is no data. */
  readonly enabled?: boolean;
}

/** Like `useView`, with the progress of a slow view. */
export function useViewState<Name extends keyof Views>(
  name: Name,
  ...given: Given<SessionArgs<Views[Name]>, Following>
): ViewState<Answer<Views[Name]>> {
  const [args, { enabled = true } = {}] = given;
  const [state, setState] = useState<ViewState<Answer<Views[Name]>>>({});
  const latest = useRef(state);
  const spelling = JSON.stringify(args, (_, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
  useEffect(() => {
    const show = (change: typeof state): void => {
      const now = changed(latest.current, change);
      if (now !== latest.current) setState((latest.current = now));
    };
    if (!enabled) return show({ data: undefined, progress: undefined, error: undefined });
    return followView(name, args, show);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the arguments count by value
  }, [name, spelling, enabled]);
  if (state.error) throw state.error;
  return state;
}

/** A view's data, kept up to date. The last data stays until the next comes. Undefined while no run is under way. */
export function useView<Name extends keyof Views>(
  name: Name,
  ...given: Given<SessionArgs<Views[Name]>, Following>
): Answer<Views[Name]> | undefined {
  return useViewState(name, ...given).data;
}
