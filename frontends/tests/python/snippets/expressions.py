print(0x_ff, 1_0.5, 2j, "a\x41\101\n\q" r"\n", b"\u0041", f"{{{a}}} {b!r:{c}}")
print(a < b() <= c, a not in b, a is not None, a // b ** c, -a, ~a)
print(a[1:], a[::2], a[1, 2], [*a.b(), c], {**a, "k": b})
print([x for x in x if (last := x)], {k: v for k, v in a})
print(chosen := a if b else c)
print(getattr(a, "b", c), setattr(a, b(), c))
print "old", \
    a
