global using Lib;
using Alias = Lib.Thing;
#region all
Run(v1);
#endregion
namespace Shop
{
    delegate void Note(string text);
    enum Size { Small }
    record Item(string Name) : Base(v2);
    [Table] partial class Cart<T>(int size) where T : IItem
    {
        const string Fixed = v3;
        event Note Changed = v4;
        string Auto { get; set; } = v5;
        string Computed { get => v6 + field; set; }
        string this[int at] => v7;
        static Cart() { Run(v8); }
        Cart(ref int a, int b = v9, params string[] rest) : this(v10) { }
        public static Cart operator +(Cart a, Cart b) => v11;

        IEnumerable<int> Statements()
        {
            using var file = v12;
            using (v13) lock (v14) yield return v15;
            for (int i = v16; v17; v18++) continue;
            while (v19) break;
            do goto end; while (v20);
            foreach (var (a, b) in v21) Local();
            switch (v22) { case v23: case > v24 when v25: break; default: throw v26; }
            try { Run(v27, out var c, ref v28[v29]); } catch (Exception e) when (v30) { } finally { Run(v31); }
#if DEBUG
            Run(v32);
#else
            Run(v33);
#endif
            end: yield break;
            int Local() => v34;
        }

        async void Expressions()
        {
            Run($"a{v35:x}\n", @"b""", """c""", 'd', 0xFFu, 1.5m, nameof(size), typeof(T), default);
            Run(v36 + v37?.Name!, v38 ?? v39, v40 ? -v41 : (int)v42, v43 as T, await v44, v45[1..^v46]);
            Run(new T(v47) { A = v48, [v49] = v50, B = { v51 } }, new[] { v52 }, new int[v53], [v54, .. v55]);
            Run(new { A = v56, v57 }, (v58, b: v59), v60 with { A = v61 }, x => v62, delegate { return v63; });
            Run(v64 is { A.B: not (v65 or null) } d, v66 is [var first, ..], v67 switch { T t => v68, _ => v69 });
            Run(from x in v70 join y in v71 on v72 equals v73 let z = v74 where v75 orderby v76
                group v77 by v78 into g select v79);
            v80[v81] ??= v82;
        }
    }
}
