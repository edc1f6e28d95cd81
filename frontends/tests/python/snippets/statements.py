a = b = make()
a, b = b, a
(c), *d, e = a
a.items[1:] = b
del a[0], b
for item in a:
    if item:
        break
    continue
else:
    missing()
try:
    run()
except (KeyError, OSError) as error:
    raise
else:
    succeed()
finally:
    end()
with open(a) as file, lock, pool.get() as link:
    assert file, "closed"
