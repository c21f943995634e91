import { obstacleIn } from "../codegen/generate/module-writer.ts";
import type { JsCode } from "../codegen/modules/es-module.ts";
import type { LinkerMetaData } from "../codegen/modules/metadata.ts";
import type { LoweredModule } from "../program/lowered.ts";
import { decodeSource } from "../syntax/decode.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { printModule } from "../syntax/printer.ts";
import { SourceFile } from "../syntax/source.ts";
import type { Item, Module } from "../syntax/tree.ts";
import { Analysis } from "./analysis/analysis.ts";
import type { CacheIndex, Context, Options } from "./context.ts";
import { adopt, generate, type Generated, linkTogether, type MetaDataReading, readMetaData } from "./generated.ts";
import { extensionOf, joinPath, normalisePath } from "./paths.ts";
import type { Plugin } from "./plugin.ts";
import { failure, type Result, success } from "./result.ts";
import { builtInModule } from "./scopes/built-in-modules.ts";

export const ASTState = { Modified: "Modified", NotModified: "NotModified" } as const;
export type ASTState = keyof typeof ASTState;

interface Parsed {
  readonly file: SourceFile;
  readonly module: Module;
  readonly diagnostics: readonly Diagnostic[];
}

/** One module on its way through the compiler: its tree, what the phases have learnt, and the units it needs. */
export class Unit {
  private readonly unique: string;
  private readonly needed = new Set<Unit>();
  private tables: Analysis;
  private resolved = false;
  private compilationForced = false;
  private generated: Generated | undefined;
  private isHilti = true;

  private constructor(
    private readonly owner: Context,
    private readonly index: CacheIndex,
    private readonly parsed: Parsed,
    private processExtension: string,
  ) {
    this.unique = owner.claimUniqueID(this.id());
    this.tables = new Analysis(parsed.file, parsed.module, parsed.diagnostics);
    owner.cacheUnit(this);
  }

  /**
   * Reads and parses a file, unless the context has it already. Syntax errors do not make this fail: the unit holds
   * them, so that the phases can still report the file's other errors.
   */
  static fromSource(context: Context, path: string, scope?: string, processExtension?: string): Result<Unit> {
    const extension = context.pluginForExtension(extensionOf(path)) ? extensionOf(path) : ".hlt";
    return (
      Unit.load(context, { path, scope }, extension, processExtension ?? extension) ??
      failure(`cannot read ${path}: no such file`)
    );
  }

  /** Wraps a tree, replacing any cached unit of the same path. Errors have lines only if `source` is given. */
  static fromModule(context: Context, module: Module, extension = ".hlt", source?: SourceFile): Unit {
    const file = source ?? new SourceFile(module.name.text.toLowerCase() + extension, "");
    return new Unit(context, { path: normalisePath(file.path) }, { file, module, diagnostics: [] }, extension);
  }

  /**
   * Finds the file of module `id`, named in lower case or as written: in the current directory, among the built-in
   * modules, in `searchDirs`, then in the context's import paths. A scope `a.b` stands for the subdirectory `a/b`.
   */
  static fromImport(
    context: Context,
    id: string,
    parseExtension = ".hlt",
    processExtension = parseExtension,
    scope?: string,
    searchDirs: readonly string[] = [],
  ): Result<Unit> {
    const names = [...new Set([id.toLowerCase(), id])].map((name) => name + parseExtension);
    const subdirectory = scope?.replace(/\.|::/g, "/") ?? "";
    const builtIn = parseExtension === ".hlt" && scope === undefined ? builtInModule(id) : undefined;
    const directories = [...new Set(["", ...searchDirs, ...(context.options().importPaths ?? [])])];

    for (const directory of directories) {
      for (const name of names) {
        const index = { path: joinPath(directory, subdirectory, name), scope };
        const found = builtIn?.reserved ? undefined : Unit.load(context, index, parseExtension, processExtension);
        // A program that merely happens to be called `ip.hlt` does not hide the built-in module.
        if (found && (!builtIn || (found.ok && found.value.id() === builtIn.name))) return found;
      }
      if (builtIn) {
        const index = { path: builtIn.file.path };
        const cached = context.lookupUnit(index);
        return cached ? success(cached) : Unit.parse(context, index, builtIn.file, parseExtension, processExtension);
      }
    }
    const places = directories.map((directory) => joinPath(directory, subdirectory) || "the current directory");
    return failure(`cannot find module \`${id}\`: there is no ${names.join(" or ")} in ${places.join(" or ")}`);
  }

