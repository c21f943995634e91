/**
 * Decides how each jump is written. A jump forward breaks out of a labelled block, and a jump back continues a loop.
 * Where that does not lead straight to the target, the jump also sets `entry`, and the switches that serve for
 * resuming take it the rest of the way.
 */
import type { LoweredFunction } from "../../program/lowered.ts";
import { Block, type Blocks, blocksOf, maySuspend } from "./blocks.ts";
import { arrange, firstBlock, type Region } from "./loops.ts";

/** JavaScript parsers recurse on nested statements, and readers tire sooner. */
const DEEPEST_LABELS = 16;
const DEEPEST_BRANCHES = 8;
/** A way out of a loop is written inside it only if it has no more ops than this. */
const SHORT_EXIT = 2;

export interface Route {
  /** The innermost region that holds both ends. */
  readonly region: Region;
  /** The indices of the items there that hold them. */
  readonly from: number;
  readonly to: number;
  /** Goes by way of the start of the region. */
  readonly restarts: boolean;
  readonly setsEntry: boolean;
}

type Position = readonly [Region, number];

export class Layout {
  readonly blocks: Blocks;
  readonly body: Region;
  /** The blocks that are written inside the one block that leads to them, with that block. */
  readonly hosts = new Map<Block, Block>();
  /** The targets of jumps back. Each tests the fuel, so that every cycle does. */
  readonly checkpoints = new Set<Block>();
  /** The targets of jumps that set `entry`. */
  readonly dispatched = new Set<Block>();
  /** The ops at which the machine may go on with a frame that generated code has left. */
  readonly resumptions = new Set<number>();
  /** Regions with too many overlapping jumps for labels, in which all of them restart. */
  readonly flat = new Set<Region>();
  /** By op: the most steps that can be taken from there before the fuel is next tested. */
  readonly demand: number[];
  private readonly paths = new Map<Block, readonly Position[]>();

  /** `pauses` are the ops in front of which the code always returns to the machine. */
  constructor(
    private readonly lowered: LoweredFunction,
    private readonly pauses: ReadonlySet<number>,
  ) {
    this.blocks = blocksOf(lowered);
    this.body = arrange(this.blocks);
    this.locate(this.body, []);
    this.findResumptions();
    this.nest();
    this.flatten();
    for (const [from, to] of this.jumps()) if (this.route(from, to).setsEntry) this.dispatched.add(to);
    this.demand = this.measureDemand();
  }

  /** The way from a block to one that is not written inside it. */
  route(source: Block, target: Block): Route {
    const [here, there] = [this.pathOf(this.outermostHost(source)), this.pathOf(target)];
    let depth = 0;
    while (depth + 1 < Math.min(here.length, there.length) && here[depth][1] === there[depth][1]) depth++;
    const [[region, from], [, to]] = [here[depth], there[depth]];
    const restarts = to <= from || this.flat.has(region);
    const setsEntry = target !== firstBlock(region.items[restarts ? 0 : to]);
    return { region, from, to, restarts, setsEntry };
  }

  /** The steps that can be taken behind an op that goes on to the next. */
  demandBehind(pc: number): number {
    const next = this.blocks.get(pc + 1);
    return (next && this.checkpoints.has(next)) || this.pauses.has(pc + 1) ? 0 : this.demand[pc + 1];
  }

  private pathOf(block: Block): readonly Position[] {
    return this.paths.get(block) ?? [];
  }

  private outermostHost(block: Block): Block {
    const host = this.hosts.get(block);
    return host ? this.outermostHost(host) : block;
  }

  private locate(region: Region, path: readonly Position[]): void {
    region.items.forEach((item, index) => {
      const inner: Position[] = [...path, [region, index]];
      if (item instanceof Block) this.paths.set(item, inner);
      else this.locate(item, inner);
    });
  }

  private *jumps(): Generator<readonly [Block, Block]> {
    for (const from of this.paths.keys()) for (const to of from.successors) if (!this.hosts.has(to)) yield [from, to];
  }

  private findResumptions(): void {
    const { checkpoints, resumptions } = this;
    const passed = new Set<Block>();
    for (const block of this.paths.keys()) {
      passed.add(block);
      for (const next of block.successors) if (passed.has(next)) checkpoints.add(next);
      for (const { start } of block.handlers) resumptions.add(start);
      for (let pc = block.start; pc < block.end; pc++) {
        const op = this.lowered.code[pc];
        // An instruction that blocks is tried again.
        if (this.pauses.has(pc) || (op.kind !== "call" && maySuspend(op))) resumptions.add(pc);
        if (maySuspend(op)) resumptions.add(pc + 1);
      }
    }
    for (const { start } of checkpoints) resumptions.add(start);
  }

  /** A block goes inside another if nothing else leads to it and no run resumes in it. */
  private nest(): void {
    const depths = new Map<Block, number>();
    const regionOf = (block: Block): Region | undefined => this.pathOf(block).at(-1)?.[0];
    for (const block of this.paths.keys()) {
      const depth = (depths.get(block) ?? 0) + 1;
      if (depth > DEEPEST_BRANCHES) continue;
      for (const next of block.successors) {
        if (next.arrivals > 1 || this.isResumedIn(next)) continue;
        const isShortExit = next.successors.length === 0 && next.end - next.start <= SHORT_EXIT;
        if (regionOf(next) !== regionOf(block) && !isShortExit) continue;
        this.hosts.set(next, block);
        depths.set(next, depth);
      }
    }
  }

  private isResumedIn({ start, end }: Block): boolean {
    for (let pc = start; pc < end; pc++) if (this.resumptions.has(pc) || maySuspend(this.lowered.code[pc])) return true;
    return false;
  }

  private flatten(): void {
    const earliestSources = new Map<Region, Map<number, number>>();
    for (const [source, target] of this.jumps()) {
      const { region, from, to } = this.route(source, target);
      if (to <= from + 1) continue;
      const sources = earliestSources.get(region) ?? new Map<number, number>();
      earliestSources.set(region, sources.set(to, Math.min(from, sources.get(to) ?? from)));
    }
    for (const [region, sources] of earliestSources) {
      const groups: { start: number; end: number; depth: number }[] = [];
      for (const [end, source] of [...sources].sort(([a], [b]) => a - b)) {
        const group = { start: source, end, depth: 1 };
        for (let last = groups.at(-1); last && last.end > group.start; last = groups.at(-1)) {
          group.start = Math.min(group.start, last.start);
          group.depth = Math.max(group.depth, last.depth + 1);
          groups.pop();
        }
        groups.push(group);
      }
      if (groups.some(({ depth }) => depth > DEEPEST_LABELS)) this.flat.add(region);
    }
  }

  private measureDemand(): number[] {
    const { code } = this.lowered;
    const demand = code.map(() => 0);
    const arriving = (pc: number): number => (this.pauses.has(pc) ? 0 : demand[pc]);
    for (const { start, end, successors } of [...this.paths.keys()].reverse()) {
      let steps = 0;
      for (const next of successors) if (!this.checkpoints.has(next)) steps = Math.max(steps, arriving(next.start));
      for (let pc = end - 1; pc >= start; steps = arriving(pc--)) demand[pc] = steps + (code[pc].silent ? 0 : 1);
    }
    return demand;
  }
}
