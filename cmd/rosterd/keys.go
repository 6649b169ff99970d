package main

import (
	"time"

	"rosterd/store"
)

type keysCmd struct {
	List   keysListCmd   `cmd:"" help:"List the signing keys. A server makes each when it first needs it."`
	Rotate keysRotateCmd `cmd:"" help:"Sign with new keys from now on. Tokens under the old ones work until they expire."`
}

type keysListCmd struct{ existing }

func (*keysListCmd) Run(e *env) error {
	type keyJSON struct {
		ID        string `json:"kid"`
		Algorithm string `json:"alg"`
		Created   string `json:"created"`
		Current   bool   `json:"current"`
	}
	keys, err := e.Store.SigningKeys(e.ctx, time.Time{})
	if err != nil {
		return err
	}
	view := func(k *store.SigningKey) keyJSON {
		return keyJSON{k.ID, k.Algorithm, timestamp(k.Created), k.Retired.IsZero()}
	}
	return list(e, convert(keys, view), "ID\tALGORITHM\tCREATED\tCURRENT", func(k keyJSON) []string {
		return []string{k.ID, k.Algorithm, k.Created, yesNo(k.Current)}
	})
}

type keysRotateCmd struct{ existing }

func (*keysRotateCmd) Run(e *env) error {
	return after(e, e.RotateKeys(e.ctx), "New keys sign from the next request on.")
}
