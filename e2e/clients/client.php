<?php
// Drives rosterd with PHP's SoapClient. Arguments: SOAP version, WSDL URL, username, password.
[, $version, $wsdl, $username, $password] = $argv;
$client = new SoapClient($wsdl, [
    'login' => $username,
    'password' => $password,
    'soap_version' => $version === '1.2' ? SOAP_1_2 : SOAP_1_1,
    'features' => SOAP_SINGLE_ELEMENT_ARRAYS,
    'cache_wsdl' => WSDL_CACHE_NONE,
]);

echo 'create ', $client->createUser(['user' => [
    'externalID' => 'E1', 'loginName' => 'zquill', 'firstName' => 'Zoë', 'middleName' => 'M', 'lastName' => 'Quill',
    'homeAddress' => ['country' => 'USA', 'postalCode' => '02134'],
    'causes' => ['cause' => [['name' => 'Arts']]],
    'metaData' => ['meta' => [['_' => '007', 'key' => 'cc']]],
]])->result->status, "\n";

$got = $client->getUser(['externalID' => 'E1']);
$user = $got->user;
echo "get $user->firstName {$user->homeAddress->postalCode} {$user->causes->cause[0]->name} {$user->metaData->meta[0]->_} ", json_encode($got->active), "\n";

$result = $client->updateUser(['user' => ['externalID' => 'E1', 'middleName' => '', 'title' => 'Lead']])->result;
echo "update $result->status ", implode(',', $result->changed), "\n";

try {
    $client->updateUser(['user' => ['externalID' => 'E1', 'homeAddress' => ['country' => 'US'], 'company' => 'R&D']]);
} catch (SoapFault $fault) {
    $detail = $fault->detail->userFault;
    echo "fault $detail->code ", implode(',', array_map(fn ($p) => "$p->field:$p->code", $detail->problem)), "\n";
}

echo 'deactivate ', $client->deactivateUser(['externalID' => 'E1'])->result->status, "\n";
