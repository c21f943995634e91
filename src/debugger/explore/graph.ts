/**
 * The states that the search has seen and the moves between them. It decides which moves are still to be tried, and in
 * which order.
 *
 * Each state knows what each thread touches in any of the futures seen from there. If that does not commute with a move
 * that leads into those futures, the other thread gets to go first as well. Since this is kept up as a fixed point, it
 * does not matter in which order moves are tried, or that runs end where they meet a known state.
 */
import { PriorityQueue, type Prioritised } from "../../runtime/priority-queue.ts";
import type { Int } from "../../runtime/value.ts";
import { type Footprint, HALT, LOCAL } from "./access.ts";
import type { Changes } from "./fingerprint.ts";

/** By thread. What a thread does after another has woken it counts as the waker's, who has to go first for it. */
export type Future = ReadonlyMap<Int, bigint>;

export const NOTHING: Future = new Map();

/** A schedule costs this for each preemption, and 1 for each other departure from the default order. */
export const PREEMPTION = 2 ** 20;

export interface Effect {
  readonly steps: number;
  readonly footprint: Footprint;
  /** What the threads that it brought to a standstill wait to do. */
  readonly stuck: Future;
  /** Set if all that follows needs every thread to have come to rest first: a barrier, or a jump of the sleep clock. */
  readonly quiesces: boolean;
  /** The thread that the default order goes on with. */
  readonly next: Int | undefined;
  /** Set if that is the same job, so that any other choice preempts it. */
  readonly continues: boolean;
  readonly changes: Changes;
}

const NO_EFFECT: Effect = {
  steps: 0,
  footprint: LOCAL,
  stuck: NOTHING,
  quiesces: false,
  next: undefined,
  continues: false,
  changes: [],
};

/** Lists of moves are replaced rather than grown: there are very many, and one that has grown keeps room to spare. */
const NO_MOVES: readonly Move[] = [];

export class State {
  moves: readonly Move[] = NO_MOVES;
  arrivals: readonly Move[] = NO_MOVES;
  future = NOTHING;
  readonly depth: number;
  /** The latest state on the way here at which any thread could be picked without a preemption. */
  readonly lastFreeChoice: State;

  constructor(
    /** The move that found it. Replays go this way. */
    readonly via: Move | undefined,
    readonly movers: readonly Int[],
    /** Those of the movers that get nowhere, or have kept the others out for long. */
    readonly spinners: readonly Int[],
    /** The number of the run that found it. */
    readonly run: number,
  ) {
    this.depth = via ? via.from.depth + 1 : 0;
    this.lastFreeChoice = via?.effect.continues ? via.from.lastFreeChoice : this;
  }

  get cheapestArrival(): Move | undefined {
    return this.arrivals.reduce<Move | undefined>(
      (best, move) => (best && best.cost <= move.cost ? best : move),
      undefined,
    );
  }
}

export class Move implements Prioritised<Move> {
  /** Undefined until it has been tried. */
  to: State | undefined;
  effect = NO_EFFECT;
  /** That of the cheapest known way up to and with this move, on which it follows `previous`. */
  cost = Infinity;
  previous: Move | undefined;
  position = -1;

  constructor(
    readonly from: State,
    readonly thread: Int,
  ) {}

  precedes(other: Move): boolean {
    return this.cost === other.cost ? this.from.depth < other.from.depth : this.cost < other.cost;
  }
}

export class Graph {
  private readonly untried = new PriorityQueue<Move>();
  /** The moves behind which the future has grown. */
  private readonly stale: Move[] = [];

  get untriedCount(): number {
    return this.untried.members.length;
  }

  /** The cheapest move that is still to be tried. */
  get next(): Move | undefined {
    return this.untried.first;
  }

  /** Makes sure that the thread's move is tried from this state. */
  want(state: State, thread: Int): Move {
    let move = state.moves.find((known) => known.thread === thread);
    if (move) return move;
    move = new Move(state, thread);
    state.moves = state.moves.concat(move);
    if (!state.via) move.cost = 0;
    for (const arrival of state.arrivals) follow(arrival, move);
    this.untried.place(move);
    return move;
  }

  wantAll(state: State): void {
    for (const thread of state.movers) this.race(state, thread);
  }

  /** Records where a move has led. Its `effect` is set. */
  connect(move: Move, to: State): void {
    this.untried.remove(move);
    move.to = to;
    to.arrivals = to.arrivals.concat(move);
    this.stale.push(move);
    if (move.effect.footprint.touches & HALT) this.wantAll(move.from);
    const cheaper = [move];
    for (const arrival of cheaper) {
      for (const onward of arrival.to?.moves ?? []) {
        if (!follow(arrival, onward)) continue;
        if (onward.to) cheaper.push(onward);
        else this.untried.place(onward);
      }
    }
  }

  /** For a state that a bound keeps the search from leaving: anything might have happened next. */
  abandon(state: State): void {
    state.future = new Map(state.movers.map((thread) => [thread, HALT]));
  }

  /** Does one piece of the work of passing futures back, and says whether there was any. */
  propagate(): boolean {
    const move = this.stale.pop();
    if (!move?.to) return false;
    const { from, to, thread, effect } = move;
    const ahead = effect.quiesces ? effect.stuck : unite(to.future, effect.stuck);
    let own = effect.footprint.touches;
    for (const [other, touches] of ahead) {
      if (other === thread) continue;
      if (from.movers.includes(other)) {
        if (touches & effect.footprint.rivals) this.race(from, other);
      } else if (to.movers.includes(other)) own |= touches;
    }
    const future = unite(from.future, including(restrict(ahead, from.movers), thread, own));
    if (future !== from.future) for (const arrival of from.arrivals) this.stale.push(arrival);
    from.future = future;
    return true;
  }

  /** Going first may take a preemption here, and none at the last free choice. */
  private race(state: State, thread: Int): void {
    this.want(state, thread);
    if (state.lastFreeChoice.movers.includes(thread)) this.want(state.lastFreeChoice, thread);
  }
}

/** Says whether coming by `arrival` is the cheapest way to `move` so far. */
function follow(arrival: Move, move: Move): boolean {
  const { next, continues } = arrival.effect;
  const { spinners, moves } = move.from;
  const departure = move.thread === next ? 0 : continues ? PREEMPTION + 1 : 1;
  // A poller that counts its tries offers ever more moves, which must not all come before the first preemption.
  const patience = move !== moves[0] && spinners.includes(move.thread) ? PREEMPTION : 0;
  const cost = arrival.cost + departure + patience;
  if (cost >= move.cost) return false;
  move.cost = cost;
  move.previous = arrival;
  return true;
}

// These give back their argument wherever they can, so that most states share their future with a neighbour.

function covers(future: Future, thread: Int, touches: bigint): boolean {
  const known = future.get(thread) ?? 0n;
  return known === touches || (known | touches) === known;
}

function including(future: Future, thread: Int, touches: bigint): Future {
  return covers(future, thread, touches) ? future : new Map(future).set(thread, (future.get(thread) ?? 0n) | touches);
}

function unite(future: Future, more: Future): Future {
  if (future.size === 0 || future === more) return more.size === 0 ? future : more;
  let grown: Map<Int, bigint> | undefined;
  for (const [thread, touches] of more) {
    if (!covers(future, thread, touches)) (grown ??= new Map(future)).set(thread, (future.get(thread) ?? 0n) | touches);
  }
  return grown ?? future;
}

function restrict(future: Future, threads: readonly Int[]): Future {
  for (const thread of future.keys()) {
    if (!threads.includes(thread)) return new Map([...future].filter(([known]) => threads.includes(known)));
  }
  return future;
}
