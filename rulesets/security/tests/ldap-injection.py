import ldap
import ldap.filter
from flask import request


def handle():
    directory = ldap.initialize("ldaps://example.com")
    name = request.args["name"]
    # ruleid: ldap-injection
    directory.search_s("dc=example", ldap.SCOPE_SUBTREE, f"(uid={name})")
    # ok: ldap-injection
    directory.search_s("dc=example", ldap.SCOPE_SUBTREE, f"(uid={ldap.filter.escape_filter_chars(name)})")
