/** Writes a function's blocks as nested statements, following its layout. */
import type { LoweredFunction, Op } from "../../program/lowered.ts";
import { Block, blockAt } from "./blocks.ts";
import { type ExpressionWriter, isAtomic } from "./expressions.ts";
import type { Layout } from "./layout.ts";
import { firstBlock, type Item, type Region } from "./loops.ts";
import { type OpWriter, pauseAt } from "./op-writer.ts";
import type { RangeAnalysis } from "./ranges.ts";
import { Namer } from "./spelling.ts";
import { compound, endsAbruptly, labelled, simple, type Statement } from "./statements.ts";
import { asWideOp, type WideOp, wideRuns } from "./wide-runs.ts";

export class ControlFlowWriter {
  /** By op: the value of `entry` that resumes the function there. */
  readonly entries = new Map<number, number>();
  private readonly blockEntries = new Map<Block, number>();
  private entryCount = 0;
  private readonly labelNamer = new Namer();
  private readonly loopLabels = new Map<Region, string>();
  /** The items that jumps break out to, each with the index of the first item that does so. */
  private readonly breaks = new Map<Item, { readonly label: string; readonly from: number }>();

  constructor(
    private readonly lowered: LoweredFunction,
    private readonly layout: Layout,
    private readonly pauses: ReadonlySet<number>,
    private readonly analysis: RangeAnalysis,
    private readonly expressions: ExpressionWriter,
    private readonly ops: OpWriter,
  ) {}

  body(): Statement[] {
    const { blocks, body, checkpoints, flat } = this.layout;
    // At a start that no jump leads back to, the locals are still fresh, so resuming there is a plain call.
    const isPlainStart = !checkpoints.has(blockAt(blocks, 0)) && !this.pauses.has(0);
    if (isPlainStart) this.entries.set(0, 0);
    return [...(isPlainStart ? this.fuelTest(0) : []), ...(flat.has(body) ? this.loop(body) : this.region(body))];
  }

  private fuelTest(pc: number): Statement[] {
    const steps = this.layout.demand[pc];
    return steps === 0 ? [] : [simple(`if (fuel < ${steps}) ${pauseAt(pc)}`)];
  }

  private loop(region: Region): Statement[] {
    const label = this.labelNamer.claim(`loop${this.lineOf(region)}`);
    this.loopLabels.set(region, label);
    return labelled(`${label}: for (;;)`, this.region(region));
  }

  private region({ items }: Region): Statement[] {
    const written = [...items.entries()].filter(([, item]) => !(item instanceof Block && this.layout.hosts.has(item)));
    const groups: { readonly last: number; readonly statements: Statement[] }[] = [];
    written.forEach(([index, item], at) => {
      const jump = this.breaks.get(item);
      if (jump) {
        const inside = groups.splice(groups.findLastIndex(({ last }) => last < jump.from) + 1);
        const statements = inside.flatMap((group) => group.statements);
        groups.push({ last: index - 1, statements: underLabel(jump.label, statements) });
      }
      const next = written.at(at + 1);
      const statements = item instanceof Block ? this.block(item, next && firstBlock(next[1])) : this.loop(item);
      groups.push({ last: index, statements });
    });
    return groups.flatMap(({ statements }) => statements);
  }

  /** `follower` is where control gets by running off the end. */
  private block(block: Block, follower: Block | undefined): Statement[] {
    const { layout, expressions, ops, pauses } = this;
    const parts: Statement[][] = [this.blockStart(block)];
    const ranges = this.analysis.before(block);
    const runs = this.wideRunsIn(block);
    expressions.nonNull.clear();
    for (let pc = block.start, written = pc; pc < block.end; pc++) {
      const op = this.lowered.code[pc];
      if (pauses.has(pc) || (pc > block.start && layout.resumptions.has(pc))) parts.push(this.resumption(pc));
      expressions.begin(ranges);
      ops.count(op);
      const run = runs.get(pc);
      if (run) written = pc + run.length;
      if (pc < written) parts.push(run ? ops.wideRun(run) : []);
      else if (op.kind === "evaluate") parts.push(ops.evaluate(op, pc));
      else if (op.kind === "call") parts.push(ops.call(op, pc));
      else if (op.kind === "return") return [...parts, ops.return(op, pc)].flat();
      else return [...parts, this.choice(op, pc, block, follower)].flat();
      this.analysis.pass(op, ranges);
    }
    return [...parts, ops.settle(), this.goTo(block, block.end, follower)].flat();
  }

