package console

import (
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// guard lets a visit through, or says why not. Unauthorized leads to the sign-in form.
type guard func(*visit) error

func anyone(*visit) error { return nil }

func signedIn(v *visit) error {
	if v.session == nil {
		return fault.New(fault.Unauthorized, "Sign in first.")
	}
	return nil
}

// developer is any account.
func developer(v *visit) error {
	if v.session != nil && v.account == nil {
		return fault.New(fault.Forbidden, "This page is for admins and developers. Sign in with an account's email address.")
	}
	return signedIn(v)
}

func operator(v *visit) error {
	if err := developer(v); err != nil || v.account.Operator {
		return err
	}
	return fault.New(fault.Forbidden, "This page is for operators of the server.")
}

// tenantAdmin doesn't tell a tenant that is someone else's from one that doesn't exist.
func tenantAdmin(v *visit) error {
	if err := developer(v); err != nil {
		return err
	}
	i := slices.IndexFunc(v.tenants, func(t access.Tenant) bool { return t.Slug == v.Param("tenant") })
	if i < 0 {
		return fault.New(fault.NotFound, "There is no such tenant, or you are not one of its admins.")
	}
	v.tenant = &v.tenants[i]
	return nil
}

// sandboxOwner is a developer in their own sandbox, where they stand in for their apps.
func sandboxOwner(v *visit) error {
	if err := tenantAdmin(v); err != nil || v.tenant.SandboxOf == v.account.ID {
		return err
	}
	return fault.New(fault.Forbidden, "Outside a sandbox, each app does this itself, by the REST API.")
}

// appOwner is an app's developer, or an operator.
func appOwner(v *visit) error {
	if err := developer(v); err != nil {
		return err
	}
	app, err := v.Store.App(v.ctx(), v.Param("app"))
	owns := app.Owner == v.account.ID || v.account.Operator
	if fault.IsClient(err) || err == nil && !owns {
		return fault.New(fault.NotFound, "There is no such app, or it is not yours.")
	}
	v.app = &app
	return err
}
