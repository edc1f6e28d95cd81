function run() {
  const secret = fetch();
  send("key: " + secret); // @hit leak taint
  send(mask(secret));
  const client = dial(secret);
  send(client); // @hit leak taint
  send(client.host); // @hit taint
  const account = new Account();
  account.login = secret;
  send(account.login); // @hit leak taint
  send(account.host);
}
