// Fails unless the test run that wrote this file got a success reply from the real server for every operation.
import { readFileSync } from "node:fs";
import { findBundles } from "../mock/bundles.ts";
import { operationsOf } from "../server/http/contract/document.ts";
import { loadContract } from "../server/http/contract/load.ts";

const exercised = new Set(readFileSync(process.argv[2], "utf8").split("\n"));
const missed = [...findBundles().keys()]
  .flatMap((api) => operationsOf(loadContract(api)).map(({ definition }) => `${api} ${definition.operationId}`))
  .filter((name) => !exercised.has(name));
for (const name of missed) console.error(`No test got a success reply from ${name}.`);
process.exitCode = missed.length > 0 ? 1 : 0;
