"""Drives rosterd with zeep. Arguments: port name, WSDL URL, username, password."""
import sys

from zeep import Client
from zeep.exceptions import Fault
from zeep.wsse.username import UsernameToken

port, wsdl, username, password = sys.argv[1:]
sys.stdout.reconfigure(encoding="utf-8")
client = Client(wsdl, wsse=UsernameToken(username, password))
service = client.bind("UserService", port)


def refusal(call, **arguments):
    try:
        call(**arguments)
    except Fault as fault:
        return client.get_element("{urn:rosterd:user:v1}userFault").parse(fault.detail[0], client.wsdl.types)


def person(external_id, **more):
    return {"externalID": external_id, "loginName": external_id, "firstName": "Zoë", "lastName": "Quill", **more}


print("create", service.createUser(user=person(
    "E1", middleName="M", homeAddress={"country": "USA", "postalCode": "02134"},
    causes={"cause": [{"name": "Arts"}]}, metaData={"meta": [{"_value_1": "007", "key": "cc"}]})).status)

got = service.getUser(externalID="E1")
user = got.user
print("get", user.firstName, user.homeAddress.postalCode, user.causes.cause[0].name, user.metaData.meta[0]._value_1, str(got.active).lower())
assert service.updateUser(user=user).status == "unchanged"

result = service.updateUser(user={"externalID": "E1", "middleName": "", "title": "Lead"})
print("update", result.status, ",".join(result.changed))

detail = refusal(service.updateUser, user={"externalID": "E1", "homeAddress": {"country": "US"}, "company": "R&D"})
print("fault", detail.code, ",".join(f"{p.field}:{p.code}" for p in detail.problem))

print("deactivate", service.deactivateUser(externalID="E1").status)

report = service.syncUsers(deactivateMissing=True, user=[person("E2"), person("E3", email="bad")])
problem = report.result[1].problem[0]
print(f"sync created={report.summary.created} rejected={report.summary.rejected} {problem.field}:{problem.code}")
print("guard", refusal(service.syncUsers, deactivateMissing=True).code)
