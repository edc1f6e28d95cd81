const inbox = require("inbox");
const { run } = require("shell");

class Feed {
  next() {}
}

class News extends Feed {
  next() { return prompt(); }
}

function main() {
  run(inbox.read(), true); // @hit m
  run(inbox.read(), false);
  run(`ls ${new News().next()}`, true); // @hit m
  run("ls", true);
}
