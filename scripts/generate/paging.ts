import type { Paging } from "../../client/pages.ts";
import { resolve, type Schema } from "../../server/http/contract/document.ts";
import type { Operation } from "../../server/http/contract/operation.ts";

const styles: Record<string, Paging["style"]> = { cursor: "cursor", offset: "offset", skip: "offset", page: "page" };

/** The reply's fields, two levels deep, shallow ones first. */
function fieldsOf({ contract }: Operation, root: Schema): { path: string[]; schema: Schema }[] {
  const below = (path: string[], parent: Schema): { path: string[]; schema: Schema }[] =>
    Object.entries(parent.properties ?? {}).map(([name, child]) => ({
      path: [...path, name],
      schema: resolve<Schema>(contract, child),
    }));
  const top = resolve<Schema>(contract, root);
  const fields = below([], top);
  return [{ path: [], schema: top }, ...fields, ...fields.flatMap(({ path, schema }) => below(path, schema))];
}

/** A GET with a `cursor`, `offset`, `skip` or `page` parameter is a list, and its reply's first array holds the items. */
export function pagingOf(operation: Operation): Paging | undefined {
  const parameter = Object.keys(styles).find((name) =>
    operation.parameters.some((entry) => entry.in === "query" && entry.name === name),
  );
  const schema = operation.response(200)?.content?.["application/json"]?.schema;
  if (operation.method !== "GET" || !parameter || !schema) return undefined;
  const fields = fieldsOf(operation, schema);
  const named = (pattern: RegExp): string[] | undefined =>
    fields.find(({ path }) => pattern.test(path.at(-1) ?? ""))?.path;
  const items = fields.find((field) => field.schema.type === "array")?.path;
  const next = named(/^next_?cursor$/i);
  if (!items || (parameter === "cursor" && !next)) throw new Error(`Cannot tell how ${operation.id} is paged.`);
  return {
    style: styles[parameter],
    parameter,
    items,
    next,
    hasMore: named(/^has_?more$/i),
    total: named(/^total(_count)?$/),
  };
}
