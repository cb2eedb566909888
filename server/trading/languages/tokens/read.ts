// From tokens to a syntax tree. Only the order and the names are checked here; the graph's compiler checks the rest.
import { isRecord } from "../../../runtime/json.ts";
import { type Issues, quote } from "../graph/issues.ts";
import { kinds } from "../graph/kinds.ts";
import { slotsOf } from "../graph/read.ts";
import {
  JOINING_TOKENS,
  MAX_NESTING,
  MAX_TOKENS,
  parameterOf,
  parametersOf,
  subjectOf,
  type Token,
  type TokenType,
  type Tree,
  tokenTypes,
} from "./grammar.ts";

/** The token that a node came from. */
export interface Origin {
  path: string;
  type?: TokenType;
}

interface Cursor {
  tokens: Token[];
  path: string;
  at: number;
}

/** Ends the reading, once its issue has been added. */
class Unreadable extends Error {}

const isToken = (value: unknown): value is Token =>
  isRecord(value) && typeof value.type === "string" && (value.params === undefined || isRecord(value.params));

export class TokenReader {
  readonly origins = new Map<Tree, Origin>();
  private readonly issues: Issues;
  private count = 0;

  constructor(issues: Issues) {
    this.issues = issues;
  }

  /** Undefined if the tokens form nothing of that kind. */
  read(tokens: unknown, path: string, wanted: "condition" | "value"): Tree | undefined {
    try {
      return this.list(tokens, path, wanted, 0);
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  private refuse(path: string, message: string, suggestion: string): never {
    this.issues.add("INVALID_TOKENS", path, message, suggestion);
    throw new Unreadable();
  }

  private list(tokens: unknown, path: string, wanted: "condition" | "value", depth: number): Tree {
    if (!Array.isArray(tokens) || !tokens.every(isToken)) {
      return this.refuse(path, "This must be a list of tokens.", 'Write each as {"type": …, "params": {…}}.');
    }
    this.count += tokens.length;
    if (this.count > MAX_TOKENS) this.refuse(path, `There are more than ${MAX_TOKENS} tokens.`, "Use fewer.");
    const cursor = { tokens, path, at: 0 };
    const tree = wanted === "value" ? this.next(cursor, ["operand"], depth).tree : this.joined(cursor, "any", depth);
    if (cursor.at === tokens.length) return tree;
    const suggestion = wanted === "value" ? "Keep one operand here." : "Put logic_and or logic_or before it.";
    return this.refuse(`${path}[${cursor.at}]`, `${quote(tokens[cursor.at].type)} cannot stand here.`, suggestion);
  }

  private takes(cursor: Cursor, type: (typeof JOINING_TOKENS)[number]): boolean {
    const isThere = cursor.tokens[cursor.at]?.type === type;
    if (isThere) cursor.at++;
    return isThere;
  }

  private joined(cursor: Cursor, kind: "any" | "all", depth: number): Tree {
    const items = [];
    do items.push(kind === "any" ? this.joined(cursor, "all", depth) : this.condition(cursor, depth));
    while (this.takes(cursor, kind === "any" ? "logic_or" : "logic_and"));
    return items.length === 1 ? items[0] : { kind, items };
  }

  private condition(cursor: Cursor, depth: number): Tree {
    this.checkDepth(cursor, depth);
    if (this.takes(cursor, "logic_not")) return { kind: "not", item: this.condition(cursor, depth + 1) };
    if (this.takes(cursor, "group_start")) {
      const inner = this.joined(cursor, "any", depth + 1);
      if (this.takes(cursor, "group_end")) return inner;
      return this.refuse(cursor.path, "A group is not closed.", "Add group_end.");
    }
    const first = this.next(cursor, ["operand", "whole"], depth);
    if (first.type.form === "whole") return first.tree;
    const { tree, type } = this.next(cursor, ["infix", "postfix"], depth);
    tree[subjectOf(type)] = first.tree;
    if (type.form === "infix") tree.right = this.next(cursor, ["operand"], depth).tree;
    return tree;
  }

  private checkDepth({ path }: Cursor, depth: number): void {
    if (depth > MAX_NESTING) this.refuse(path, `The tokens nest more than ${MAX_NESTING} deep.`, "Flatten them.");
  }

  private next(cursor: Cursor, forms: TokenType["form"][], depth: number): { tree: Tree; type: TokenType } {
    this.checkDepth(cursor, depth);
    const path = `${cursor.path}[${cursor.at}]`;
    const token = cursor.tokens.at(cursor.at++);
    const type = token && tokenTypes.get(token.type);
    if (token && type && forms.includes(type.form)) return { tree: this.node(token, type, path, depth), type };
    const known = [...tokenTypes.keys(), ...JOINING_TOKENS];
    if (token && !known.includes(token.type)) {
      this.issues.unknownName("INVALID_TOKENS", `${path}.type`, "token type", token.type, known);
      throw new Unreadable();
    }
    const needed = forms.includes("infix") ? "an operator, such as comparison_condition" : "an operand";
    const message = token ? `${quote(token.type)} cannot stand here.` : "The tokens end too early.";
    return this.refuse(token ? path : cursor.path, message, `Add ${needed}.`);
  }

  private node({ params = {} }: Token, type: TokenType, path: string, depth: number): Tree {
    const { kind } = type;
    const known = parametersOf(type);
    let fields: Tree = {};
    for (const [name, value] of Object.entries(structuredClone(params))) {
      if (known.includes(name)) fields[type.fields[name] ?? name] = value;
      else this.issues.unknownName("UNKNOWN_FIELD", `${path}.params`, "parameter", name, known);
    }
    if (kind === "const" && typeof fields.value === "number") return { const: fields.value };
    if (kind === "event") fields = { name: "pivot_confirmed", args: fields };
    else if (kind === "near") {
      fields = { right: fields.right, tolerance: { mode: fields.type ?? "percent", value: fields.tolerance } };
    } else if (kind === "indicator" && isRecord(fields.args) && "output" in fields.args) {
      const { output, ...args } = fields.args;
      fields = { ...fields, args, output };
    } else if (kind === "sequence" && Array.isArray(fields.steps)) {
      fields.steps = fields.steps.map((stage) => {
        const { ruleTokens, ...spacing } = isRecord(stage) ? stage : { ruleTokens: stage };
        return { ...spacing, expr: ruleTokens };
      });
    }
    const tree = { kind, ...fields };
    for (const slot of slotsOf(tree, "", kinds[kind].inputs)) {
      const inner = slot.path.slice(1).replace(/^\w+/, (field) => parameterOf(type, field));
      const wanted = slot.kind === "bool_ref" ? "condition" : "value";
      slot.replace(this.list(slot.value, `${path}.params.${inner.replace(".expr", ".ruleTokens")}`, wanted, depth + 1));
    }
    this.origins.set(tree, { path, type });
    return tree;
  }
}
