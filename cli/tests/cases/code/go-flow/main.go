// @check flow: query Taint<CallExpression<"source">, PRED:None, CallExpression<"sink">>
package main

import (
	"net/url"

	"example.com/app/v2/store"
)

type base struct{ id, kind string }

func (b *base) ID() string { return b.id }

type user struct {
	base
	show func(string) string
}

func pair(a, b string) (first, second string) { first, second = b, a; return }

func late() (text string) {
	defer func() { text = source() }()
	return "fixed"
}

func same[T any](value T) T { return value }

func fill(target *string) { *target = source() }

func results() {
	a, b := pair(source(), "fixed")
	sink(a)
	sink(b) // @hit flow
	sink(late()) // @hit flow
	address, err := url.Parse(source())
	sink(address) // @hit flow
	sink(err)
}

func types(s storage.Store) {
	u := user{base: base{id: source()}, show: func(string) string { return "" }}
	sink(u.ID()) // @hit flow
	sink(u.base.id) // @hit flow
	sink(u.kind)
	sink(u.show(source()))
	found, _ := s.Load(source())
	sink(found) // @hit flow
	other, _ := s.Load("fixed")
	sink(other)
	sink(storage.Name(source())) // @hit flow
	sink(storage.Name("fixed"))
	sink(same[string](source())) // @hit flow
	sink(same("fixed"))
	switch value := any(source()).(type) {
	case string:
		sink(value) // @hit flow
	}
}

func pointers() {
	var text string
	sink(text)
	fill(&text)
	sink(text) // @hit flow
	alias := &text
	*alias = "fixed"
	sink(text)
}

func collections() {
	list := append([]string{"fixed"}, source())
	sink(list[0])
	sink(list[1]) // @hit flow
	for index, item := range list {
		sink(index)
		sink(item) // @hit flow
	}
	table := map[string]string{"a": source(), "b": "fixed"}
	sink(table["a"]) // @hit flow
	sink(table["b"])
}

func channels() {
	jobs, quiet := make(chan string), make(chan string)
	go func() {
		select {
		case job := <-jobs:
			sink(job) // @hit flow
		case job := <-quiet:
			sink(job)
		}
	}()
	jobs <- source()
	quiet <- "fixed"
}

func panics() {
	defer func() { sink(recover()) }() // @hit flow
	panic(source())
}

func jumps() {
	const (
		off = iota
		on
	)
	text := "fixed"
	if on == off {
		sink(source())
	}
	goto again
	sink(source())
again:
	sink(text) // @hit flow
	text = source()
	if more() {
		goto again
	}
}
