package signin

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/base32"
	"encoding/base64"
	"errors"
	"html/template"
	"image/png"
	"net/url"
	"strings"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/pquerna/otp/totp"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

const (
	recoveryCodes = 10
	// recoveryLength is in characters of base 32: 80 bits, which a fast hash can keep.
	recoveryLength = 16
	keyBytes       = 20
	// fresh is how long after a sign-in its password needn't be given again.
	fresh = 10 * time.Minute
)

// enrollee is someone who may set up an authenticator app: in the middle of a sign-in that requires one, or signed in.
type enrollee struct {
	store.Identity
	// session is nil in the middle of a sign-in.
	session      *store.Session
	login, place string
}

func (s *Service) enrollee(c echo.Context) (n enrollee, err error) {
	ctx := c.Request().Context()
	if n.Identity, err = challenged(ctx, s.store.Reader, s.challenge(c), s.Now()); fault.IsClient(err) {
		if n.session, err = s.Current(c); n.session == nil {
			if err != nil {
				return n, err
			}
			return n, errTooLate
		}
		n.Identity = n.session.Identity
	}
	if err != nil {
		return n, err
	}
	factor, err := s.store.Factor(ctx, n.Subject)
	if err != nil {
		return n, err
	}
	if factor.Secret != "" {
		return n, fault.New(fault.Conflict, "An authenticator app is set up already.")
	}
	n.login, n.place, err = s.loginOf(ctx, n.Identity)
	return n, err
}

// needsPassword keeps whoever finds a browser signed in from locking its owner out.
func (s *Service) needsPassword(n *enrollee) bool {
	return n.session != nil && (s.Now().Sub(n.session.Created) > fresh || n.Method == access.ByUpstream)
}

func (s *Service) showEnrol(c echo.Context) error {
	form := page.Form{Values: url.Values{"next": {c.QueryParam("next")}}}
	n, err := s.enrollee(c)
	if errors.Is(err, errTooLate) {
		return s.again(c, form, err)
	} else if err != nil {
		return err
	}
	return s.offerKey(c, &n, form)
}

type enrolView struct {
	page.View
	Required, NeedsPassword bool
	Key                     string
	// Address is what the QR code holds.
	Address, Image template.URL
}

// keyIn returns the key that the form carries, or nil. Nothing is stored until a code has proved that the app has it.
func keyIn(form page.Form) []byte {
	if key, err := base32.StdEncoding.DecodeString(form.Get("key")); err == nil && len(key) == keyBytes {
		return key
	}
	return nil
}

func (s *Service) offerKey(c echo.Context, n *enrollee, form page.Form) error {
	// A colon separates the two in the app's label.
	noColon := strings.NewReplacer(":", " ")
	key, err := totp.Generate(totp.GenerateOpts{
		Issuer:      noColon.Replace(fault.Clip(n.place)),
		AccountName: noColon.Replace(fault.Clip(n.login)),
		SecretSize:  keyBytes,
		Secret:      keyIn(form),
	})
	if err != nil {
		return err
	}
	code, err := key.Image(400, 400)
	if err != nil {
		return err
	}
	var image bytes.Buffer
	if err := png.Encode(&image, code); err != nil {
		return err
	}
	form.Del("code")
	imageURL := "data:image/png;base64," + base64.StdEncoding.EncodeToString(image.Bytes())
	return s.templates.Render(c, "enrol", &enrolView{
		View:     page.View{Title: "Set up an authenticator app", Form: form},
		Required: n.session == nil, NeedsPassword: s.needsPassword(n), Key: key.Secret(),
		Address: template.URL(key.URL()), Image: template.URL(imageURL), //nolint:gosec // Both are our own.
	})
}

func (s *Service) enrol(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	n, err := s.enrollee(c)
	if errors.Is(err, errTooLate) {
		return s.again(c, form, err)
	} else if err != nil {
		return err
	}
	codes, err := s.addFactor(c, &n, form)
	if fault.IsClient(err) {
		return s.offerKey(c, &n, form.Failed(err))
	} else if err != nil {
		return err
	}
	return s.templates.Render(c, "recovery", &struct {
		page.View
		Codes, Next string
	}{page.View{Title: "Your recovery codes"}, strings.Join(codes, "\n"), nextPath(form)})
}

// addFactor ends every other sign-in, none of which has passed the second factor, and returns the recovery codes.
func (s *Service) addFactor(c echo.Context, n *enrollee, form page.Form) (codes []string, err error) {
	step := stepOf(bareCode(form.Get("code")), form.Get("key"), s.Now())
	if step == 0 || keyIn(form) == nil {
		return nil, fault.Field(fault.Invalid, "code", fault.Format,
			"That is not the code for this key. Check that your phone's clock is right, and enter the one that it shows now.")
	}
	if s.needsPassword(n) {
		if hash, err := s.Confirm(c, &n.Identity, form.Get("password")); hash == "" {
			if err != nil {
				return nil, err
			}
			return nil, fault.Field(fault.Invalid, "password", fault.Format, "Enter your current password.")
		}
	}
	var digests []secret.Digest
	for range recoveryCodes {
		code := strings.ToLower(rand.Text()[:recoveryLength])
		codes = append(codes, code[:4]+"-"+code[4:8]+"-"+code[8:12]+"-"+code[12:])
		digests = append(digests, secret.Sum(code))
	}
	e, err := s.newEntry(c, nextPath(form), access.ByCode)
	if err != nil {
		return nil, err
	}
	return codes, s.write(c, e, n.Tenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
		if n.session == nil {
			err = e.meet(ctx, tx, s.challenge(c))
		} else if _, err = tx.Session(ctx, n.session.Digest, tx.Now); fault.Is(err, fault.NotFound) {
			err = errTooLate
		}
		if err == nil {
			err = tx.AddFactor(ctx, n.Identity, form.Get("key"), step, digests)
		}
		if err != nil {
			return nil, err
		}
		if err := tx.RemoveSessionsOf(ctx, n.Subject); err != nil {
			return nil, err
		}
		if err := e.succeed(ctx, tx, n.Identity, tx.Now); err != nil {
			return nil, err
		}
		return nil, s.as(n.Identity, n.login).AuditWayIn(ctx, tx, n.Identity, "second factor added")
	})
}
