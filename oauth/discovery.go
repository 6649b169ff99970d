package oauth

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
)

// metadata is the document of OpenID Connect Discovery and of RFC 8414.
type metadata struct {
	Issuer              string   `json:"issuer"`
	Authorization       string   `json:"authorization_endpoint"`
	Token               string   `json:"token_endpoint"`
	Userinfo            string   `json:"userinfo_endpoint"`
	JWKS                string   `json:"jwks_uri"`
	Revocation          string   `json:"revocation_endpoint"`
	Introspection       string   `json:"introspection_endpoint"`
	EndSession          string   `json:"end_session_endpoint"`
	Scopes              []string `json:"scopes_supported"`
	ResponseTypes       []string `json:"response_types_supported"`
	ResponseModes       []string `json:"response_modes_supported"`
	GrantTypes          []string `json:"grant_types_supported"`
	SubjectTypes        []string `json:"subject_types_supported"`
	IDTokenAlgorithms   []string `json:"id_token_signing_alg_values_supported"`
	TokenAuth           []string `json:"token_endpoint_auth_methods_supported"`
	RevocationAuth      []string `json:"revocation_endpoint_auth_methods_supported"`
	IntrospectionAuth   []string `json:"introspection_endpoint_auth_methods_supported"`
	ChallengeMethods    []string `json:"code_challenge_methods_supported"`
	Prompts             []string `json:"prompt_values_supported"`
	Claims              []string `json:"claims_supported"`
	IssuerInResponse    bool     `json:"authorization_response_iss_parameter_supported"`
	RequestURIParameter bool     `json:"request_uri_parameter_supported"`
}

func (s *Server) discovery(c echo.Context) error {
	issuer, words := s.site.URL, strings.Fields
	auth := words("client_secret_basic client_secret_post none")
	return c.JSON(http.StatusOK, metadata{
		Issuer: issuer, Authorization: issuer + AuthorizePath, Token: issuer + TokenPath,
		Userinfo: issuer + userinfoPath, JWKS: issuer + jwksPath,
		Revocation: issuer + revokePath, Introspection: issuer + introspectPath, EndSession: issuer + logoutPath,
		Scopes:            append(access.DataScopes.WithIdentity().Names(), access.OfflineAccess),
		ResponseTypes:     words("code token"),
		ResponseModes:     words("query fragment form_post"),
		GrantTypes:        words("authorization_code implicit refresh_token client_credentials"),
		SubjectTypes:      words("public"),
		IDTokenAlgorithms: words(idMethod.Alg()),
		TokenAuth:         auth, RevocationAuth: auth, IntrospectionAuth: auth,
		ChallengeMethods: words("S256"),
		Prompts:          words("none login consent select_account"),
		Claims: words("iss sub aud exp iat auth_time amr nonce tenant_id " +
			"name given_name middle_name family_name preferred_username locale email email_verified groups employee_number"),
		IssuerInResponse: true,
	})
}
