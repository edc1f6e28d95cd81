package storage

type Name string

type Store interface{ Load(key string) (string, error) }

type Echo struct{ Last string }
