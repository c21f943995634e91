import { normalisePath } from "./paths.ts";
import { hiltiPlugin, type Plugin } from "./plugin.ts";
import type { Unit } from "./unit.ts";

export interface Options {
  /** Gives a file's content, or undefined if there is no such file. It may throw an `Error` that gives a reason. */
  readonly read?: (path: string) => Uint8Array | string | undefined;
  /** Where `import` looks after the current directory and that of the importing file. */
  readonly importPaths?: readonly string[];
  /** Further plugins. One for `.hlt` takes the place of the built-in one. */
  readonly plugins?: readonly Plugin[];
}

/** What a unit is cached under. One file imported under two scopes makes two units. */
export interface CacheIndex {
  readonly path: string;
  readonly scope?: string;
}

function keyOf({ path, scope }: CacheIndex): string {
  return `${scope ?? ""}\0${normalisePath(path)}`;
}

/** What the units of one compilation share: the options, the plugins and the cache that loads each file once. */
export class Context {
  private readonly cache = new Map<string, Unit>();
  private readonly takenIDs = new Set<string>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(private readonly settings: Options = {}) {}

  options(): Options {
    return this.settings;
  }

  pluginForExtension(extension: string): Plugin | undefined {
    return [...(this.settings.plugins ?? []), hiltiPlugin].find((plugin) => plugin.extension === extension);
  }

  /** Replaces any unit with the same index. */
  cacheUnit(unit: Unit): void {
    this.cache.set(keyOf(unit.cacheIndex()), unit);
  }

  lookupUnit(index: CacheIndex): Unit | undefined {
    return this.cache.get(keyOf(index));
  }

  /** In the order in which they were loaded. */
  units(): Unit[] {
    return [...this.cache.values()];
  }

  /** The first module of a name keeps it; later ones are numbered. */
  claimUniqueID(id: string): string {
    const stem = id.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
    let candidate = stem;
    while (this.takenIDs.has(candidate)) {
      const suffix = this.nextSuffix.get(stem) ?? 2;
      this.nextSuffix.set(stem, suffix + 1);
      candidate = `${stem}_${suffix}`;
    }
    this.takenIDs.add(candidate);
    return candidate;
  }
}
