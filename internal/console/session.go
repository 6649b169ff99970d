package console

import (
	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/signin"
	"rosterd/internal/web/page"
	"rosterd/store"
)

func showSignIn(v *visit) error {
	return v.SignIn.Show(v, signin.Prompt{Next: page.LocalPath(v.QueryParam("next"), home), Organization: v.QueryParam("tenant")})
}

// land sends the visitor to the page that their roles make most useful.
func land(v *visit) error {
	switch {
	case v.account == nil:
		return v.Site.Redirect(v, accountPath)
	case len(v.tenants) > 0 && v.tenants[0].SandboxOf == "":
		return v.Site.Redirect(v, tenantsPath+"/"+v.tenants[0].Slug)
	case v.account.Operator:
		return v.Site.Redirect(v, operatorPath+"/tenants")
	}
	return v.Site.Redirect(v, appsPath)
}

func signOut(v *visit) error { return v.finish(v.SignIn.End(v), nil, "/", "You are signed out.") }

var errNoSignUp = fault.New(fault.NotFound, "This server doesn't let developers register themselves. Ask its operator for an account.")

func showSignUp(v *visit) error {
	if !v.AllowSignup {
		return errNoSignUp
	}
	return render(v, "signup", "Create a developer account", struct{}{})
}

func signUp(v *visit) error {
	if !v.AllowSignup {
		return errNoSignUp
	}
	if err := v.SignIn.Spend(v); err != nil {
		return v.retry(err, showSignUp)
	}
	self := v.admin()
	self.Actor = access.Actor{Kind: access.ByAccount, Name: person.Clean(v.form.Get("email"))}
	account, err := self.AddAccount(v.ctx(), admin.NewAccount{Email: v.form.Get("email"), Password: v.form.Get("password"), SelfMade: true})
	var next string
	if err == nil {
		next, err = v.SignIn.Admit(v, store.Identity{Subject: account.ID}, account.Password, appsPath)
	}
	return v.finish(err, showSignUp, next, "Your account is ready.")
}

func showHome(v *visit) error { return render(v, "home", "Employee records", v.AllowSignup) }