  private wideRunsIn(block: Block): Map<number, WideOp[]> {
    const ranges = this.analysis.before(block);
    const candidates = this.lowered.code.slice(block.start, block.end).flatMap((op, at) => {
      const candidate = asWideOp(op, block.start + at, ranges);
      this.analysis.pass(op, ranges);
      return candidate ?? [];
    });
    return wideRuns(candidates, (pc) => this.layout.resumptions.has(pc));
  }

  private blockStart(block: Block): Statement[] {
    const { checkpoints, dispatched, resumptions } = this.layout;
    const { start } = block;
    const isResumed = resumptions.has(start) && !this.pauses.has(start) && !this.entries.has(start);
    if (isResumed) this.entries.set(start, this.entryOf(block));
    const entry: Statement[] =
      isResumed || dispatched.has(block) ? [{ kind: "entry", number: this.entryOf(block) }] : [];
    return checkpoints.has(block) && isResumed ? [...entry, ...this.fuelTest(start)] : entry;
  }

  private resumption(pc: number): Statement[] {
    this.entries.set(pc, ++this.entryCount);
    const pause = this.pauses.has(pc) ? [simple(`pc = ${pc};`), simple("break pause;")] : [];
    return [...this.ops.settle(), ...pause, { kind: "entry", number: this.entryCount }];
  }

  private entryOf(block: Block): number {
    const number = this.blockEntries.get(block) ?? ++this.entryCount;
    this.blockEntries.set(block, number);
    return number;
  }

  private choice(
    op: Extract<Op, { kind: "jump" | "branch" | "switch" }>,
    pc: number,
    block: Block,
    follower: Block | undefined,
  ): Statement[] {
    const { expressions, ops } = this;
    const { line } = op;
    if (op.kind === "jump") return [...ops.settle(), ...this.goTo(block, op.to, follower, line)];
    if (op.kind === "switch") {
      const tests = op.cases.map(({ condition }) => expressions.value(condition));
      const start = [...ops.prepare(op, pc, { setup: [], value: "" }), ...ops.settle()];
      const cases = op.cases.map(({ to }, at) => conditional(tests[at], this.goTo(block, to, undefined, line), line));
      return [...start, ...cases, ...this.goTo(block, op.otherwise, follower, line)];
    }
    const code = expressions.code(op.condition);
    const start = [...ops.prepare(op, pc, code), ...ops.settle()];
    const negation = isAtomic(op.condition) ? `!${code.value}` : `!(${code.value})`;
    const [yes, no] = [op.ifTrue, op.ifFalse].map((target) => this.goTo(block, target, follower, line));
    if (no.length === 0) return [...start, conditional(code.value, yes, line)];
    if (yes.length === 0) return [...start, conditional(negation, no, line)];
    if (endsAbruptly(yes)) return [...start, conditional(code.value, yes, line), ...no];
    if (endsAbruptly(no)) return [...start, conditional(negation, no, line), ...yes];
    return [...start, compound(`if (${code.value})`, yes, line, { head: "else", body: no })];
  }

  private goTo(source: Block, pc: number, follower: Block | undefined, line?: number): Statement[] {
    const target = blockAt(this.layout.blocks, pc);
    if (this.layout.hosts.has(target)) return this.block(target, follower);
    if (target === follower) return [];
    const { region, from, to, restarts, setsEntry } = this.layout.route(source, target);
    const dispatch = setsEntry ? [simple(`entry = ${this.entryOf(target)};`, line)] : [];
    if (restarts) return [...dispatch, simple(`continue ${this.loopLabels.get(region)};`, line)];
    const item = region.items[to];
    const jump = this.breaks.get(item) ?? { label: this.labelNamer.claim(`line${this.lineOf(item)}`), from };
    this.breaks.set(item, jump);
    return [...dispatch, simple(`break ${jump.label};`, line)];
  }

  private lineOf(item: Item): number {
    return this.lowered.code[firstBlock(item).start].line;
  }
}

function conditional(test: string, body: readonly Statement[], line: number): Statement {
  const [only] = body;
  const fitsLine = body.length === 1 && only.kind === "simple" && endsAbruptly(body);
  return fitsLine ? simple(`if (${test}) ${only.text}`, line) : compound(`if (${test})`, body, line);
}

/** A loop takes the label itself, without braces around it. */
function underLabel(label: string, statements: Statement[]): Statement[] {
  const last = statements.at(-1);
  const isLoneLoop = statements.slice(0, -1).every(({ kind }) => kind === "entry") && last?.kind === "compound";
  if (!isLoneLoop || !last.head.endsWith("for (;;)")) return labelled(`${label}:`, statements);
  return [...statements.slice(0, -1), { ...last, head: `${label}: ${last.head}` }];
}
