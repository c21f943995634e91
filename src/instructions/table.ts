/** Every instruction record, by mnemonic and by id. */
import { addrInstructions } from "./addr.ts";
import { bitsetInstructions } from "./bitset.ts";
import { boolInstructions } from "./bool.ts";
import { builders } from "./builders.ts";
import { bytesAnnotationInstructions } from "./bytes-annotations.ts";
import { bytesIteratorInstructions } from "./bytes-iterators.ts";
import { bytesInstructions } from "./bytes.ts";
import { caddrInstructions } from "./caddr.ts";
import { callableInstructions } from "./callable.ts";
import { channelInstructions } from "./channel.ts";
import { classifierInstructions } from "./classifier.ts";
import { debugInstructions } from "./debug.ts";
import { doubleInstructions } from "./double.ts";
import { enumInstructions } from "./enum.ts";
import { exceptionInstructions } from "./exception.ts";
import { fileInstructions } from "./file.ts";
import { flowInstructions } from "./flow.ts";
import { genericInstructions } from "./generic.ts";
import { hookInstructions } from "./hook.ts";
import { intConversionInstructions } from "./int-conversions.ts";
import { intInstructions } from "./int.ts";
import { intervalInstructions } from "./interval.ts";
import { iosrcInstructions } from "./iosrc.ts";
import { LIBRARY_FUNCTIONS } from "./library.ts";
import { listInstructions } from "./list.ts";
import { bytesLiteral, regexpLiteral } from "./literal-builders.ts";
import { mapInstructions } from "./map.ts";
import { netInstructions } from "./net.ts";
import { overlayInstructions } from "./overlay.ts";
import { packInstructions } from "./pack.ts";
import { portInstructions } from "./port.ts";
import { profilerInstructions } from "./profiler.ts";
import type { Instruction } from "./record/instruction.ts";
import { refInstructions } from "./ref.ts";
import { regexpInstructions } from "./regexp.ts";
import { setInstructions } from "./set.ts";
import { stringInstructions } from "./string.ts";
import { structInstructions } from "./struct.ts";
import { threadInstructions } from "./thread.ts";
import { timeInstructions } from "./time.ts";
import { timerInstructions } from "./timer.ts";
import { tupleInstructions } from "./tuple.ts";
import { unionInstructions } from "./union.ts";
import { vectorInstructions } from "./vector.ts";

const INSTRUCTIONS: readonly Instruction[] = [
  flowInstructions,
  genericInstructions,
  intInstructions,
  intConversionInstructions,
  doubleInstructions,
  boolInstructions,
  stringInstructions,
  enumInstructions,
  bitsetInstructions,
  timeInstructions,
  intervalInstructions,
  addrInstructions,
  netInstructions,
  portInstructions,
  tupleInstructions,
  structInstructions,
  unionInstructions,
  refInstructions,
  mapInstructions,
  setInstructions,
  listInstructions,
  vectorInstructions,
  timerInstructions,
  channelInstructions,
  threadInstructions,
  hookInstructions,
  callableInstructions,
  exceptionInstructions,
  fileInstructions,
  bytesInstructions,
  bytesIteratorInstructions,
  bytesAnnotationInstructions,
  regexpInstructions,
  packInstructions,
  overlayInstructions,
  classifierInstructions,
  iosrcInstructions,
  debugInstructions,
  profilerInstructions,
  caddrInstructions,
].flat();

const OVERLOADS = new Map<string, Instruction[]>();
for (const record of INSTRUCTIONS) OVERLOADS.set(record.name, [...(OVERLOADS.get(record.name) ?? []), record]);

const BY_ID: ReadonlyMap<string, Instruction> = new Map(
  [...INSTRUCTIONS, ...LIBRARY_FUNCTIONS, ...Object.values(builders), bytesLiteral, regexpLiteral].map((record) => [
    record.id,
    record,
  ]),
);

/** In alphabetical order. */
export const MNEMONICS: readonly string[] = [...OVERLOADS.keys()].sort();

/** Empty for a name that is no mnemonic. */
export function overloadsOf(mnemonic: string): readonly Instruction[] {
  return OVERLOADS.get(mnemonic) ?? [];
}

/** Finds builders and the functions of module `Hilti` too. */
export function instructionById(id: string): Instruction | undefined {
  return BY_ID.get(id);
}

/** For an id that comes from compiled code. */
export function knownInstruction(id: string): Instruction {
  const record = BY_ID.get(id);
  if (!record) throw new Error(`there is no instruction ${id}`);
  return record;
}
