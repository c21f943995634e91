/** Generated statements as a tree, and their text. The switches that lead to the entries are added in printing. */

export type Statement =
  /** `line` is the source line that it stands for. */
  | { readonly kind: "simple"; readonly text: string; readonly line?: number }
  /** Control arrives here when the function's `entry` holds this number. */
  | { readonly kind: "entry"; readonly number: number }
  | Compound;

interface Compound {
  readonly kind: "compound";
  /** What stands before the opening brace. */
  readonly head: string;
  readonly body: readonly Statement[];
  readonly sequel?: { readonly head: string; readonly body: readonly Statement[] };
  readonly line?: number;
  /** All that are inside, at any depth. */
  readonly entries: readonly number[];
}

export interface CodeLine {
  readonly text: string;
  readonly line?: number;
}

export function simple(text: string, line?: number): Statement {
  return { kind: "simple", text, line };
}

export function compound(
  head: string,
  body: readonly Statement[],
  line?: number,
  sequel?: Compound["sequel"],
): Compound {
  return { kind: "compound", head, body, sequel, line, entries: body.flatMap(entriesOf) };
}

/** A labelled block or a loop. If its only entry is its start, that goes in front, and it needs no switch. */
export function labelled(head: string, body: readonly Statement[]): Statement[] {
  const whole = compound(head, body);
  const [first, ...rest] = body;
  return whole.entries.length === 1 && first.kind === "entry" ? [first, compound(head, rest)] : [whole];
}

function entriesOf(statement: Statement): readonly number[] {
  if (statement.kind === "simple") return [];
  return statement.kind === "entry" ? [statement.number] : statement.entries;
}

/** Whether control never leaves the statements at their end. */
export function endsAbruptly(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  return last?.kind === "simple" && /^(?:break|continue|return)\b/.test(last.text);
}

export class Printer {
  readonly lines: CodeLine[] = [];

  /** With `resets`, an entry clears `entry`, so that the switches behind it take their first case. */
  constructor(private readonly resets: boolean) {}

  print(statements: readonly Statement[], indent: string): void {
    for (const statement of statements) {
      if (statement.kind === "simple") this.lines.push({ text: indent + statement.text, line: statement.line });
      else if (statement.kind === "compound") this.compound(statement, indent);
    }
  }

  private compound({ head, body, sequel, line, entries }: Compound, indent: string): void {
    this.lines.push({ text: `${indent}${head} {`, line });
    if (entries.length > 0) this.dispatch(body, `${indent}  `);
    else this.print(body, `${indent}  `);
    if (sequel) {
      this.lines.push({ text: `${indent}} ${sequel.head} {` });
      this.print(sequel.body, `${indent}  `);
    }
    this.lines.push({ text: `${indent}}` });
  }

  private dispatch(statements: readonly Statement[], indent: string): void {
    this.lines.push({ text: `${indent}switch (entry) {` }, { text: `${indent}case 0:` });
    for (const statement of statements) {
      const cases = entriesOf(statement).map((number) => `case ${number}:`);
      const reset = statement.kind === "entry" && this.resets ? " entry = 0;" : "";
      if (cases.length > 0) this.lines.push({ text: indent + cases.join(" ") + reset });
      this.print([statement], `${indent}  `);
    }
    this.lines.push({ text: `${indent}}` });
  }
}
