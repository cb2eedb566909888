import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { compileTokens } from "../../../trading/languages/tokens/compile.ts";
import { offsetOf, paginationOf } from "../pages.ts";
import type { BlockRow } from "../tables.ts";
import { reserve } from "../usage/holdings.ts";
import { limitsOf, refuseIssues } from "../versions/content.ts";
import { type KeyContext, type Workspace, workspaceOf } from "../workspaces/queries.ts";
import { presets } from "./presets.ts";
import * as queries from "./queries.ts";

type Block = Schemas["Block"];

function present(row: BlockRow): Block {
  const { id, name, description, type, category, tokens, tags, direction } = row;
  return {
    id,
    name,
    description,
    type,
    category,
    tokens,
    tags,
    indicatorFamily: row.indicator_family,
    direction,
    exclusiveGroup: row.exclusive_group,
    isSystemPreset: false,
    presetKey: null,
    isPinned: false,
    pinnedAt: null,
    createdAt: row.created_at.toISOString(),
    updatedAt: row.updated_at.toISOString(),
  };
}

function checkedJson(tokens: Block["tokens"], type: Block["type"], workspace: Workspace): string {
  const { issues, compiled } = compileTokens(tokens, limitsOf(workspace), type === "indicator");
  if (!compiled) throw refuseIssues("block", issues);
  return JSON.stringify(tokens);
}

function requireEditable(context: KeyContext, id: string): Promise<BlockRow> {
  if (!presets.some((preset) => preset.id === id)) return queries.requireBlock(context, id);
  throw new Failure("forbidden", "A preset is read-only. Save its tokens as a block of your own.");
}

export const listBlocks: Handlers["listBlocks"] = async ({ query }, context) => {
  const { filter, search = "", type, category } = query;
  const tags = query.tags?.split(",").map((tag) => tag.trim());
  const { rows, counts } =
    filter === "all" || filter === "custom"
      ? await queries.pageOfBlocks(context, { search, tags, type, category }, query)
      : { rows: [], counts: [] };
  const builtIn = (filter === "all" || filter === "system" ? presets : []).filter(
    (preset) =>
      preset.type === (type ?? preset.type) &&
      preset.name.toLowerCase().includes(search.toLowerCase()) &&
      (tags?.some((tag) => preset.tags.includes(tag)) ?? true),
  );
  const isAsked = (block: { category: string }): boolean => block.category === (category ?? block.category);
  const ownCount = counts.filter(isAsked).reduce((total, { count }) => total + count, 0);
  const categoryCounts = Object.fromEntries(counts.map((each) => [each.category, each.count]));
  for (const preset of builtIn) categoryCounts[preset.category] = (categoryCounts[preset.category] ?? 0) + 1;
  const listed = builtIn.filter(isAsked);
  const data = [...rows.map(present), ...listed.slice(Math.max(0, offsetOf(query) - ownCount))].slice(0, query.limit);
  return { status: 200, body: { data, pagination: paginationOf(query, ownCount + listed.length), categoryCounts } };
};

export const createBlock: Handlers["createBlock"] = async ({ body }, context) => {
  const { db, now } = context;
  const { name, description, type = "signal", category = "Signals", tags = [], direction } = body;
  const workspace = await workspaceOf(context);
  const tokens = checkedJson(body.tokens, type, workspace);
  await reserve(db, workspace, "blocks");
  const row = await queries.insertBlock(db, {
    workspace_id: workspace.id,
    name,
    description,
    type,
    category,
    tokens,
    tags,
    indicator_family: body.indicatorFamily,
    direction,
    exclusive_group: body.exclusiveGroup,
    created_at: now,
    updated_at: now,
  });
  return { status: 201, body: present(row) };
};

export const getBlock: Handlers["getBlock"] = async ({ params: { blockId } }, context) => ({
  status: 200,
  body: presets.find(({ id }) => id === blockId) ?? present(await queries.requireBlock(context, blockId)),
});

export const updateBlock: Handlers["updateBlock"] = async ({ params, body }, context) => {
  const block = await requireEditable(context, params.blockId);
  const { name, description, type = block.type, category, tags, direction } = body;
  const row = await queries.changeBlock(context.db, block.id, {
    name,
    description,
    type,
    category,
    tokens: checkedJson(body.tokens ?? block.tokens, type, await workspaceOf(context)),
    tags,
    indicator_family: body.indicatorFamily,
    direction,
    exclusive_group: body.exclusiveGroup,
    updated_at: context.now,
  });
  return { status: 200, body: present(row) };
};

export const deleteBlock: Handlers["deleteBlock"] = async ({ params }, context) => {
  await queries.removeBlock(context.db, (await requireEditable(context, params.blockId)).id);
  return { status: 200, body: { success: true } };
};
