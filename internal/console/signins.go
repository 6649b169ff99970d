package console

import "rosterd/store"

type signInsPage struct {
	paged[store.SignIn]
	Failed bool
	// Person is whom the list is narrowed to, if anyone.
	Person       *store.Person
	OffersInvite bool
}

func listUserSignIns(v *visit) (err error) {
	var data signInsPage
	if id := v.QueryParam("person"); id != "" {
		p, err := v.inTenant().Person(v.ctx(), id)
		if err != nil {
			return err
		}
		data.Person = &p
	}
	if data.OffersInvite, err = v.mailsUsers(); err != nil {
		return err
	}
	return v.showSignIns("Sign-ins", &data, store.SignInFilter{Tenant: v.tenant.Key, Subject: v.QueryParam("person")})
}

func listAccountSignIns(v *visit) error {
	return v.showSignIns("Account sign-ins", new(signInsPage), store.SignInFilter{Accounts: true})
}

func (v *visit) showSignIns(title string, data *signInsPage, filter store.SignInFilter) error {
	data.Failed = v.QueryParam("failed") != ""
	filter.Failed = data.Failed
	filter.Before = v.number("before")
	filter.Limit = pageSize + 1
	entries, err := v.Store.SignIns(v.ctx(), filter)
	if err != nil {
		return err
	}
	data.paged = pageOf(v, entries, "before", func(s *store.SignIn) int64 { return s.Seq })
	return render(v, "signins", title, data)
}
