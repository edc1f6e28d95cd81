import hashlib
import html
import os
import re
import shlex
import urllib.parse
import uuid

import ldap.filter
import yaml
from psycopg2 import sql


def handle(x):
    sql.Identifier(x)  # match: SqliSanitizer
    html.escape(x)  # no-match: SqliSanitizer
    shlex.quote(x)  # match: CommandInjectionSanitizer
    html.escape(x)  # no-match: CommandInjectionSanitizer
    os.path.basename(x)  # match: PtSanitizer ZipSlipSanitizer FileInclusionSanitizer
    os.path.normpath(x)  # no-match: PtSanitizer ZipSlipSanitizer FileInclusionSanitizer
    html.escape(x)  # match: XssSanitizer XmlInjectionSanitizer EmailContentInjectionSanitizer
    shlex.quote(x)  # no-match: XssSanitizer XmlInjectionSanitizer EmailContentInjectionSanitizer
    urllib.parse.quote_plus(x)  # match: SsrfSanitizer OpenRedirectSanitizer LogsForgingSanitizer
    urllib.parse.unquote(x)  # no-match: SsrfSanitizer OpenRedirectSanitizer LogsForgingSanitizer
    ldap.filter.escape_filter_chars(x)  # match: LdapInjectionSanitizer
    html.escape(x)  # no-match: LdapInjectionSanitizer
    re.escape(x)  # match: RedosSanitizer
    html.escape(x)  # no-match: RedosSanitizer
    yaml.load(x, yaml.SafeLoader)  # match: DeserializationSanitizer
    yaml.load(x, yaml.Loader)  # no-match: DeserializationSanitizer
    uuid.UUID(x)  # match: NoSqliSanitizer CodeInjectionSanitizer SstiSanitizer XxeSanitizer XPathInjectionSanitizer ReflectionSanitizer TrustBoundarySanitizer
    x.strip()  # no-match: NoSqliSanitizer CodeInjectionSanitizer SstiSanitizer XxeSanitizer XPathInjectionSanitizer ReflectionSanitizer TrustBoundarySanitizer
    hashlib.sha256(x)  # match: InformationDisclosureSanitizer CleartextCookieStorageSanitizer CleartextTransmissionSanitizer ErrorMessageOutputSanitizer
    f"{x}!"  # no-match: InformationDisclosureSanitizer CleartextCookieStorageSanitizer CleartextTransmissionSanitizer ErrorMessageOutputSanitizer
