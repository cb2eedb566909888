import { createHash } from "node:crypto";
import { Failure } from "../../../runtime/failure.ts";
import { sortKeys } from "../../../runtime/json.ts";
import { type Compilation, type CompileOptions, compileGraph } from "../../../trading/languages/graph/compile.ts";
import type { Issue } from "../../../trading/languages/graph/issues.ts";
import type { Content } from "../tables.ts";
import { allowance } from "../tiers.ts";
import type { Workspace } from "../workspaces/queries.ts";

export interface CheckedContent {
  content: Content;
  hash: string;
  warnings: Issue[];
}

export function limitsOf({ owner }: Workspace): CompileOptions {
  return { maxConditions: allowance(owner, "conditions") };
}

export function refuseIssues(what: string, issues: Issue[]): Failure {
  const [first] = issues.filter(({ severity }) => severity === "error");
  const message = `The ${what} is not valid. ${first.path}: ${first.message} See issues for every problem.`;
  return new Failure("invalid", message, { details: { issues } });
}

/** Throws a `Failure` that carries the issues. */
export function compileOrRefuse(content: Content, options?: CompileOptions): Required<Compilation> {
  const { issues, compiled } = compileGraph(content, options);
  if (compiled) return { issues, compiled };
  throw refuseIssues("strategy", issues);
}

export function checkContent(
  { signalGraph, strategyAst, settings = {} }: Content,
  workspace: Workspace,
): CheckedContent {
  const content = { signalGraph, strategyAst, settings };
  const { issues } = compileOrRefuse(content, limitsOf(workspace));
  const hash = createHash("sha256").update(JSON.stringify(content, sortKeys)).digest("hex");
  return { content, hash, warnings: issues };
}
