// From the grammar's concrete tree to `Expr`.
import type { parser } from "@lezer/python";
import { type Expr, type Parameter, refuse, SCRIPT_LIMITS } from "./syntax.ts";

export type SyntaxNode = ReturnType<typeof parser.parse>["topNode"];

const BRACKETS = new Set(["(", ")", "[", "]", "{", "}"]);
const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!="]);
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", "\n": "" };

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.type.isError) refuse("this is not valid Python", "Check brackets, quotes and indentation.", child.from);
    if (!["Comment", "TypeDef"].includes(child.name) && !BRACKETS.has(child.name)) children.push(child);
  }
  return children;
}

/** The runs of nodes between separators. */
export function splitAt(nodes: SyntaxNode[], ...separators: string[]): SyntaxNode[][] {
  const runs: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (separators.includes(node.name)) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs.filter((run) => run.length > 0);
}

function isLogical(node: SyntaxNode): boolean {
  if (node.name === "UnaryExpression") return node.firstChild?.name === "not";
  return node.name === "BinaryExpression" && childrenOf(node).some(({ name }) => name === "and" || name === "or");
}

export class ExpressionReader {
  private readonly text: string;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  textOf(node: SyntaxNode): string {
    return this.text.slice(node.from, node.to);
  }

  nested<T>(node: SyntaxNode, read: () => T): T {
    if (++this.depth > SCRIPT_LIMITS.nesting) {
      refuse(`this nests more than ${SCRIPT_LIMITS.nesting} deep`, "Split it into several assignments.", node.from);
    }
    const result = read();
    this.depth--;
    return result;
  }

  /** One expression, or several with commas, which make a tuple. */
  sequence(nodes: SyntaxNode[], at: number): Expr {
    if (nodes.length === 0) return { at, type: "literal", value: null };
    return nodes.length === 1 ? this.read(nodes[0]) : { at, type: "list", items: this.items(nodes) };
  }

  parameters(list: SyntaxNode): Parameter[] {
    return splitAt(childrenOf(list), ",").map(([name, , fallback]) => {
      if (name.name !== "VariableName") refuse("* and ** are not supported", "Name each parameter.", name.from);
      return { name: this.textOf(name), fallback: fallback && this.read(fallback) };
    });
  }

  read(node: SyntaxNode): Expr {
    return this.nested(node, () => this.convert(node, childrenOf(node)));
  }

  private items(nodes: SyntaxNode[]): Expr[] {
    return splitAt(nodes, ",").map(([item, extra]) =>
      extra ? refuse("* and ** are not supported", "Write each item out.", item.from) : this.read(item),
    );
  }

  private convert(node: SyntaxNode, parts: SyntaxNode[]): Expr {
    const at = node.from;
    const [first, second, third] = parts;
    if (isLogical(node)) return this.logic(node);
    switch (node.name) {
      case "VariableName":
        return { at, type: "name", name: this.textOf(node) };
      case "Number": {
        const value = Number(this.textOf(node).replaceAll("_", ""));
        if (Number.isNaN(value)) refuse("complex numbers are not supported", "Use a real number.", at);
        return { at, type: "literal", value };
      }
      case "Boolean":
      case "None":
        return { at, type: "literal", value: node.name === "None" ? null : this.textOf(node) === "True" };
      case "String":
      case "FormatString":
        return this.string(node, parts);
      case "ContinuedString":
        return { at, type: "format", items: parts.map((part) => this.read(part)) };
      case "ParenthesizedExpression":
        return this.sequence(parts, at);
      case "TupleExpression":
      case "ArrayExpression":
      case "SetExpression":
        return { at, type: "list", items: this.items(parts) };
      case "DictionaryExpression":
        return { at, type: "dict", entries: splitAt(parts, ",").map((entry) => this.entry(entry)) };
      case "ArrayComprehensionExpression":
      case "ComprehensionExpression":
        return this.comprehension(parts, at);
      case "UnaryExpression":
        return { at, type: "unary", operator: this.textOf(first), of: this.read(second) };
      case "BinaryExpression":
        return this.binary(parts);
      case "ConditionalExpression":
        return { at, type: "conditional", yes: this.read(first), when: this.read(third), no: this.read(parts[4]) };
      case "MemberExpression":
        return third
          ? { at: third.from, type: "attribute", of: this.read(first), name: this.textOf(third) }
          : { at: second.from, type: "index", of: this.read(first), key: this.sequence(childrenOf(second), at) };
      case "Ellipsis":
        return { at, type: "literal", value: null };
      case "Slice": {
        const bounds: (Expr | undefined)[] = [undefined];
        for (const part of parts) {
          if (part.name === ":") bounds.push(undefined);
          else bounds[bounds.length - 1] = this.read(part);
        }
        return { at, type: "slice", from: bounds[0], to: bounds[1], step: bounds[2] };
      }
      case "CallExpression":
        return this.call(this.read(first), childrenOf(second));
      case "LambdaExpression": {
        const value = this.read(parts[parts.length - 1]);
        const parameters = second.name === "ParamList" ? this.parameters(second) : [];
        return { at, type: "function", parameters, body: [{ at, type: "return", value }] };
      }
      default:
        return refuse(`${this.textOf(node).slice(0, 40)} is not supported`, "Use operators and calls on series.", at);
    }
  }

