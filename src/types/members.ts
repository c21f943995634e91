/** Finds fields and labels by name in constant time, since a type may have thousands of them and as many uses. */
import type { Parameter } from "./type.ts";

interface Member {
  readonly name: string;
}

const POSITIONS = new WeakMap<readonly Member[], ReadonlyMap<string, number>>();

/** -1 if there is none. */
export function memberIndex(members: readonly Member[], name: string): number {
  let positions = POSITIONS.get(members);
  if (!positions) {
    positions = new Map(members.map((member, index) => [member.name, index] as const).reverse());
    // The compiler may not have filled in the fields yet.
    if (members.length > 0) POSITIONS.set(members, positions);
  }
  return positions.get(name) ?? -1;
}

export function memberNamed<T extends Member>(members: readonly T[], name: string): T | undefined {
  return members[memberIndex(members, name)];
}

/** How many arguments a call must give. The parameters behind them have defaults. */
export function requiredCount(parameters: readonly Pick<Parameter, "hasDefault">[]): number {
  return parameters.findLastIndex(({ hasDefault }) => !hasDefault) + 1;
}
