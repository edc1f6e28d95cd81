# Each `v` with a number is a value that must be lowered.
from __future__ import annotations
import a.b as c
from ..d import v1 as e
from f import *

type Pair[T: int, *Ts] = tuple[T, *Ts]
hinted: list[int].Item | None = v2
either: list[int] | None = v3
print >>v4, v5
exec v6 in v7
assert v8, v9
del v10[v11], v12.a
first, [second, *third], (fourth, v13.a) = v14, *v15
v16[v17:v18:v19] += v20 + \
    -v21
a = [v22, (*-v23)], {v24}, {v25: v26, **v27}, (v28,), ..., None, True, False, 1, 1.5
a = [v29 for b in v30 if v31], {v32 for b in v33}, {v34: v35 for b in v36}, v37(v38 for b in v39)
a = f"{v40!r:{v41}} {{ \n" "more", not v42 or v43 < v44 < v45, v46 if v47 else (b := v48), v49[v50:v51]
v52(v53, *v54, key=v55, **v56)


@v57(v58)
async def function(a, /, b=v59, *, c: int, d: int = v60, **rest) -> int:
    global hinted

    def inner(*rest):
        nonlocal a
        yield v61
        yield from v62
        return v63

    async with v64 as b, v65:
        await v66
    return lambda e=v67: v68


@v69(v70)
class Class(v71(), metaclass=v72):
    field = v73

    @v74(v75)
    def method(self, a=v76):
        raise v77 from v78


if v79:
    v80
elif v81:
    v82
else:
    v83
for v84.a in v85:
    continue
else:
    v86
while v87:
    break
try:
    v88
except* v89 as error:
    v90
else:
    v91
finally:
    pass
match v92, v93:
    case [v94.a, *_] | {v95.a: 1 + 2j, **rest} if v96:
        v97
    case v98(v99.a, key=v100.a) as whole:
        v101