  /** The grammar reads `not a and b` as `not (a and b)`, so the words are laid out flat and grouped as Python does. */
  private logic(node: SyntaxNode): Expr {
    const flatten = (one: SyntaxNode): SyntaxNode[] =>
      isLogical(one) ? this.nested(one, () => childrenOf(one).flatMap(flatten)) : [one];
    const group = (words: SyntaxNode[]): Expr => {
      for (const operator of ["or", "and"]) {
        const place = words.findLastIndex(({ name }) => name === operator);
        if (place < 0) continue;
        const [left, right] = [group(words.slice(0, place)), group(words.slice(place + 1))];
        return { at: words[place].from, type: "binary", operator, left, right };
      }
      const [first, ...rest] = words;
      return rest.length === 0 ? this.read(first) : { at: first.from, type: "unary", operator: "not", of: group(rest) };
    };
    return group(flatten(node));
  }

  private entry([key, colon, value]: SyntaxNode[]): [Expr, Expr] {
    if (colon?.name !== ":") refuse("** is not supported", "Write each entry out.", key.from);
    return [this.read(key), this.read(value)];
  }

  private string(node: SyntaxNode, parts: SyntaxNode[]): Expr {
    const [opening = "", quote = ""] = /^\w*("""|'''|"|')/.exec(this.textOf(node)) ?? [];
    if (node.to - node.from < opening.length + quote.length || !this.textOf(node).endsWith(quote)) {
      refuse("this string is never closed", `End it with ${quote}.`, node.from);
    }
    const literal = (from: number, to: number): Expr => {
      const value = this.text.slice(from, to).replace(/\\([nt\n\\'"])/g, (_, mark) => ESCAPES[mark] ?? mark);
      return { at: node.from, type: "literal", value };
    };
    const items: Expr[] = [];
    let from = node.from + opening.length;
    for (const part of parts.filter(({ name }) => name === "FormatReplacement")) {
      items.push(literal(from, part.from), this.sequence(childrenOf(part).slice(0, 1), part.from));
      from = part.to;
    }
    const tail = literal(from, node.to - quote.length);
    return items.length === 0 ? tail : { at: node.from, type: "format", items: [...items, tail] };
  }

  private binary(parts: SyntaxNode[]): Expr {
    const at = parts[1].from;
    const words = parts.slice(1, -1).map((part) => this.textOf(part));
    const operator = words.join(" ");
    const [left, right] = [this.read(parts[0]), this.read(parts[parts.length - 1])];
    const inner = parts[0].name === "BinaryExpression" ? childrenOf(parts[0]) : [];
    if (COMPARISONS.has(operator) && inner[1]?.name === "CompareOp" && left.type === "binary") {
      // `a < b < c` is `a < b and b < c`.
      const latest = left.operator === "and" && left.right.type === "binary" ? left.right : left;
      const link: Expr = { at, type: "binary", operator, left: latest.right, right };
      return { at, type: "binary", operator: "and", left, right: link };
    }
    return { at, type: "binary", operator, left, right };
  }

  private comprehension(parts: SyntaxNode[], at: number): Expr {
    const [item, target, over, filter, more] = splitAt(parts, "for", "in", "if").map((run) => this.sequence(run, at));
    if (more || !over) refuse("this comprehension is not supported", "Use one `for` and at most one `if`.", at);
    return { at, type: "comprehension", item, target, over, filter };
  }

  private call(callee: Expr, parts: SyntaxNode[]): Expr {
    const call: Expr = { at: callee.at, type: "call", callee, positional: [], keywords: [] };
    if (parts.some(({ name }) => name === "for")) call.positional.push(this.comprehension(parts, callee.at));
    else {
      for (const run of splitAt(parts, ",")) {
        if (run.length === 3 && this.textOf(run[1]) === "=")
          call.keywords.push([this.textOf(run[0]), this.read(run[2])]);
        else call.positional.push(...this.items(run));
      }
    }
    return call;
  }
}
