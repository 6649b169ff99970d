package console

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"strconv"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// visit is one request for a page or an action.
type visit struct {
	echo.Context
	*Console
	// session is nil for a stranger. account is nil for a stranger or a user.
	session *store.Session
	account *access.Account
	// tenants are those of which the account is an admin.
	tenants []access.Tenant
	// tenant and app are what the path names, once a guard has allowed it.
	tenant *access.Tenant
	app    *access.App
	// form is what was posted, or the values that a page starts with.
	form page.Form
	// freeRoom gives back the memory that was reserved for an upload.
	freeRoom func()
}

type handler func(*visit) error

func (k *Console) serve(allowed guard, handle handler) echo.HandlerFunc {
	return func(c echo.Context) error {
		v := &visit{Context: c, Console: k, freeRoom: func() {}}
		defer func() { v.freeRoom() }()
		// The form is read first, so that a slow upload can't outlast the visitor's role.
		formErr := v.readForm(allowed)
		if err := v.identify(); err != nil {
			return err
		}
		refusal := allowed(v)
		if err := cmp.Or(refusal, formErr); fault.Is(err, fault.Unauthorized) {
			return v.askToSignIn()
		} else if err != nil {
			return err
		}
		return handle(v)
	}
}

func (v *visit) readForm(allowed guard) (err error) {
	switch {
	case !v.posted():
	case v.Path() == checkPath:
		v.form, err = v.Site.SubmittedUpTo(v, maxPasteForm, "1 MiB of envelope")
	case v.Path() == importRoute:
		err = v.readUpload(allowed)
	default:
		v.form, err = v.Site.Submitted(v)
	}
	return err
}

func (v *visit) ctx() context.Context { return v.Request().Context() }

func (v *visit) posted() bool { return v.Request().Method == http.MethodPost }

// identify reads roles afresh on each request, so that losing one takes effect at once.
func (v *visit) identify() (err error) {
	v.account, v.tenants = nil, nil
	if v.session, err = v.SignIn.Current(v); err != nil || v.session == nil || !v.session.IsAccount() {
		return err
	}
	account, err := v.Store.Account(v.ctx(), v.session.Subject)
	v.account = &account
	if err == nil {
		v.tenants, err = v.Store.AdminTenants(v.ctx(), account.ID)
	}
	return err
}

func (v *visit) askToSignIn() error {
	if v.posted() {
		return v.Site.Redirect(v, signInPath)
	}
	return v.Site.Redirect(v, signInPath+"?"+url.Values{"next": {v.Request().URL.RequestURI()}}.Encode())
}

// admin makes changes in the visitor's name.
func (v *visit) admin() admin.Admin {
	a := admin.Admin{Store: v.Store, Hasher: v.Hasher, PublicURL: v.Site.URL}
	switch {
	case v.account != nil:
		a.Actor = access.Actor{Kind: access.ByAccount, Name: v.account.Email}
	case v.session != nil:
		a.Actor = access.Actor{Kind: access.ByUser, Name: v.session.Subject}
	}
	return a
}

// inTenant reads the data of the tenant in the path.
func (v *visit) inTenant() store.TenantReader { return v.Store.In(v.tenant.Key) }

// here returns a path under the tenant's pages.
func (v *visit) here(path string) string { return tenantsPath + "/" + v.tenant.Slug + path }

// number reads a whole number from the query. Anything else is 0.
func (v *visit) number(name string) int64 { return wholeNumber(v.QueryParam(name)) }

// postedNumber is number for a field of the form.
func (v *visit) postedNumber(name string) int64 { return wholeNumber(v.form.Get(name)) }

// wholeNumber stops at 62 bits, so that adding a page to it can't overflow.
func wholeNumber(text string) int64 {
	n, _ := strconv.ParseUint(text, 10, 62)
	return int64(n)
}

// prefill gives a page's form its first values, unless it is being shown again after a failure.
func (v *visit) prefill(values url.Values) {
	if !v.posted() {
		v.form.Values = values
	}
}

// finish ends an action: by going on with a notice or, if the input was at
// fault, by showing the form's page again.
func (v *visit) finish(err error, again handler, next, notice string) error {
	if err != nil {
		return v.retry(err, again)
	}
	return v.Site.RedirectWithNotice(v, next, notice)
}

func (v *visit) retry(err error, again handler) error {
	if !fault.IsClient(err) || again == nil {
		return err
	}
	v.form = v.form.Failed(err)
	return again(v)
}
