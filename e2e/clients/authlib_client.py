"""Signs in with Authlib. The test plays the browser: it reads the lines that
start with "> ", and writes back the URL that it was redirected to."""
import os
import sys

import requests
from authlib.common.security import generate_token
from authlib.integrations.requests_client import OAuth2Session
from authlib.jose import JsonWebKey, jwt
from authlib.oidc.core import CodeIDToken

os.environ["AUTHLIB_INSECURE_TRANSPORT"] = "1"  # The server is plain HTTP on loopback.
issuer, client_id, secret, redirect_uri = sys.argv[1:]


def say(*words):
    print(">", *words, flush=True)


config = requests.get(issuer + "/.well-known/openid-configuration").json()
session = OAuth2Session(client_id, secret, scope="openid profile user-read", redirect_uri=redirect_uri, code_challenge_method="S256")
verifier, nonce = generate_token(48), generate_token()
url, state = session.create_authorization_url(config["authorization_endpoint"], code_verifier=verifier, nonce=nonce)
say(url)

token = session.fetch_token(config["token_endpoint"], authorization_response=input(), state=state, code_verifier=verifier)
claims = jwt.decode(
    token["id_token"], JsonWebKey.import_key_set(requests.get(config["jwks_uri"]).json()), claims_cls=CodeIDToken,
    claims_options={"iss": {"value": issuer}}, claims_params={"nonce": nonce, "client_id": client_id, "access_token": token["access_token"]},
)
claims.validate(leeway=5)
say(claims["sub"], claims["name"], *claims["amr"])

session.refresh_token(config["token_endpoint"])
say(session.get(config["userinfo_endpoint"]).json()["preferred_username"])

machine = OAuth2Session(client_id, secret)
machine.fetch_token(config["token_endpoint"], grant_type="client_credentials", tenant="default")
say(machine.get(issuer + "/v1/users").status_code)
