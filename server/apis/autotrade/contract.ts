import type { Contract } from "../../http/contract/document.ts";
import { loadContract } from "../../http/contract/load.ts";

/** For the limits and schemas that handlers apply themselves. */
export const contract: Contract = loadContract("autotrade");
