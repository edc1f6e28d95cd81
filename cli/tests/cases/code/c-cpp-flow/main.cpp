// @check flow: query Taint<CallExpression<"source">, CallExpression<"clean">, CallExpression<"sink">>
#include "client.h"
using namespace std;

struct Base { virtual string value(string text) { return "fixed"; } };
struct Echo : Base { string value(string text) override { return text; } };
void assign(string &out) { out = source(); }
void extend(string &out) { out.append(source()); }
void copied(string out) { out = source(); }
template <typename T> T same(T value) { return value; }

void classes() {
    auto host = source();
    net::Client client(host);
    client.connect();
    client.greet();
    sink(net::Client::same(source())); // @hit flow
    sink(net::filter(source())); // @hit flow
    sink(safe::filter(source()));
    Base *echo = new Echo(), *base = new Base();
    sink(echo->value(source())); // @hit flow
    sink(base->value(source()));
    unique_ptr<Base> owned = make_unique<Echo>();
    sink(owned->value(source())); // @hit flow
}

void references() {
    string first, second = "fixed", third;
    assign(first);
    extend(second);
    copied(third);
    sink(first.c_str()); // @hit flow
    sink(second); // @hit flow
    sink(third);
    sink(same<string>(first)); // @hit flow
}

void lambdas() {
    string text = source();
    auto captured = [&] { return text; };
    auto constant = [](string given) { return "fixed"; };
    sink(captured()); // @hit flow
    sink(constant(text));
    try { throw text; } catch (const string &caught) { sink(caught); } // @hit flow
}

void library() {
    vector<string> words;
    words.push_back(source());
    for (const auto &word : words) sink(word); // @hit flow
    ostringstream out;
    out << "echo ";
    sink(out.str());
    out << " " << source();
    sink(out.str()); // @hit flow
}
