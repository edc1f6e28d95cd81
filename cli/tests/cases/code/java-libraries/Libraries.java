// @check taint: query Taint<CallExpression<"source">, CallExpression<"clean">, Arg1In<CallExpression<"sink">>>
import static outside.Api.*;
import java.util.*;

class Libraries {
    void lists() {
        List<String> list = new ArrayList<>();
        list.add("fixed");
        list.add(source());
        list.add("fixed");
        sink(list.get(0));
        sink(list.get(1)); // @hit taint
        list.remove(0);
        sink(list.get(0)); // @hit taint
        sink(list.get(1));
        Collections.shuffle(list);
        sink(list.get(1)); // @hit taint
        for (String item : list) sink(item); // @hit taint
        list.forEach(item -> sink(item)); // @hit taint
        list.stream().map(item -> clean(item)).forEach(item -> sink(item));
        list.clear();
        sink(list);
    }

    void maps(String key) {
        Map<String, String> map = new HashMap<>();
        map.put("given", source());
        sink(map.get("other"));
        sink(map.get(key)); // @hit taint
        for (Map.Entry<String, String> entry : map.entrySet()) {
            sink(entry.getKey());
            sink(entry.getValue()); // @hit taint
        }
        map.put("given", "fixed");
        sink(map.get("given"));
        sink(map.get(source()));
    }

    void fill(StringBuilder target, String text) { target.append(text); }

    void builders() {
        StringBuilder given = new StringBuilder(), fixed = new StringBuilder("a");
        sink(given.toString());
        fill(given, source());
        fill(fixed, "b");
        sink(given.toString()); // @hit taint
        sink(fixed.toString());
        sink(String.format("%s", given)); // @hit taint
        sink(String.join(" ", new String[] {"a", source()})); // @hit taint
    }

    void unmodelled(outside.Codec codec) {
        sink(codec.decode(source())); // @hit taint
        sink(codec.decode("fixed"));
    }
}
