import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { envelope, listEnvelope } from "../envelope.ts";
import { checkKnown, deleteOwned, getOwned, referTo, uniquelyNamed } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import { liveTrade, saveTrades } from "../trades/queries.ts";
import {
  categoriesOf,
  insertCategory,
  insertTag,
  ownTagIds,
  saveCategory,
  saveTag,
  setTradeTags,
  tagsOf,
  tagsOnTrade,
} from "./queries.ts";

export const listTagCategories: Handlers["listTagCategories"] = async ({ query }, context) => ({
  status: 200,
  body: listEnvelope(context, "categories", await categoriesOf(context), query),
});

export const createTagCategory: Handlers["createTagCategory"] = async ({ body }, context) => {
  await checkRoom(context, "journal_tag_categories");
  const category = await uniquelyNamed("journal_tag_categories", insertCategory(context, body.name));
  return { status: 201, body: envelope(context, { category }) };
};

export const renameTagCategory: Handlers["renameTagCategory"] = async ({ params, body }, context) => {
  const { id } = await getOwned(context, "journal_tag_categories", params.category_id);
  const category = await uniquelyNamed("journal_tag_categories", saveCategory(context.db, id, body.name));
  return { status: 200, body: envelope(context, { category }) };
};

export const deleteTagCategory: Handlers["deleteTagCategory"] = async ({ params }, context) => {
  const category = (await categoriesOf(context)).find(({ category_id }) => category_id === params.category_id);
  if (category?.tag_count) {
    throw new Failure("conflict", "Move or delete the category's tags first.", {
      code: "category_has_tags",
      details: { tag_count: category.tag_count },
    });
  }
  await deleteOwned(context, "journal_tag_categories", params.category_id);
  return { status: 204 };
};

export const listTags: Handlers["listTags"] = async ({ query }, context) => {
  const tags = (await tagsOf(context))
    .filter((tag) => !query.category_id || tag.category_id === query.category_id)
    .filter((tag) => !query.type || tag.type === query.type);
  return { status: 200, body: listEnvelope(context, "tags", tags, query) };
};

export const createTag: Handlers["createTag"] = async ({ body }, context) => {
  await referTo(context, "journal_tag_categories", "category_id", body.category_id);
  await checkRoom(context, "journal_tags");
  const write = insertTag(context.db, { color: "#3b82f6", type: "custom", ...body, user_id: context.caller.user.id });
  return { status: 201, body: envelope(context, { tag: await uniquelyNamed("journal_tags", write) }) };
};

export const updateTag: Handlers["updateTag"] = async ({ params, body }, context) => {
  const { id } = await getOwned(context, "journal_tags", params.tag_id);
  if (body.category_id) await referTo(context, "journal_tag_categories", "category_id", body.category_id);
  const tag = await uniquelyNamed("journal_tags", saveTag(context.db, id, body));
  return { status: 200, body: envelope(context, { tag }) };
};

export const deleteTag: Handlers["deleteTag"] = async ({ params }, context) => {
  await deleteOwned(context, "journal_tags", params.tag_id);
  return { status: 204 };
};

export const replaceTradeTags: Handlers["replaceTradeTags"] = async ({ params, body }, context) => {
  const { id, trade_number } = await liveTrade(context, params.trade_number);
  checkKnown("unknown_tag_ids", body.tag_ids, await ownTagIds(context, body.tag_ids), "your tags");
  await setTradeTags(context.db, id, body.tag_ids);
  await saveTrades(context, [id]);
  return { status: 200, body: envelope(context, { trade_number, tags: await tagsOnTrade(context.db, id) }) };
};
