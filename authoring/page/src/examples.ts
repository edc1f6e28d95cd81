// What the page offers to start from.

export const EXAMPLES: [title: string, query: string][] = [
  ["Everything that a client can send", "PRED:SourceServer"],
  ["Request data that reaches any sink", "Taint<PRED:SourceServer, PRED:None, PRED:AnySink>"],
  ["SQL injection", "Taint<PRED:SourceServer, PRED:SqliSanitizer, PRED:SqliSink>"],
  ["Read after close", 'CallExpression<"read"> and HasArg0<DataFlowAfter<Arg0In<CallExpression<"close">>>>'],
  ["Calls by a pattern", 'CallExpression<~"exec.*">'],
  ["Addresses without TLS", 'StringLiteral<~"http://.*">'],
  ["Secrets in logs", "Taint<PRED:SourceContainsSensitiveData, PRED:InformationDisclosureSanitizer, PRED:InformationDisclosureSink>"],
];

export const SNIPPET: string = `function finish(file) {
  file.close();
}

const log = open("log.txt");
finish(log);
log.read();
`;
