/** Seeded and quick by default. FUZZ_RUNS sets the number of runs, and FUZZ_SEED tries other inputs. */
export function fuzzSettings(defaultRuns: number) {
  return { numRuns: Number(process.env.FUZZ_RUNS ?? defaultRuns), seed: Number(process.env.FUZZ_SEED ?? 1) };
}
