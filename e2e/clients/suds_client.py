"""Drives rosterd with suds, which sends Basic credentials only when challenged."""
import logging
import sys

from suds import WebFault
from suds.client import Client

wsdl, username, password = sys.argv[1:]
sys.stdout.reconfigure(encoding="utf-8")
logging.disable(logging.CRITICAL)
client = Client(wsdl, username=username, password=password, cache=None)
service = client.service

meta = client.factory.create("Meta")
meta.value, meta._key = "007", "cc"
print("create", service.createUser({
    "externalID": "E1", "loginName": "zquill", "firstName": "Zoë", "middleName": "M", "lastName": "Quill",
    "homeAddress": {"country": "USA", "postalCode": "02134"},
    "causes": {"cause": [{"_name": "Arts"}]}, "metaData": {"meta": [meta]}}).status)

got = service.getUser("E1")
user = got.user
print("get", user.firstName, user.homeAddress.postalCode, user.causes.cause[0]._name, user.metaData.meta[0].value, str(got.active).lower())

result = service.updateUser({"externalID": "E1", "middleName": "", "title": "Lead"})
print("update", result.status, ",".join(result.changed))

try:
    service.updateUser({"externalID": "E1", "homeAddress": {"country": "US"}, "company": "R&D"})
except WebFault as error:
    detail = error.fault.detail.userFault
    print("fault", detail.code, ",".join(f"{p.field}:{p.code}" for p in detail.problem))

print("deactivate", service.deactivateUser("E1").status)
