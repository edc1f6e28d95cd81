// Every kind of syntax, and a marked value wherever one can stand.
package every

import (
	_ "embed"
	. "math"

	"gopkg.in/yaml"
)

const (
	first = iota + v1
	second
)

var (
	global, other = v2, `raw`
)

type (
	alias       = yaml.Node
	names       []string
	number      interface{ ~int | float64 }
	reader      interface{ read() (*names, error) }
	box[T any]  struct {
		*alias
		item T
	}
)

func (b *box[T]) get(keys ...string) (item T, err error) {
	defer v3.Close(v4)
	go func(done chan<- bool) { done <- v5 }(v6)
	return v7, nil
}

func statements(table map[string]func(), pair [2](int)) {
	count, ok := v8[v9]
	pointer := &count
	*pointer += v10
	v11++
	v12--
	if a := v13; v14 && !v15 {
		v16()
	} else if b := v17; v18[v19] {
		goto end
	}
outer:
	for i := v20; v21; v22() {
		for key, value := range v23 {
			continue outer
		}
		break
	}
	switch v24(); v25 {
	case v26, 'a', "\n", 0x1F, 1.5, 2i, true, false:
		fallthrough
	default:
		v27()
	}
	switch value := v28.(type) {
	case string:
		v29(value)
	}
	select {
	case got := <-v30:
	case v31 <- v32:
	}
	v33(v34[v35:v36:v37], (v38).(int), []byte(v39), v40[[]int, bool], make([]int, v41), v42...)
	_ = [...]box[int]{{item: v43}, {v44, v45}}
	_ = map[string]int{v46: -v47}
end:
	;
}
