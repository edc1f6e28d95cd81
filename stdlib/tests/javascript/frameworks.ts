import { Body, Controller, Get, Query } from "@nestjs/common";
import { Payload } from "@nestjs/microservices";
import { Request } from "express";
import Fastify from "fastify";
import Koa from "koa";
import http from "node:http";

@Controller()
class Items {
  @Get()
  find(
    @Query("a") a: string, // match: SourceHttpParam
    @Body() b: object, // match: SourceHttpBody
    @Payload() c: object, // match: SourceRpcApiParam
    d: string, // no-match: SourceServer SourceRpcApiParam
  ) {}
}

export function typed({ query }: Request) {} // match: SourceHttpParam

export function named(req, options) {
  use(req.body); // match: SourceHttpBody
  use(options.body); // no-match: SourceHttpBody
}

new Koa().use((context) => {
  use(context.request.body); // match: SourceHttpBody
  context.body = page(); // match: XssSink
});

Fastify().get("/", (incoming, answer) => {
  use(incoming.query); // match: SourceHttpParam
  answer.send(page()); // match: PotentialXssSink
  answer.code(200); // no-match: PotentialXssSink
  answer.type("text/html").send(page()); // match: XssSink
});

http.createServer((incoming, answer) => {
  use(incoming.url); // match: SourceRequestUrl
  answer.end(page()); // match: XssSink
});
