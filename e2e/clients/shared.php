<?php
// Sends objects more than once in a request, which PHP writes as references. Arguments as for client.php.
[, $version, $wsdl, $username, $password] = $argv;
$client = new SoapClient($wsdl, [
    'login' => $username,
    'password' => $password,
    'soap_version' => $version === '1.2' ? SOAP_1_2 : SOAP_1_1,
    'features' => SOAP_SINGLE_ELEMENT_ARRAYS,
    'cache_wsdl' => WSDL_CACHE_NONE,
    'trace' => true,
]);

$address = (object) ['country' => 'USA', 'postalCode' => '02134'];
$sales = (object) ['group' => '1', 'category' => 'Dept', 'title' => 'Sales'];
$skills = (object) ['skill' => [['name' => 'Go']]];
$user = fn ($id) => [
    'externalID' => $id, 'loginName' => $id, 'firstName' => 'Zoë', 'lastName' => 'Quill', 'homeAddress' => $address, 'workAddress' => $address,
    'skills' => $skills, 'memberships' => ['membership' => [$sales]], 'managerships' => ['managership' => [$sales]],
];
echo 'created ', $client->syncUsers(['user' => [$user('E1'), $user('E2')]])->summary->created, "\n";
echo 'references ', substr_count($client->__getLastRequest(), 'ref="#'), "\n";

$got = $client->getUser(['externalID' => 'E2'])->user;
echo "get {$got->workAddress->postalCode} {$got->skills->skill[0]->name} {$got->managerships->managership[0]->title}\n";
