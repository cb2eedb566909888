/** How one list is paged. The generator reads this from the contract. */
export interface Paging {
  style: "cursor" | "offset" | "page";
  /** The query parameter that selects the page. */
  parameter: string;
  /** Paths into the reply. */
  items: readonly string[];
  next?: readonly string[];
  hasMore?: readonly string[];
  total?: readonly string[];
}

type Query = Record<string, unknown>;

function pick(body: unknown, path: readonly string[] | undefined): unknown {
  return path?.reduce((value, name) => Object(value)[name], body);
}

/** Every item of a list, from the page that `query` selects to the last. A page is fetched when it is needed. */
export async function* itemsOf(
  paging: Paging,
  query: Query,
  load: (query: Query) => Promise<unknown>,
): AsyncGenerator<unknown> {
  const { style, parameter } = paging;
  let position = query[parameter];
  let seen = style === "offset" ? Number(position ?? 0) : 0;
  do {
    const body = await load({ ...query, [parameter]: position });
    const items = pick(body, paging.items) as unknown[];
    yield* items;
    seen += items.length;
    if (pick(body, paging.hasMore) === false) return;
    if (style === "cursor") position = pick(body, paging.next);
    else if (items.length === 0 || seen >= Number(pick(body, paging.total))) return;
    else position = style === "offset" ? seen : Number(position ?? 1) + 1;
  } while (position);
}
