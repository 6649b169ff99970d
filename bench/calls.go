package main

import (
	"encoding/base64"
)

func basic(username, password string) string {
	return "Authorization: Basic " + base64.StdEncoding.EncodeToString([]byte(username+":"+password)) + "\r\n"
}

// The same two calls go to rosterd and to its peers.

// createCall makes the records from first on.
func createCall(auth string, first int) func(int) call {
	headers := auth + "Content-Type: text/xml; charset=utf-8\r\nSOAPAction: \"urn:rosterd:user:v1:createUser\"\r\n"
	return func(n int) call {
		return call{"POST", "/soap", headers, envelope("createUser", first+n, first+n+1), ">created<"}
	}
}

func tokenCall(auth string) call {
	const es256Token = `"access_token":"eyJhbGciOiJFUzI1Ni` // The header of an ES256 JWT.
	body := []byte("grant_type=client_credentials&scope=user-read&tenant=default")
	return call{"POST", "/oauth/token", auth + "Content-Type: application/x-www-form-urlencoded\r\n", body, es256Token}
}
