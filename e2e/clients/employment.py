"""Sends and reads the fields of employment. Arguments: zeep or suds, WSDL URL, username, password."""
import datetime
import sys

toolkit, wsdl, username, password = sys.argv[1:]
if toolkit == "zeep":
    import zeep
    from zeep.wsse.username import UsernameToken

    service = zeep.Client(wsdl, wsse=UsernameToken(username, password)).service
else:
    from suds.client import Client

    service = Client(wsdl, username=username, password=password, cache=None).service

service.createUser(user={
    "externalID": "E1", "loginName": "zquill", "firstName": "Zoe", "lastName": "Quill",
    "startDate": datetime.date(2020, 1, 6), "endDate": datetime.date(2098, 12, 31), "timezone": "Europe/Oslo",
    "manager": "B1", "preferredName": "Zo", "employeeType": "Contractor"})
user = service.getUser(externalID="E1", employment=True).user
print(user.startDate.isoformat(), user.endDate.isoformat(), user.timezone, user.manager, user.preferredName, user.employeeType)
print(service.updateUser(user=user).status)
print(service.updateUser(user={"externalID": "E1", "endDate": datetime.date(2021, 1, 31)}).status)