  static fromCache(context: Context, path: string, scope?: string): Result<Unit> {
    const unit = context.lookupUnit({ path, scope });
    return unit ? success(unit) : failure(`${path} has not been loaded${scope ? ` under the scope ${scope}` : ""}`);
  }

  /** Wraps existing JavaScript, such as a compiled module. It fails if that has damaged linker metadata. */
  static fromJS(context: Context, code: string, path = ""): Result<Unit> {
    const adopted = adopt(code, path);
    if (!adopted.ok) return adopted;
    return success(Unit.around(context, adopted.value, adopted.value.metadata?.name ?? "__js__", path));
  }

  /** Makes the unit whose code joins the modules, in this order. A failure has one line for each link error. */
  static link(context: Context, metadata: readonly LinkerMetaData[]): Result<Unit> {
    const linked = linkTogether(metadata);
    return linked.ok ? success(Unit.around(context, linked.value, "__linker__", linked.value.js.fileName)) : linked;
  }

  /** Gives `[true, metadata]`, `[true, undefined]` if the code has none, or `[false, undefined, why]`. */
  static readLinkerMetaData(input: string | Uint8Array, path = "<input>"): MetaDataReading {
    return readMetaData(input, path);
  }

  /** A unit of JavaScript has an empty tree, and no plugin takes it through any phase. */
  private static around(context: Context, generated: Generated, id: string, path: string): Unit {
    const span = { start: 0, end: 0 };
    const module: Module = { kind: "module", name: { text: id, span }, items: [], span };
    const unit = new Unit(context, { path }, { file: new SourceFile(path, ""), module, diagnostics: [] }, ".js");
    unit.generated = generated;
    unit.isHilti = false;
    return unit;
  }

  /** Undefined if there is no such file. */
  private static load(
    context: Context,
    index: CacheIndex,
    parseAs: string,
    processAs: string,
  ): Result<Unit> | undefined {
    const cached = context.lookupUnit(index);
    if (cached) return success(cached);

    let content: Uint8Array | string | undefined;
    try {
      content = context.options().read?.(index.path);
    } catch (error) {
      return failure(`cannot read ${index.path}: ${error instanceof Error ? error.message : String(error)}`);
    }
    if (content === undefined) return undefined;

    const decoded = typeof content === "string" ? { text: content } : decodeSource(content);
    if ("error" in decoded) return failure(`cannot read ${index.path}: ${decoded.error}`);
    return Unit.parse(context, index, new SourceFile(index.path, decoded.text), parseAs, processAs);
  }

  private static parse(
    context: Context,
    { path, scope }: CacheIndex,
    file: SourceFile,
    parseAs: string,
    processAs: string,
  ): Result<Unit> {
    const plugin = context.pluginForExtension(parseAs);
    if (!plugin) return failure(`no plugin parses ${parseAs} files`);
    return success(new Unit(context, { path: normalisePath(path), scope }, { file, ...plugin.parse(file) }, processAs));
  }

  /** The name in the module's `module` line. */
  id(): string {
    return this.parsed.module.name.text;
  }

  /** An identifier that no other unit of the context has, even one for a module of the same name. */
  uniqueID(): string {
    return this.unique;
  }

  path(): string {
    return this.parsed.file.path;
  }

  /** Chooses the plugin that processes the unit. It need not be the extension of the path. */
  extension(): string {
    return this.processExtension;
  }

  setExtension(extension: string): void {
    this.processExtension = extension;
  }

  cacheIndex(): CacheIndex {
    return this.index;
  }

  module(): Module {
    return this.parsed.module;
  }

  /** A reference to the tree that does not keep it alive. */
  moduleRef(): WeakRef<Module> {
    return new WeakRef(this.parsed.module);
  }

  context(): Context {
    return this.owner;
  }

  options(): Options {
    return this.owner.options();
  }

  /** What the phases have learnt so far. It can be queried whatever errors the module has. */
  analysis(): Analysis {
    return this.tables;
  }

  /** The errors and warnings so far, in source order. */
  diagnostics(): Diagnostic[] {
    return this.tables.diagnostics();
  }

  /** The flat code that `transformAST` has made. */
  lowered(): LoweredModule | undefined {
    return this.tables.lowered;
  }

  /** Forgets all that the phases have learnt, errors too. Syntax errors and dependencies stay. */
  resetAST(): void {
    this.tables = new Analysis(this.parsed.file, this.parsed.module, this.parsed.diagnostics);
    this.resolved = false;
    if (this.isHilti) this.generated = undefined;
  }

