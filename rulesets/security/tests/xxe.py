import xml.sax
from xml.sax.handler import feature_external_ges, feature_namespaces

from flask import request
from lxml import etree


def handle():
    # ruleid: xxe
    etree.fromstring(request.data, etree.XMLParser(resolve_entities=True))
    # ok: xxe
    etree.fromstring(request.data, etree.XMLParser(resolve_entities=False))
    parser = xml.sax.make_parser()
    parser.setFeature(feature_namespaces, True)
    # ok: xxe
    parser.parse(request.stream)
    parser.setFeature(feature_external_ges, True)
    # ruleid: xxe
    parser.parse(request.stream)
