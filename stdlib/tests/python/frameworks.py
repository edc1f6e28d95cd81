from django.contrib.auth.decorators import login_required
from django.urls import path
from django.views import View
from fastapi import Depends, FastAPI, Header, Request


def routed(
    request,  # no-match: SourceServer
    slug,  # match: SourceHttpParam
):
    request.body  # match: SourceHttpBody
    request.user  # no-match: SourceServer


urlpatterns = [path("<slug>/", routed)]


@login_required
def decorated(request):
    request.headers  # match: SourceHttpHeader


class Page(View):
    def get(self, request):
        request.body  # match: SourceHttpBody
        self.request.headers  # match: SourceHttpHeader


def helper(request, message):
    request.POST  # match: SourceWebForm
    message.body  # no-match: SourceHttpBody


app = FastAPI()


@app.get("/items/{name}")
async def item(
    name: str,  # match: SourceHttpParam
    request: Request,  # no-match: SourceServer
    agent: str = Header(),  # match: SourceHttpHeader
    store=Depends(helper),  # no-match: SourceServer
):
    await request.json()  # match: SourceHttpBody
