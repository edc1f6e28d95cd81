// Each name that starts with `v` and a digit is a value, which must reach the IR.
package a.b;

import a.b.*;

/* A module's directives hold names only. */
module m {
    requires transitive a;
    exports a;
    opens a;
    uses A;
    provides A with B;
}

@Marker @Full(key = {1, 2})
sealed class A<T extends B> extends B implements C permits D {
    Object field = v1;
    static { use(v2); }
    { use(v3); }

    A() { v4.super(v5); }

    void method(A this, a.B<?, @Marker C> b, boolean c, float[] d, int... e) throws E {
        Object local = v6, array[] = {v7};
        v8 = v9;
        use(v10 + v11, -v12, v13++, (v14), (A) v15, v16 ? v17 : v18, v19.field, v20[v21], v22.call(v23));
        use(v24 instanceof A, v25 instanceof R(A a, _), v26::method, (x, y) -> v27, v28."text \{v29}");
        use(new A(v30) { Object field = v31; }, v32.new A(), new int[v33], new A[] {v34}, A.class, super.field);
        use(1, 0x1, 01, 0b1, 1.0, 0x1p0, true, false, null, 'c', "\n", """
            text \{v35}""");
        use(switch (v36) { case A a when v37 -> v38; default -> { yield v39; } });
        switch (v40) { case v41: use(v42); }
        if (v43) use(v44); else use(v45);
        label: while (v46) { use(v47); continue label; }
        do { use(v48); break; } while (v49);
        for (use(v50); v51; use(v52)) use(v53);
        for (A a : v54) use(v55);
        try { use(v56); } catch (E e) { use(v57); } finally { use(v58); }
        try (A a = v59; v60; v61.field) { use(v62); }
        synchronized (v63) { throw v64; }
        assert v65 : v66;
        return v67;
    }
}

interface I extends J { Object CONSTANT = v68; }

enum E { ONE(v69) { Object field = v70; }; Object field = v71; }

record R(int a) { R { use(v72); } }

@interface Marker { int element() default 1; }
