// @check flow: query Taint<CallExpression<"Source">, PRED:SqliSanitizer, CallExpression<"Sink">>
// @check request: query Taint<PRED:SourceServer, PRED:SqliSanitizer, CallExpression<"Use">>
using Microsoft.AspNetCore.Mvc;
using Shop.Model;
using static Outside.Api;

WebApplication.Create().MapGet("/", (string name, IClock clock) =>
{
    Use(name); // @hit request
    Use(clock);
});

namespace Shop.Model
{
    public partial class Box { public string Peek() => held; }

    class OrdersController : Controller
    {
        public void Find(string name, int page)
        {
            Use(name); // @hit request
            Use(page);
            Use(Request.Query["q"]); // @hit request
        }

        void Helper(string name) => Use(name);
    }

    class Flow
    {
        event Action<string> Changed;

        void Properties()
        {
            var box = new Box { Auto = Source(), Held = Source(), Dropped = Source() };
            Sink(((INamed)box).Title); // @hit flow
            Sink("a" + box?.Held); // @hit flow
            Sink(box[0]); // @hit flow
            Sink(box.Peek()); // @hit flow
            Sink(box.Dropped);
        }

        void Fill(out string a, ref string b) { a = Source(); b = "safe"; }

        void References()
        {
            string b = Source();
            Fill(out var a, ref b);
            Sink(a); // @hit flow
            Sink(b);
            var map = new Dictionary<string, string> { ["a"] = Source(), ["b"] = "safe" };
            if (map.TryGetValue("a", out var found)) Sink(found); // @hit flow
            Sink(map["b"]);
            foreach (var pair in map) Sink(pair.Value); // @hit flow
        }

        void Queries()
        {
            var names = new List<string> { "safe", Source() };
            Sink(names[0]);
            Sink(names.Select(name => name.Trim()).First()); // @hit flow
            Sink(names.Select(name => "safe").First());
            Sink((from name in names where name != "" select name).First()); // @hit flow
            Sink((from name in names select "safe").First());
        }

        void Functions()
        {
            Sink(Local(Source())); // @hit flow
            Sink(Local("safe"));
            Sink(new Filter(text => text)(Source())); // @hit flow
            Sink(new Filter(text => "safe")(Source()));
            Func<string, string> constant = text => "safe";
            Sink(constant(Source()));
            Sink(Source().Same()); // @hit flow
            Sink(Source().Blank());
            Changed += text => Sink(text); // @hit flow
            Changed?.Invoke(Source());
            string Local(string text) => $"<{text}>";
        }

        (string Name, string Id) Pair() => (Source(), "safe");

        void Shapes()
        {
            Sink(Pair().Name); // @hit flow
            Sink(Pair().Id);
            Order order = new(Source(), "safe");
            var (name, note) = order;
            Sink(name); // @hit flow
            Sink(note);
            Sink((order with { Name = "safe" }).Name);
            if (order is { Name: var text }) Sink(text); // @hit flow
            Sink(name switch { "a" or "b" => name, _ => "safe" });
        }

        async Task<string> ReadAsync() => await Task.FromResult(Source());
        IEnumerable<string> Lines() { yield return Source(); }

        async Task Later()
        {
            Sink(await ReadAsync().ConfigureAwait(false)); // @hit flow
            foreach (var line in Lines()) Sink(line); // @hit flow
        }
    }
}
