import type { Environment, Pending } from "../../runtime/environment.ts";
import type { Value } from "../../runtime/value.ts";
import type { ExceptionName } from "../../types/library-exceptions.ts";
import type { Inline } from "./inline.ts";
import type { Operand } from "./operand.ts";
import type { Objection, Site } from "./site.ts";

type Received<Operands extends readonly Operand<unknown>[]> = {
  -readonly [I in keyof Operands]: Operands[I] extends Operand<infer V> ? V : never;
};

/** Receives one argument for each operand of the signature, then the machine. */
type TypedBehaviour<Operands extends readonly Operand<unknown>[], Result> = (
  ...args: [...Received<Operands>, Environment]
) => Result | Pending;

/** A behaviour as the engines call it. The checker is what guarantees the argument types. */
export type Behaviour = (...args: (Value | undefined | Environment)[]) => Value | Pending | undefined;

/**
 * Instructions that the compiler lowers itself, to jumps, calls or operands, in place of a behaviour.
 * `newStruct` is one because field defaults are expressions; `attach` and `clear` because they write a variable.
 */
export type Lowering =
  "assign" | "attach" | "clear" | "jump" | "branch" | "switch" | "dispatch" | "call" | "return" | "stop" | "newStruct";

/** What threads share. Only at instructions that touch one of these can the order of threads matter. */
export type SharedResource = "channel" | "output" | "file" | "threads" | "hookGroups" | "globalTime";

interface Description {
  /** The mnemonic. */
  readonly name: string;
  /** Tells overloads apart. Compiled modules refer to `name/overload`, so it must never change. */
  readonly overload?: string;
  /** One or two sentences, for hover and the reference. */
  readonly doc: string;
  /**
   * The body of a `run` that shows the instruction, with `# expect:` comments for what it prints. Declarations may
   * stand in front of a `---` line. Each mnemonic has one on at least one overload, and a test runs them all.
   */
  readonly example?: string;
  /** Besides NullReference, which follows from the operands. */
  readonly raises?: readonly ExceptionName[];
  /** Set if the behaviour can return `Pending`. */
  readonly suspends?: boolean;
  /** Set if the behaviour reads the machine's step count or location. */
  readonly introspects?: boolean;
  readonly shares?: SharedResource;
  /** Set if the target may be written as the only operand, as the manual does for `thread.id x`. */
  readonly targetAsOperand?: boolean;
  /** For the few that are worth it: what generated code does in place of calling the behaviour. */
  readonly inline?: Inline;
  /** Runs once the signature has matched. */
  readonly check?: (site: Site) => Objection | undefined;
  readonly warn?: (site: Site) => Objection | undefined;
}

interface Definition<Operands extends readonly Operand<unknown>[], Result> extends Description {
  readonly operands: Operands;
  /**
   * With a `fitting` rule the result has that type and is coerced to the target; `void` means no target here, and
   * `any` takes the target's type. With a `matching` rule the target itself must pass. Without one, no target is allowed.
   */
  readonly result?: Operand<Result>;
  readonly run?: TypedBehaviour<Operands, NoInfer<Result>>;
  /** In place of `run`, for behaviour that depends on the static types: called once for each use. */
  readonly bind?: (site: Site) => TypedBehaviour<Operands, NoInfer<Result>>;
  readonly lowering?: Lowering;
}

/** One overload of a mnemonic: everything that the checker, the engines, the editor and the reference know of it. */
export interface Instruction extends Description {
  /** Unique in the table. */
  readonly id: string;
  readonly operands: readonly Operand<unknown>[];
  readonly result?: Operand<unknown>;
  readonly run?: Behaviour;
  readonly bind?: (site: Site) => Behaviour;
  readonly lowering?: Lowering;
}

export function instruction<const Operands extends readonly Operand<unknown>[], Result = void>(
  definition: Definition<Operands, Result>,
): Instruction {
  const id = definition.overload ? `${definition.name}/${definition.overload}` : definition.name;
  // The one place where HILTI's static types take over from TypeScript's.
  return Object.freeze({ ...definition, id }) as Instruction;
}

export function behaviourAt({ id, run, bind }: Instruction, site: Site): Behaviour {
  const behaviour = run ?? bind?.(site);
  if (!behaviour) throw new Error(`${id} is lowered by the compiler and has no behaviour`);
  return behaviour;
}

/** As in `bool = map.exists ref<map<K, V>> K`. */
export function spellSignature({ name, operands, result }: Instruction): string {
  const parts = operands.map(({ spelling, optional }) => (optional ? `[${spelling}]` : spelling));
  return [...(result ? [result.spelling, "="] : []), name, ...parts].join(" ");
}
