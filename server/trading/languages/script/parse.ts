import { childrenOf, ExpressionReader, type SyntaxNode, splitAt } from "./read-expression.ts";
import { type Expr, refuse, reportingPositions, SCRIPT_LIMITS, type Script, type Statement } from "./syntax.ts";

function readImport(reader: ExpressionReader, parts: SyntaxNode[], at: number): Statement[] {
  const joined = (run: SyntaxNode[]): string => run.map((part) => reader.textOf(part)).join("");
  const [source, members] = splitAt(parts, "from", "import");
  return splitAt(members ?? source, ",").map((run) => {
    const [name, as = name] = splitAt(run, "as").map(joined);
    return { at, type: "import", as, ...(members ? { module: joined(source), member: name } : { module: name }) };
  });
}

function readBlock(reader: ExpressionReader, block: SyntaxNode): Statement[] {
  return reader.nested(block, () =>
    splitAt(childrenOf(block), ":", ";").flatMap((run) => run.flatMap((node) => readStatement(reader, node))),
  );
}

function readTry(reader: ExpressionReader, parts: SyntaxNode[], at: number): Statement {
  const statement: Statement = { at, type: "try", body: [], handlers: [], otherwise: [], always: [] };
  const blocks = { try: "body", else: "otherwise", finally: "always" } as const;
  let head: SyntaxNode[] = [];
  for (const part of parts) {
    if (part.name !== "Body") head.push(part);
    else {
      const [[word, ...caught], [as] = []] = splitAt(head, "as");
      const body = readBlock(reader, part);
      const exceptions = caught.flatMap((node) => reader.textOf(node).match(/\w+/g) ?? []);
      if (word.name === "except") statement.handlers.push({ exceptions, as: as && reader.textOf(as), body });
      else statement[blocks[word.name as keyof typeof blocks]] = body;
      head = [];
    }
  }
  return statement;
}

function readStatement(reader: ExpressionReader, node: SyntaxNode): Statement[] {
  const at = node.from;
  const parts = childrenOf(node);
  const sequence = (run: SyntaxNode[]): Expr => reader.sequence(run, at);
  const body = (run: SyntaxNode[]): Statement[] => readBlock(reader, run[run.length - 1]);
  switch (node.name) {
    case "StatementGroup":
      return readBlock(reader, node);
    case "PassStatement":
      return [];
    case "BreakStatement":
    case "ContinueStatement":
      return [{ at, type: node.name === "BreakStatement" ? "break" : "continue" }];
    case "ExpressionStatement":
    case "AssignStatement": {
      const sides = splitAt(parts, "AssignOp").map(sequence);
      return [{ at, type: "assign", targets: sides.slice(0, -1), value: sides[sides.length - 1] }];
    }
    case "UpdateStatement": {
      const [target, value] = splitAt(parts, "UpdateOp").map(sequence);
      return [{ at, type: "update", target, operator: reader.textOf(parts[1]).slice(0, -1), value }];
    }
    case "ImportStatement":
      return readImport(reader, parts, at);
    case "IfStatement": {
      const branches = splitAt(parts, "if", "elif", "else").map((run) => ({
        when: run.length > 1 ? reader.read(run[0]) : undefined,
        body: body(run),
      }));
      return [{ at, type: "if", branches }];
    }
    case "ForStatement": {
      const [target, rest, otherwise] = splitAt(parts, "for", "in", "else", "async");
      if (otherwise) refuse("for … else is not supported", "Move the else block after the loop.", at);
      return [{ at, type: "for", target: sequence(target), over: sequence(rest.slice(0, -1)), body: body(rest) }];
    }
    case "FunctionDefinition": {
      const [name, list] = parts.slice(-3);
      const value: Expr = { at, type: "function", parameters: reader.parameters(list), body: body(parts) };
      return [{ at, type: "assign", targets: [reader.read(name)], value }];
    }
    case "TryStatement":
      return [readTry(reader, parts, at)];
    case "RaiseStatement":
      return [{ at, type: "raise", exception: /^raise\s+(\w+)/.exec(reader.textOf(node))?.[1] ?? "Exception" }];
    case "AssertStatement": {
      const when: Expr = { at, type: "unary", operator: "not", of: reader.read(parts[1]) };
      return [{ at, type: "if", branches: [{ when, body: [{ at, type: "raise", exception: "AssertionError" }] }] }];
    }
    case "ReturnStatement":
      return [{ at, type: "return", value: sequence(parts.slice(1)) }];
    default: {
      const [word] = reader.textOf(node).split(/[\s:(]/);
      return refuse(
        `${word} is not supported`,
        "Use assignments, if, def, try, and for over the bars or a fixed list.",
        at,
      );
    }
  }
}

/** Parses once; `compileScript` can then run with any parameters. Throws a `Failure` with line and column. */
export async function parseScript(source: string): Promise<Script> {
  const { parser } = await import("@lezer/python");
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return reportingPositions(text, () => {
    const { characters } = SCRIPT_LIMITS;
    if (text.length > characters) refuse(`the script is over ${characters} characters`, "Shorten it.", characters);
    let top: SyntaxNode;
    try {
      // The grammar lacks numbers such as `100.`. A space keeps every offset, and text is read from the original.
      const readable = text.replace(/(?<![\w.])(\d+)\.(?![\w.])/g, "$1 ");
      // Strict, since recovering from errors is where the parser can take long.
      top = parser.configure({ strict: true }).parse(`${readable}\n`).topNode;
    } catch (error) {
      const at = Number(/No parse at (\d+)/.exec((error as Error).message)?.[1] ?? 0);
      refuse(
        "this is not valid Python",
        "Check brackets, quotes and indentation.",
        Math.min(at, text.trimEnd().length),
      );
    }
    return { text, body: readBlock(new ExpressionReader(text), top) };
  });
}