  buildASTScopes(plugin: Plugin): Result {
    if (plugin.extension === this.processExtension) plugin.buildScopes(this);
    return success(undefined);
  }

  /** True if no error has been found so far. */
  validateASTPre(plugin: Plugin): boolean {
    if (plugin.extension === this.processExtension) plugin.validatePre(this);
    return !this.tables.hasErrors();
  }

  /** One round of resolving. Repeat it until it gives `NotModified`, which marks the unit as resolved. */
  resolveAST(plugin: Plugin): Result<ASTState> {
    if (this.resolved || plugin.extension !== this.processExtension) return success(ASTState.NotModified);
    if (!this.tables.reached("scopes")) return failure(`the scopes of ${this.id()} must be built before resolving`);
    const state = plugin.resolve(this);
    this.resolved = state === ASTState.NotModified;
    return success(state);
  }

  /** True if no error has been found. */
  validateASTPost(plugin: Plugin): boolean {
    if (plugin.extension === this.processExtension) plugin.validatePost(this);
    return !this.tables.hasErrors();
  }

  transformAST(plugin: Plugin): Result {
    if (plugin.extension !== this.processExtension) return success(undefined);
    const faulty = this.tables.withImports().find((analysis) => analysis.hasErrors());
    if (faulty) return failure(`${faulty.name} has errors`);
    if (!this.tables.reached("validated")) {
      return failure(`${this.id()} must be resolved and validated before it is transformed`);
    }
    plugin.transform(this);
    return success(undefined);
  }

  /** Generates JavaScript from what `transformAST` has made. */
  codegen(): Result {
    if (!this.isHilti) return success(undefined);
    const lowered = this.lowered();
    if (!lowered) return failure(`${this.id()} must be transformed before code is generated`);
    const obstacle = obstacleIn(lowered);
    if (obstacle) return failure(obstacle);
    const units = this.owner.units();
    const earlier = units.slice(0, units.indexOf(this)).flatMap((unit) => (unit.lowered() ? unit.path() : []));
    this.generated = generate(lowered, this.parsed.file.text, this.unique, earlier);
    return success(undefined);
  }

  /** An ES module, with its source map. */
  jsCode(): Result<JsCode> {
    return this.product(this.generated?.js, "code");
  }

  /** A `.d.ts` file for the code. */
  createPrototypes(): Result<string> {
    return this.product(this.generated?.prototypes, "prototypes");
  }

  linkerMetaData(): Result<LinkerMetaData> {
    return this.product(this.generated?.metadata, "linker metadata");
  }

  /** False for the linker's unit and those from `fromJS`, which have no HILTI source. */
  isCompiledHILTI(): boolean {
    return this.isHilti;
  }

  private product<T>(made: T | undefined, what: string): Result<T> {
    if (made !== undefined) return success(made);
    return failure(`${this.id()} has no ${what}${this.generated ? "" : " before `codegen` has succeeded"}`);
  }

  /** The module's source, written back from its tree. */
  print(): Result<string> {
    if (!this.isHilti) return failure(`${this.id()} has no HILTI source`);
    const broken = this.parsed.diagnostics.some(({ severity }) => severity === "error");
    return broken ? failure(`${this.path()} has syntax errors`) : success(printModule(this.parsed.module));
  }

  /** With `recursive`, also what those need in turn, nearest first. A cycle does not lead back to this unit. */
  dependencies(recursive = false): Unit[] {
    const found = new Set(this.needed);
    if (recursive) {
      for (const unit of found) for (const next of unit.needed) if (next !== this) found.add(next);
    }
    return [...found];
  }

  /** True if the dependency is new. A unit never depends on itself. */
  addDependency(unit: Unit): boolean {
    if (unit === this || this.needed.has(unit)) return false;
    this.needed.add(unit);
    return true;
  }

  clearDependencies(): void {
    this.needed.clear();
  }

  isResolved(): boolean {
    return this.resolved;
  }

  setResolved(resolved: boolean): void {
    this.resolved = resolved;
  }

  /** Whether the module has code or globals of its own, and not only declarations for others. */
  requiresCompilation(): boolean {
    return this.compilationForced || this.parsed.module.items.some(needsCode);
  }

  setRequiresCompilation(): void {
    this.compilationForced = true;
  }
}

function needsCode(item: Item): boolean {
  switch (item.kind) {
    case "import":
    case "export":
    case "constant":
    case "typeDeclaration":
    case "context":
      return false;
    case "variable":
      return item.storage !== "declared";
    case "function":
      return item.body !== undefined;
    default:
      return true;
  }
}
