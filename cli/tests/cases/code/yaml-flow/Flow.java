// @check all: scan --rules taint.yaml
// @check declared: scan --rules taint.yaml --passes declared
package app;

import java.util.ArrayList;
import java.util.List;
import lib.Box;
import lib.Io;

interface Feed { String next(); }

class Stub implements Feed {
    public String next() { return "stub"; }
}

class Flow {
    void passesDoNotMix(Io io, Box one, Box two) {
        io.send(io.mix(io.read(), "", one)); // @hit all declared
        io.send(one);
        io.send(io.mix("", io.read(), two));
        io.send(two); // @hit all declared
        io.send(new Box(io.read())); // @hit all declared
        io.send(io.other(io.read())); // @hit all
    }

    String first(String a, String b) { return a; }

    void onlyRulesCount(Io io) {
        io.send(first(io.read(), ""));
        io.send(first("", io.read())); // @hit all declared
        StringBuilder text = new StringBuilder();
        String data = io.read();
        text.insert(1, data);
        io.send(text.toString());
        List<String> list = new ArrayList<>();
        list.add(1, data);
        io.send(list);
        io.send(data); // @hit all declared
        text.append(data);
        io.send(text); // @hit all
    }

    void store(Box box, String kept, String dropped) { box.put(kept); }

    String same(String text) { return text; }

    void helpers(Io io, Box one, Box two) {
        store(one, io.read(), "");
        io.send(one); // @hit all declared
        store(two, "", io.read());
        io.send(two);
        io.send(same(io.read())); // @hit all declared
        io.send(same(""));
    }

    void aliases(Io io, boolean flag) {
        Box box = new Box(), alias = box;
        io.send(alias);
        io.fill(box);
        io.send(alias); // @hit all declared
        if (flag) io.wipe(box);
        io.send(alias); // @hit all declared
        io.wipe(box);
        io.send(alias);
        io.send(box);
        io.fill(alias);
        io.send(box); // @hit all declared
    }

    void contents(Io io) {
        StringBuilder text = new StringBuilder();
        text.append(io.read());
        io.wipe(text);
        io.send(text);
        io.send(text.toString());
        text.append(io.read());
        io.send(text); // @hit all
    }

    void outcomes(Io io, Box box) {
        if (io.poll(box)) {
            io.send(box); // @hit all declared
        } else {
            io.send(box);
        }
        String text = io.read();
        if (io.isBad(text.substring(1))) return;
        io.send(text); // @hit all declared
        if (io.isBad(text)) return;
        io.send(text);
    }

    void overrideThatGivesAConstant(Io io, Stub stub) {
        String text = stub.next();
        io.send(text); // @hit all declared
        if (!io.isBad(text)) io.send(text);
        io.wipe(text);
        io.send(text);
    }
}
