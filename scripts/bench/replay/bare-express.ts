// The yardstick: it answers each call with a stored reply, and does no work.
import { readFileSync } from "node:fs";
import express from "express";
import { listen } from "../../../server/http/listen.ts";

const replies: Record<string, string> = JSON.parse(readFileSync(process.argv[2], "utf8"));
const app = express().disable("etag").use(express.json());
app.use((request, response) => void response.type("json").send(replies[request.path]));
console.log((await listen("127.0.0.1", 0, app)).url);
