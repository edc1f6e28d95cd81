const app = require("express")();
const fs = require("fs");
const Zip = require("adm-zip");
const { Pool } = require("pg");

app.get("/", async (incoming) => {
  use(incoming.query.a); // match: SourceHttpParam SourceServer AnySource UntrustedSource
  use(incoming.method); // no-match: SourceHttpParam SourceServer AnySource UntrustedSource
  use(incoming.get("a")); // match: SourceHttpHeader
  use(incoming.method); // no-match: SourceHttpHeader
  use(incoming.body); // match: SourceHttpBody SourceWebForm
  use(incoming.method); // no-match: SourceHttpBody SourceWebForm
  use(incoming.files); // match: SourceHttpFileUpload
  use(incoming.method); // no-match: SourceHttpFileUpload
  use(incoming.cookies); // match: SourceCookie
  use(incoming.method); // no-match: SourceCookie
  use(incoming.originalUrl); // match: SourceRequestUrl
  use(incoming.method); // no-match: SourceRequestUrl
  use(new Pool().query("select 1")); // match: SourceDatabase SourceResourceAccess SourceNonServer
  use(incoming.method); // no-match: SourceDatabase SourceResourceAccess SourceNonServer
  use(fs.readFileSync("a")); // match: SourceFile
  use(incoming.method); // no-match: SourceFile
  use(new Zip("a").getEntries()[0].entryName); // match: SourceArchive SourceUnrestrictedArchiveFilePath
  use(incoming.method); // no-match: SourceArchive SourceUnrestrictedArchiveFilePath
  use(location.hash); // match: SourceClientFramework
  use(incoming.method); // no-match: SourceClientFramework
  use((await fetch("/a")).json()); // match: SourceNetworkRequest
  use(incoming.method); // no-match: SourceNetworkRequest
  use(process.argv); // match: SourceCLI SourceLocalEnv
  use(incoming.method); // no-match: SourceCLI SourceLocalEnv
  use(process.stdin); // match: SourceStdin
  use(incoming.method); // no-match: SourceStdin
  use(process.env.A); // match: SourceEnvironmentVariable
  use(incoming.method); // no-match: SourceEnvironmentVariable
  use(user.password); // match: SourceContainsSensitiveData
  use(incoming.method); // no-match: SourceContainsSensitiveData
  use(error.stack); // match: ErrorMessageOutput
  use(incoming.method); // no-match: ErrorMessageOutput
  use(fs.openSync("a")); // match: Resource
  use(incoming.method); // no-match: Resource
  use(fs.readSync(descriptor)); // match: ResourceUse
  use(incoming.method); // no-match: ResourceUse
  use(fs.closeSync(descriptor)); // match: ResourceClose
  use(incoming.method); // no-match: ResourceClose
});
