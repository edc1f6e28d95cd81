package storage

func (e *Echo) Load(key string) (string, error) { e.Last = key; return key, nil }
