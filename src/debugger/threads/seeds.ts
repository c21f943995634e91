/** The little that the page knows of a schedule's spelling. */
import { BadSchedule, parseSchedule, spellSchedule } from "../../machine/schedule.ts";

export { MAX_SEED } from "../../machine/schedule.ts";

export function randomSchedule(seed: number): string {
  return spellSchedule({ seed, switches: [] });
}

/** Undefined also for a schedule that cannot be read. */
export function seedOf(schedule: string): number | undefined {
  try {
    return parseSchedule(schedule).seed;
  } catch (error) {
    if (error instanceof BadSchedule) return undefined;
    throw error;
  }
}
