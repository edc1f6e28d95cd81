from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme


def handle(request):
    target = request.GET.get("next")
    if url_has_allowed_host_and_scheme(target, None):
        # ok: open-redirect
        return redirect(target)
    # ruleid: open-redirect
    return redirect(target)
