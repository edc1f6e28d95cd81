package leak

func run() {
	secret := fetch()
	send("key: " + secret) // @hit leak taint
	send(mask(secret))
	client := dial(secret)
	send(client) // @hit leak taint
	send(client.host) // @hit taint
	account := Account{}
	account.login = secret
	send(account.login) // @hit leak taint
	send(account.host)
}
