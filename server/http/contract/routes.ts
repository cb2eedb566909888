import { Failure } from "../../runtime/failure.ts";
import type { Operation } from "./operation.ts";

export interface Match {
  operation: Operation;
  params: Record<string, string>;
}

interface Route {
  operation: Operation;
  segments: string[];
}

/** A trailing slash makes no difference: some vendors' clients send one. */
function segmentsOf(path: string): string[] {
  return (path.endsWith("/") ? path.slice(0, -1) : path).split("/").slice(1);
}

function isParameter(segment: string): boolean {
  return segment.startsWith("{");
}

/** Sorts `/trades/export` before `/trades/{n}`. */
function rank(route: Route): string {
  return route.segments.map((segment) => Number(isParameter(segment))).join("");
}

function fits(route: Route, segments: string[]): boolean {
  if (route.segments.length !== segments.length) return false;
  return route.segments.every((segment, at) => (isParameter(segment) ? segments[at] !== "" : segment === segments[at]));
}

function takesSlash({ operation, segments }: Route): boolean {
  return operation.parameters.some((parameter) => parameter["x-slash"] && segments.at(-1) === `{${parameter.name}}`);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Failure("invalid", "The path has a malformed percent-escape.");
  }
}

/** The only way to a handler: what the contract lacks has no route. */
export class Routes {
  readonly #routes: Route[];

  constructor(operations: readonly Operation[]) {
    this.#routes = operations
      .map((operation) => ({ operation, segments: segmentsOf(operation.path) }))
      .sort((a, b) => rank(a).localeCompare(rank(b)));
  }

  /** A path that fits no route as it is may end in a parameter that holds a slash. */
  #candidates(segments: string[]): [Route[], string[]] {
    const exact = this.#routes.filter((route) => fits(route, segments));
    if (exact.length > 0) return [exact, segments];
    const joined = [...segments.slice(0, -2), segments.slice(-2).join("/")];
    return [this.#routes.filter((route) => takesSlash(route) && fits(route, joined)), joined];
  }

  match(method: string, path: string): Match {
    const [candidates, segments] = this.#candidates(segmentsOf(path));
    if (candidates.length === 0) {
      throw new Failure("not_found", `There is no route ${path.slice(0, 200)} in this API.`, {
        reason: "route_unknown",
      });
    }
    const route = candidates.find((candidate) => candidate.operation.method === method);
    if (!route) {
      const allowed = [...new Set(candidates.map((candidate) => candidate.operation.method))];
      const options = { details: { allowed }, headers: { Allow: allowed.join(", ") } };
      throw new Failure("method_not_allowed", `This route takes ${allowed.join(", ")}, not ${method}.`, options);
    }
    const params: Record<string, string> = {};
    route.segments.forEach((segment, at) => {
      if (isParameter(segment)) params[segment.slice(1, -1)] = decode(segments[at]);
    });
    return { operation: route.operation, params };
  }
}
