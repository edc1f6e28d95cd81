import getpass
import os
import sys
import tarfile
import traceback
import xmlrpc.server
import zipfile

import requests
from flask import request


def handle(cursor, user):
    request.args  # match: SourceHttpParam
    request.form  # no-match: SourceHttpParam
    request.form  # match: SourceWebForm
    request.args  # no-match: SourceWebForm
    request.headers  # match: SourceHttpHeader SourceServer AnySource UntrustedSource
    request.method  # no-match: SourceHttpHeader SourceServer AnySource UntrustedSource
    request.get_json()  # match: SourceHttpBody
    request.is_json  # no-match: SourceHttpBody
    request.files  # match: SourceHttpFileUpload
    request.form  # no-match: SourceHttpFileUpload
    request.cookies  # match: SourceCookie
    request.args  # no-match: SourceCookie
    request.url  # match: SourceRequestUrl
    request.endpoint  # no-match: SourceRequestUrl
    xmlrpc.server.SimpleXMLRPCServer(("", 80)).register_function(lambda text: text)  # match: SourceRpcApiParam
    sorted([], key=lambda text: text)  # no-match: SourceRpcApiParam
    cursor.fetchall()  # match: SourceDatabase SourceResourceAccess SourceNonServer
    cursor.rowcount  # no-match: SourceDatabase SourceResourceAccess SourceNonServer
    open("notes").read()  # match: SourceFile
    os.getcwd()  # no-match: SourceFile
    zipfile.ZipFile("a.zip").read("notes")  # match: SourceArchive
    zipfile.is_zipfile("a.zip")  # no-match: SourceArchive
    zipfile.ZipFile("a.zip").namelist()  # match: SourceUnrestrictedArchiveFilePath
    tarfile.is_tarfile("a.tar")  # no-match: SourceUnrestrictedArchiveFilePath
    requests.get("https://example.com")  # match: SourceNetworkRequest
    requests.Session()  # no-match: SourceNetworkRequest
    sys.argv  # match: SourceCLI SourceLocalEnv
    sys.platform  # no-match: SourceCLI SourceLocalEnv
    input()  # match: SourceStdin
    print()  # no-match: SourceStdin
    os.getenv("HOME")  # match: SourceEnvironmentVariable
    os.getpid()  # no-match: SourceEnvironmentVariable
    getpass.getpass()  # match: SourceContainsSensitiveData
    getpass.getuser()  # no-match: SourceContainsSensitiveData
    traceback.format_exc()  # match: ErrorMessageOutput
    traceback.print_exc()  # no-match: ErrorMessageOutput
