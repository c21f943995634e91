// The debugger's life cycle. It decides which controls are live, and leaves carrying them out to whoever listens.

import { assign, createActor, emit, setup } from "xstate";

export type Control =
  | "run"
  | "pause"
  | "reset"
  | "step"
  | "stepOver"
  | "stepOut"
  | "stepBack"
  | "backOver"
  | "backOut"
  | "runBack"
  | "advance"
  | "nextTimer"
  | "intoTimer"
  | "play"
  | "autoStep"
  | "undo";

/** What the life cycle needs to know of the run. */
export interface Facts {
  readonly isLoaded?: boolean;
  readonly isStale?: boolean;
  readonly hasPast?: boolean;
  readonly isAtEnd?: boolean;
  /** An uncaught exception, an abort or a limit. Unlike a deadlock, no clock move can undo it. */
  readonly hasCrashed?: boolean;
  readonly isDeadlocked?: boolean;
  readonly isAtBreakpoint?: boolean;
  readonly hasDeadline?: boolean;
  readonly hasCallback?: boolean;
  readonly canUndo?: boolean;
}

type LifeEvent =
  | { readonly type: Control }
  | { readonly type: "learnt"; readonly facts: Facts }
  /** A command takes long enough to be seen: a run, or else one that usually is over at once. */
  | { readonly type: "busy" | "slow" }
  /** No command is left. */
  | { readonly type: "stopped" }
  /** Something other than the controls takes the run over. */
  | { readonly type: "interrupted" };

const machine = setup({
  types: {} as { context: { facts: Facts }; events: LifeEvent; emitted: { type: "accepted"; event: LifeEvent } },
  actions: { accept: emit(({ event }) => ({ type: "accepted" as const, event })) },
  guards: {
    isLoaded: ({ context: { facts } }) => !!facts.isLoaded,
    hasPast: ({ context: { facts } }) => !!facts.hasPast,
    isStale: ({ context: { facts } }) => !!facts.isStale,
    isInTrouble: ({ context: { facts } }) => !!facts.isAtEnd && !!(facts.hasCrashed || facts.isDeadlocked),
    isAtEnd: ({ context: { facts } }) => !!facts.isAtEnd,
    mustStopPlaying: ({ context: { facts } }) => !facts.isLoaded || !!facts.hasCrashed || !!facts.isAtBreakpoint,
    clockMoves: ({ context: { facts } }) => !facts.hasCrashed,
    hasDeadline: ({ context: { facts } }) => !facts.hasCrashed && !!facts.hasDeadline,
    hasCallback: ({ context: { facts } }) => !facts.hasCrashed && !!facts.hasCallback,
    canUndo: ({ context: { facts } }) => !!facts.canUndo,
  },
});

const always = { actions: "accept" } as const;
const backwards = { guard: "hasPast", actions: "accept" } as const;

/** What is live wherever a run stands still. */
const atRest = {
  busy: "running",
  slow: "running.slow",
  stopped: "settling",
  run: { target: "running", actions: "accept" },
  reset: always,
  stepBack: backwards,
  backOver: backwards,
  backOut: backwards,
  runBack: backwards,
  advance: { guard: "clockMoves", actions: "accept" },
  nextTimer: { guard: "hasDeadline", actions: "accept" },
  intoTimer: { guard: "hasCallback", actions: "accept" },
  play: { guard: "clockMoves", target: "playing.clock" },
  undo: { guard: "canUndo", actions: "accept" },
} as const;

/** At the end of a run there is no step to take, unless into a program that has been edited since. */
const atEnd = { ...atRest, step: { guard: "isStale", actions: "accept" }, autoStep: "playing.steps" } as const;

const forwards = { step: always, stepOver: always, autoStep: "playing.steps" } as const;

export const lifecycleMachine = machine.createMachine({
  id: "debugger",
  context: { facts: {} },
  initial: "editing",
  on: { learnt: { actions: assign({ facts: ({ event }) => event.facts }) } },
  states: {
    editing: {
      on: {
        ...forwards,
        busy: "running",
        slow: "running.slow",
        stopped: "settling",
        run: atRest.run,
        // The clock controls run the program first.
        advance: always,
        nextTimer: always,
        play: "playing.clock",
      },
    },
    running: {
      initial: "free",
      on: { pause: always, reset: always, stopped: "settling" },
      states: {
        free: {},
        // A burst of clicks must not lose some because one of them took a while.
        slow: {
          on: {
            busy: "free",
            step: always,
            stepOver: always,
            stepBack: backwards,
            advance: atRest.advance,
            nextTimer: atRest.nextTimer,
          },
        },
      },
    },
    playing: {
      initial: "clock",
      on: {
        pause: { target: "settling", actions: "accept" },
        reset: { target: "settling", actions: "accept" },
        interrupted: "settling",
        stopped: { guard: "mustStopPlaying", target: "settling" },
      },
      states: {
        clock: { on: { play: { target: "#debugger.settling", actions: "accept" } } },
        steps: {
          on: {
            autoStep: { target: "#debugger.settling", actions: "accept" },
            stopped: { guard: "isAtEnd", target: "#debugger.settling" },
          },
        },
      },
    },
    settling: {
      always: [
        { guard: "isInTrouble", target: "failed" },
        { guard: "isAtEnd", target: "finished" },
        { guard: "isLoaded", target: "paused" },
        { target: "editing" },
      ],
    },
    paused: { on: { ...atRest, ...forwards, stepOut: always } },
    finished: { on: atEnd },
    failed: { on: atEnd },
  },
});

export const lifecycle = createActor(lifecycleMachine).start();
