import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const research: Prepare = async ({ url, createUser }, db) => {
  const send = sender(`${url}/research/public/v1`, { "X-API-Key": (await createUser()).keys.research });
  const [{ key }] = (await send<{ data: { key: string }[] }>("/system-strategies")).data;
  const create = (): Promise<{ id: string }> => send(`/system-strategies/${key}/copy`, {});
  const { id } = await create();
  return {
    grow: (count) => copyRow(db, "research_strategies", count, { id: "gen_random_uuid()", created_at: PAST }),
    requests: { ...reads(send, ["/strategies", `/strategies/${id}`, "/usage"]), "copy a template": create },
  };
};
