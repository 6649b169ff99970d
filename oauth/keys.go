package oauth

import (
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Access tokens use the algorithm that is quick to sign, and ID tokens the one that every client can verify.
var (
	accessMethod jwt.SigningMethod = jwt.SigningMethodES256
	idMethod     jwt.SigningMethod = jwt.SigningMethodRS256
)

// keyring reads signing keys from the store, which alone says which are current.
type keyring struct {
	store *store.Store
	// parsed holds keys by ID. The key under an ID never changes.
	parsed     *lru.Cache[string, crypto.Signer]
	generating sync.Mutex
}

func newKeyring(s *store.Store) *keyring {
	parsed, _ := lru.New[string, crypto.Signer](32) // Fails only for a size below 1.
	return &keyring{store: s, parsed: parsed}
}

// sign makes a JWT of the given type with the method's current key.
func (k *keyring) sign(ctx context.Context, method jwt.SigningMethod, typ string, claims jwt.Claims) (string, error) {
	id, err := k.currentID(ctx, method)
	if err != nil {
		return "", err
	}
	key, cached := k.parsed.Get(id)
	if !cached {
		stored, err := k.store.SigningKey(ctx, id)
		if err == nil {
			key, err = k.parse(&stored)
		}
		if err != nil {
			return "", err
		}
	}
	token := jwt.NewWithClaims(method, claims)
	token.Header["kid"], token.Header["typ"] = id, typ
	return token.SignedString(key)
}

// currentID makes a key on first need, so that a server starts without that delay.
func (k *keyring) currentID(ctx context.Context, method jwt.SigningMethod) (string, error) {
	if id, err := k.store.CurrentKeyID(ctx, method.Alg()); !fault.Is(err, fault.NotFound) {
		return id, err
	}
	k.generating.Lock()
	defer k.generating.Unlock()
	for {
		if id, err := k.store.CurrentKeyID(ctx, method.Alg()); !fault.Is(err, fault.NotFound) {
			return id, err
		}
		key, err := generate(method)
		if err == nil {
			err = k.store.WriteIn(ctx, store.NoTenant, func(ctx context.Context, tx *store.Tx) error {
				return tx.OfferSigningKey(ctx, key)
			})
		}
		if err != nil {
			return "", err
		}
	}
}

func generate(method jwt.SigningMethod) (*store.SigningKey, error) {
	var key crypto.Signer
	var err error
	if method == accessMethod {
		key, err = ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	} else {
		key, err = rsa.GenerateKey(rand.Reader, 2048)
	}
	if err != nil {
		return nil, err
	}
	der, err := x509.MarshalPKCS8PrivateKey(key)
	return &store.SigningKey{ID: access.NewID(), Algorithm: method.Alg(), Private: base64.StdEncoding.EncodeToString(der)}, err
}

func (k *keyring) parse(stored *store.SigningKey) (crypto.Signer, error) {
	if key, cached := k.parsed.Get(stored.ID); cached {
		return key, nil
	}
	der, decodeErr := base64.StdEncoding.DecodeString(stored.Private)
	parsed, parseErr := x509.ParsePKCS8PrivateKey(der)
	key, ok := parsed.(crypto.Signer)
	if !ok {
		return nil, fmt.Errorf("signing key %s is damaged: %w", stored.ID, errors.Join(decodeErr, parseErr))
	}
	k.parsed.Add(stored.ID, key)
	return key, nil
}

// errInvalidToken is any token that isn't ours, isn't of the kind wanted, or has been tampered with.
var errInvalidToken = fault.New(fault.Unauthorized, "The access token is invalid. Send the access_token from this server's token endpoint.")

// verify checks a JWT's signature and type, and fills in its claims without
// judging them. A key that was retired before retiredSince no longer counts.
func (k *keyring) verify(
	ctx context.Context, raw string, method jwt.SigningMethod, typ string, retiredSince time.Time, claims jwt.Claims,
) error {
	var storeErr error
	_, err := jwt.ParseWithClaims(raw, claims, func(token *jwt.Token) (any, error) {
		id, _ := token.Header["kid"].(string)
		stored, err := k.store.SigningKey(ctx, id)
		if err != nil && !fault.IsClient(err) {
			storeErr = err
		}
		if err != nil || token.Header["typ"] != typ || !stored.Retired.IsZero() && stored.Retired.Before(retiredSince) {
			return nil, errInvalidToken
		}
		var key crypto.Signer
		if key, storeErr = k.parse(&stored); storeErr != nil {
			return nil, storeErr
		}
		return key.Public(), nil
	}, jwt.WithValidMethods([]string{method.Alg()}), jwt.WithoutClaimsValidation(), jwt.WithStrictDecoding())
	if err != nil && storeErr == nil {
		return errInvalidToken
	}
	return storeErr
}

// keysNeededSince is when the oldest token that may still be good was signed, with a minute for clocks that differ.
func (s *Server) keysNeededSince() time.Time { return s.now().Add(-s.life.Access - time.Minute) }

// jwks publishes the public keys (RFC 7517).
func (s *Server) jwks(c echo.Context) error {
	ctx := c.Request().Context()
	for _, method := range []jwt.SigningMethod{accessMethod, idMethod} {
		if _, err := s.keys.currentID(ctx, method); err != nil {
			return err
		}
	}
	stored, err := s.store.SigningKeys(ctx, s.keysNeededSince())
	if err != nil {
		return err
	}
	var set jose.JSONWebKeySet
	for i := range stored {
		key, err := s.keys.parse(&stored[i])
		if err != nil {
			return err
		}
		set.Keys = append(set.Keys, jose.JSONWebKey{Key: key.Public(), KeyID: stored[i].ID, Algorithm: stored[i].Algorithm, Use: "sig"})
	}
	return c.JSON(http.StatusOK, set)
}
