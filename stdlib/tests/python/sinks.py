import ftplib
import hashlib
import importlib
import json
import logging
import os
import pickle
import random
import re
import secrets
import subprocess
import tarfile

import flask
import requests
from Crypto.Cipher import AES, DES
from flask_mail import Message
from lxml import etree


def handle(x, db, response):
    db.execute(x)  # match: SqliSink AnySink
    db.commit()  # no-match: SqliSink AnySink
    db.find_one(x)  # match: NoSqliSink
    db.insert_one(x)  # no-match: NoSqliSink
    os.system(x)  # match: CommandInjectionSink
    subprocess.list2cmdline(x)  # no-match: CommandInjectionSink
    eval(x)  # match: CodeInjectionSink
    json.loads(x)  # no-match: CodeInjectionSink
    os.remove(x)  # match: PtSink
    os.path.join("a", x)  # no-match: PtSink
    tarfile.open("a.tar").extractall()  # match: ZipSlipSink
    tarfile.open("a.tar").extractall(filter="data")  # no-match: ZipSlipSink
    flask.render_template(x)  # match: FileInclusionSink
    flask.url_for(x)  # no-match: FileInclusionSink
    flask.Response(x)  # match: XssSink
    flask.Response(x, mimetype="text/plain")  # no-match: XssSink
    flask.Response().set_data(x)  # match: PotentialXssSink
    flask.jsonify(x)  # no-match: PotentialXssSink
    flask.redirect(x)  # match: OpenRedirectSink
    flask.url_for(x)  # no-match: OpenRedirectSink
    requests.get(x)  # match: SsrfSink
    requests.utils.quote(x)  # no-match: SsrfSink
    flask.render_template_string(x)  # match: SstiSink
    flask.render_template(x)  # no-match: SstiSink
    etree.XML(x, etree.XMLParser(resolve_entities=True))  # match: XxeSink
    etree.XML(x)  # no-match: XxeSink
    etree.XPath(x)  # match: XPathInjectionSink
    etree.Element(x)  # no-match: XPathInjectionSink
    db.search_s("dc=a", 2, x)  # match: LdapInjectionSink
    db.unbind_s()  # no-match: LdapInjectionSink
    pickle.loads(x)  # match: DeserializationSink
    json.loads(x)  # no-match: DeserializationSink
    importlib.import_module(x)  # match: ReflectionSink
    importlib.reload(x)  # no-match: ReflectionSink
    re.compile(x)  # match: RedosSink
    re.escape(x)  # no-match: RedosSink
    logging.info(x)  # match: LogsForgingSink InformationDisclosureSink
    logging.getLogger(x)  # no-match: LogsForgingSink InformationDisclosureSink
    Message(html=x)  # match: EmailContentInjectionSink
    Message(body=x)  # no-match: EmailContentInjectionSink
    flask.jsonify(x)  # match: ErrorMessageOutputSink
    json.dumps(x)  # no-match: ErrorMessageOutputSink
    response.set_cookie("a", x)  # match: CleartextCookieStorageSink InsecureCookie
    response.delete_cookie(x)  # no-match: CleartextCookieStorageSink InsecureCookie
    ftplib.FTP().login("a", x)  # match: CleartextTransmissionSink CredentialSink CredentialOrigin
    ftplib.FTP().cwd(x)  # no-match: CleartextTransmissionSink CredentialSink
    ftplib.FTP().cwd("pub")  # no-match: CredentialOrigin
    flask.session["a"] = x  # match: TrustBoundarySink
    db["a"] = x  # no-match: TrustBoundarySink
    hashlib.md5(x)  # match: WeakHash
    hashlib.sha256(x)  # no-match: WeakHash
    DES.new(x)  # match: WeakCipher
    AES.new(x, AES.MODE_GCM)  # no-match: WeakCipher
    random.random()  # match: WeakRandom
    secrets.token_hex()  # no-match: WeakRandom
    requests.get(x, verify=False)  # match: DisabledCertificateCheck
    requests.get(x)  # no-match: DisabledCertificateCheck
    file = open(x)  # match: Resource
    os.stat(x)  # no-match: Resource
    file.read()  # match: ResourceUse
    file.name  # no-match: ResourceUse
    file.close()  # match: ResourceClose
    file.closed  # no-match: ResourceClose
